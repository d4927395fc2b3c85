<?php
/**
 * The SEO Framework: breadcrumbs follow the path that the visitor took.
 *
 * @internal
 */

namespace Symlinks\Integrations;

use Symlinks\Sections;

defined( 'ABSPATH' ) || exit;

function bootstrap_seo_framework(): void {
	add_filter( 'the_seo_framework_breadcrumb_list', __NAMESPACE__ . '\seo_framework_follow_symlink', 10, 2 );
}

/**
 * Replaces the crumbs between Home and the post, in the shortcode and in the schema.
 *
 * @param mixed $crumbs Each with `url` and `name`. Home is first, and the post last.
 * @param mixed $args   What the trail is for; null for this request.
 * @return mixed
 */
function seo_framework_follow_symlink( $crumbs, $args = null ) {
	$route = Sections\trail_route();
	if ( ! $route || null !== $args || ! is_array( $crumbs ) || count( $crumbs ) < 2 ) {
		return $crumbs;
	}

	$to_crumb = fn( array $crumb ): array => array(
		'url'  => $crumb['url'],
		'name' => wp_strip_all_tags( $crumb['title'] ),
	);

	return array_merge( array_slice( $crumbs, 0, 1 ), array_map( $to_crumb, Sections\trail_crumbs( $route ) ), array_slice( $crumbs, -1 ) );
}
