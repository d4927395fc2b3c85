<?php
/**
 * Keeps a local site to itself: no mail, and no request to another host.
 */

add_filter( 'pre_wp_mail', '__return_true' );

// WP_HTTP_BLOCK_EXTERNAL alone makes core's update checks raise warnings. An empty answer does not.
add_filter(
	'pre_http_request',
	static function ( $response, array $request, string $url ) {
		if ( false !== $response || ! ( new WP_Http() )->block_request( $url ) ) {
			return $response;
		}

		return array(
			'response' => array(
				'code'    => 503,
				'message' => 'This site is offline',
			),
			'headers'  => array(),
			'cookies'  => array(),
			'body'     => '',
		);
	},
	PHP_INT_MAX,
	3
);

// Emoji would be fetched from another host by the browser.
remove_action( 'wp_head', 'print_emoji_detection_script', 7 );
add_action(
	'admin_init',
	static function (): void {
		remove_action( 'admin_print_scripts', 'print_emoji_detection_script' );
	}
);
