<?php
/**
 * The overview's request and URLs.
 *
 * @package Symlinks
 */

namespace Symlinks\Admin\Overview;

// phpcs:disable WordPress.Security.NonceVerification, WordPress.Security.ValidatedSanitizedInput.InputNotSanitized -- Only read here. Sanitising would take the `%20` out of a search for a path.

/**
 * A parameter of the request as text; empty when it is anything else.
 *
 * @internal
 */
function param( string $name ): string {
	$value = wp_unslash( $_REQUEST[ $name ] ?? '' );

	return is_string( $value ) ? trim( wp_check_invalid_utf8( $value ) ) : '';
}

/**
 * The tokens of the symlinks that the request names.
 *
 * @internal
 *
 * @return string[]
 */
function chosen(): array {
	return array_unique( array_filter( (array) wp_unslash( $_REQUEST['symlinks'] ?? array() ), 'is_string' ) );
}

// phpcs:enable

/**
 * The parameters that say which part of the list is shown. `post_type` itself would send core looking for the page in that type's menu.
 *
 * @internal
 *
 * @return array<string, string>
 */
function view(): array {
	$names = array( 'state', 'of_type', 's', 'orderby', 'order', 'paged' );

	return array_diff( array_combine( $names, array_map( __NAMESPACE__ . '\param', $names ) ), array( '' ) );
}

/**
 * A URL of the screen.
 *
 * @internal
 *
 * @param array<string, int|string> $params Not yet encoded.
 */
function url( array $params ): string {
	return admin_url( 'tools.php?' . http_build_query( array( 'page' => 'symlinks' ) + $params, '', '&' ) );
}

/**
 * Sends the browser back to the part of the list that it came from, and ends the request.
 *
 * @internal
 *
 * @param array<string, int|string> $params Parameters to add or change.
 * @return never
 */
function redirect( array $params ): void {
	wp_safe_redirect( url( $params + view() ) );
	exit;
}
