<?php
/**
 * Prints what users typed, for the overview and the toolbar.
 *
 * @internal
 */

namespace Symlinks\Output;

defined( 'ABSPATH' ) || exit;

/** Plain text as HTML. esc_html() would show a typed `&lt;` as `<`. */
function text_html( string $text ): string {
	return htmlspecialchars( $text, ENT_QUOTES | ENT_SUBSTITUTE, 'UTF-8' );
}

/**
 * A path that wraps at its slashes and runs left to right, segment by segment, in any script.
 *
 * @param string $path Plain text, with or without its leading slash.
 */
function path_html( string $path ): string {
	$segments = array_map( fn( string $segment ): string => '' === $segment ? '' : '<bdi>' . text_html( $segment ) . '</bdi>', explode( '/', ltrim( $path, '/' ) ) );

	return '<span dir="ltr">/' . implode( '/<wbr>', $segments ) . '</span>';
}
