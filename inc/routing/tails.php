<?php
/**
 * What may follow a path: a page number, a feed, an endpoint.
 *
 * @internal
 */

namespace Symlinks\Routing\Tails;

use Symlinks\Index\Row;
use Symlinks\Paths;
use Symlinks\Spelling;

/**
 * The ways to read a request as a path and a tail, longest path first.
 *
 * @param string $requested The path as it was requested.
 * @return list<array{path: string, tail: string}> The first has no tail. None when the path is unusable.
 */
function splits( string $requested ): array {
	global $wp_rewrite;

	$path = (string) Spelling\normalize_encoded( $requested );
	if ( '' === $path ) {
		return array();
	}

	$splits = array(
		array(
			'path' => $path,
			'tail' => '',
		),
	);

	if ( ! str_contains( $path, '/' ) ) {
		return $splits;
	}

	$raw      = (array) preg_split( '#/|%2f#i', $requested, -1, PREG_SPLIT_NO_EMPTY );
	$segments = explode( '/', $path );
	$words    = array_merge( array( 'embed', 'trackback', $wp_rewrite->feed_base, $wp_rewrite->comments_pagination_base, $wp_rewrite->pagination_base ), $wp_rewrite->feeds, array_column( $wp_rewrite->endpoints, 1 ) );
	$starts   = preg_grep( '#^(?:\d+$|' . implode( '|', array_map( fn( $word ): string => preg_quote( explode( '/', (string) $word )[0], '#' ), $words ) ) . ')#i', $segments );

	// A handful is plenty, and keeps the look-up small whatever is requested.
	foreach ( array_slice( array_reverse( array_keys( (array) $starts ) ), 0, 8 ) as $start ) {
		if ( $start > 0 ) {
			$splits[] = array(
				'path' => implode( '/', array_slice( $segments, 0, $start ) ),
				'tail' => implode( '/', array_slice( $raw, $start ) ),
			);
		}
	}

	return $splits;
}

/**
 * The query vars that a tail stands for under the post's permalink.
 *
 * @param string $tail As it was requested.
 * @param Row    $row  The symlink that it follows.
 * @return array<string, string>|null Null when it is no tail of that post.
 */
function query_vars( string $tail, Row $row ): ?array {
	if ( '' === $tail ) {
		return array();
	}

	foreach ( patterns( $row ) as $pattern => list( $name, $fixed_value ) ) {
		if ( preg_match( "#^$pattern$#D", $tail, $found ) || preg_match( "#^$pattern$#D", rawurldecode( $tail ), $found ) ) {
			return array( $name => $fixed_value ?? $found['value'] ?? '' );
		}
	}

	return null;
}

/**
 * The tails of a post, in core's order.
 *
 * @param Row $row A symlink of the post.
 * @return array<string, array{string, string|null}> By pattern: the query var, and its value if that is not captured.
 */
function patterns( Row $row ): array {
	global $wp_rewrite;

	$quote = fn( string $text ): string => preg_quote( $text, '#' );
	$feeds = implode( '|', array_map( $quote, $wp_rewrite->feeds ) );
	$type  = get_post_type_object( $row->post_type );
	$mask  = 'page' === $row->post_type ? EP_PAGES : $type->rewrite['ep_mask'] ?? EP_PERMALINK;

	// On the front page, core reads `page/2` as the second page of the content.
	$is_front = Paths\front_page_id() === $row->post_id;

	$patterns = array(
		'trackback' => array( 'tb', '1' ),
		'embed'     => array( 'embed', 'true' ),
		"(?:{$quote( $wp_rewrite->feed_base )}/)?(?<value>$feeds)" => array( 'feed', null ),
		"{$quote( $wp_rewrite->pagination_base )}/?(?<value>\d+)" => array( $is_front ? 'page' : 'paged', null ),
		"{$quote( $wp_rewrite->comments_pagination_base )}-(?<value>\d+)" => array( 'cpage', null ),
	);

	foreach ( $wp_rewrite->endpoints as list( $places, $name, $query_var ) ) {
		if ( $places & $mask ) {
			$patterns[ "$name(?:/(?<value>.*))?" ] = array( (string) $query_var, null );
		}
	}

	return $patterns + array( '(?<value>\d+)' => array( 'page', null ) );
}
