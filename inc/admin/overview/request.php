<?php
/**
 * The overview's request and URLs.
 *
 * @internal
 */

namespace Symlinks\Admin\Overview;

defined( 'ABSPATH' ) || exit;

// Sanitising would remove `%20` from a search for a path.
// phpcs:disable WordPress.Security.NonceVerification, WordPress.Security.ValidatedSanitizedInput -- Only read here.

/** A parameter of the request as text; empty when it is anything else. */
function param( string $name ): string {
	$value = wp_unslash( $_REQUEST[ $name ] ?? '' );

	return is_string( $value ) ? trim( wp_check_invalid_utf8( $value ) ) : '';
}

/**
 * The tokens of the symlinks that the request names.
 *
 * @return string[]
 */
function chosen(): array {
	return array_unique( array_filter( (array) wp_unslash( $_REQUEST['symlinks'] ?? array() ), 'is_string' ) );
}

/** Whether the form was sent with another search or filter than its page had. */
function has_new_filter(): bool {
	return ( $_POST['s'] ?? '' ) !== ( $_GET['s'] ?? '' ) || ( $_POST['of_type'] ?? '' ) !== ( $_GET['of_type'] ?? '' );
}

/** Core's search box reads these parameters by itself, and expects strings. */
function tidy_request(): void {
	foreach ( array( 's', 'order' ) as $name ) {
		$_REQUEST[ $name ] = wp_slash( param( $name ) );
	}
}

// phpcs:enable

/**
 * The parameters that say which part of the list is shown. The type is `of_type`, because with `post_type` core would look for this page in that type's menu.
 *
 * @return array<string, string>
 */
function view(): array {
	$names = array( 'state', 'unvisited', 'of_type', 's', 'orderby', 'order', 'paged' );

	return array_diff( array_combine( $names, array_map( __NAMESPACE__ . '\param', $names ) ), array( '' ) );
}

/**
 * A URL of the screen.
 *
 * @param array<string, int|string> $params Not yet encoded.
 */
function url( array $params ): string {
	return admin_url( 'tools.php?' . http_build_query( array( 'page' => 'symlinks' ) + $params, '', '&' ) );
}

/**
 * Sends the browser back to the part of the list that it came from, and ends the request.
 *
 * @param array<string, int|string> $params Parameters to add or change.
 * @return never
 */
function redirect( array $params ): void {
	wp_safe_redirect( url( $params + view() ) );
	exit;
}
