<?php
/**
 * Lets url_to_postid() know symlinks.
 *
 * @internal
 */

namespace Symlinks\Routing\Url_To_Postid;

use Symlinks\Flush;
use Symlinks\Paths;
use Symlinks\Posts;
use Symlinks\Routing;
use Symlinks\Rules;
use Symlinks\Spelling;

use function Symlinks\rule_pattern;

function bootstrap(): void {
	add_filter( 'url_to_postid', __NAMESPACE__ . '\translate_url' );
}

/**
 * Swaps a symlink for a URL with the post's ID.
 *
 * @param mixed $url The URL that it was given.
 * @return mixed
 */
function translate_url( $url ) {
	if ( ! is_string( $url ) || ! did_action( 'init' ) ) {
		return $url;
	}

	$path   = Paths\from_address( $url );
	$stored = Rules\ours( get_option( 'rewrite_rules' ) );
	$route  = Paths\with_site_rewrite( fn() => Routing\resolve( $path, $stored ) );

	if ( $route ) {
		// Core takes an ID in a URL unchecked, whereas a private post's permalink gives a visitor 0.
		return Posts\can_view( $route->row->post_id ) ? home_url( "/?p={$route->row->post_id}" ) : $url;
	}

	// Core would follow the rule of a symlink that went earlier in this request.
	if ( isset( $stored[ rule_pattern( (string) Spelling\normalize_encoded( $path ) ) ] ) ) {
		Flush\maybe_flush();
	}

	return $url;
}
