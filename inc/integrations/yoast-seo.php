<?php
/**
 * Yoast SEO: breadcrumbs follow the path that the visitor took, and indexables keep the real permalink.
 *
 * @internal
 */

namespace Symlinks\Integrations;

use Symlinks\Sections;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

function bootstrap_yoast(): void {
	add_filter( 'wpseo_breadcrumb_links', __NAMESPACE__ . '\yoast_follow_symlink' );

	// Its only hook between building an indexable and storing it.
	add_filter( 'wpseo_should_save_indexable', __NAMESPACE__ . '\yoast_restore_permalink', 10, 2 );
}

/**
 * Replaces the crumbs between Home and the post, in the HTML and in the schema.
 *
 * @param mixed $crumbs Each with `text`, which Yoast prints as it is, and with `url` and what it stands for.
 * @return mixed
 */
function yoast_follow_symlink( $crumbs ) {
	$route = Sections\trail_route();
	if ( ! $route || ! is_array( $crumbs ) ) {
		return $crumbs;
	}

	$list  = array_values( $crumbs );
	$ids   = array_map( fn( $crumb ): int => (int) ( $crumb['id'] ?? 0 ), $list );
	$place = array_key_last( array_filter( $ids ) );

	// Code can ask Yoast for any post's trail.
	if ( null === $place || $ids[ $place ] !== $route->post_id ) {
		return $crumbs;
	}

	$has_home = $ids[0] ? Site\front_page_id() === $ids[0] : ! isset( $list[0]['term_id'] ) && ! isset( $list[0]['ptarchive'] );
	$end      = array_slice( $list, $place );

	// The post is a link only when "Page 2" follows it.
	if ( count( $end ) > 1 ) {
		$end[0]['url'] = Sections\trail_url( $route );
	}

	$to_crumb = fn( array $crumb ): array => array(
		'url'  => $crumb['url'],
		'text' => esc_html( $crumb['title'] ),
	) + array_filter( array( 'id' => $crumb['id'] ) );

	$between = array_map( $to_crumb, Sections\trail_crumbs( $route, '_yoast_wpseo_bctitle' ) );

	return array_merge( array_slice( $list, 0, (int) $has_home ), $between, $end );
}

/**
 * Corrects an indexable that was built while a visitor viewed a parent. It would be the post's canonical URL from then on.
 *
 * @param mixed     $should_save Passed on.
 * @param \stdClass $indexable   What Yoast knows of a post, a term or an archive.
 * @return mixed
 */
function yoast_restore_permalink( $should_save, $indexable ) {
	if ( Sections\current_section() && 'post' === $indexable->object_type ) {
		$indexable->permalink = Sections\with_real_permalink( $indexable->permalink, (int) $indexable->object_id );
	}

	return $should_save;
}
