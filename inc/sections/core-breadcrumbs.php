<?php
/**
 * Has core's Breadcrumbs block follow the path that the visitor took.
 *
 * @internal
 */

namespace Symlinks\Sections\Core_Breadcrumbs;

use Symlinks\Sections\Trail;
use WP_Block_Supports;

function bootstrap(): void {
	// Early, while the trail is as core made it.
	add_filter( 'block_core_breadcrumbs_items', __NAMESPACE__ . '\follow_symlink', 5 );
}

/**
 * Replaces the items between Home and the post.
 *
 * @param mixed $items Each with `label` and perhaps `url`. Core escapes them.
 * @return mixed
 */
function follow_symlink( $items ) {
	$symlink = Trail\symlink();

	// In a query loop, the trail is another post's.
	if ( ! $symlink || ! is_array( $items ) || get_the_ID() !== $symlink['post_id'] ) {
		return $items;
	}

	// The filter does not say which ends the block was set to show.
	$attributes = WP_Block_Supports::$block_to_render['attrs'] ?? array();
	$is_paged   = (int) get_query_var( 'page' ) > 1 || (int) get_query_var( 'cpage' ) > 1;
	$end_length = (int) $is_paged + (int) ( $attributes['showCurrentItem'] ?? true );

	$home = array_slice( $items, 0, (int) ( $attributes['showHomeItem'] ?? true ) );
	$end  = $end_length ? array_slice( $items, -$end_length ) : array();

	if ( isset( $end[0]['url'] ) ) {
		$end[0]['url'] = $symlink['url'];
	}

	$to_item = fn( array $crumb ): array => array(
		'label' => $crumb['title'],
		'url'   => $crumb['url'],
	);

	return array_merge( $home, array_map( $to_item, Trail\crumbs( $symlink['parent_id'] ) ), $end );
}
