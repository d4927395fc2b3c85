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

	// This is Yoast's only hook between building an indexable and storing it.
	add_filter( 'wpseo_should_save_indexable', __NAMESPACE__ . '\yoast_restore_permalink', 10, 2 );
}

/**
 * Replaces the crumbs between Home and the post, in the HTML and in the schema.
 *
 * @param mixed $crumbs Each with `text`, which Yoast does not escape, `url`, and the ID of its post or term.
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

	// A theme can ask for any post's trail, so check that this trail ends at the viewed post.
	if ( null === $place || $ids[ $place ] !== $route->post_id ) {
		return $crumbs;
	}

	$has_home = $ids[0] ? Site\front_page_id() === $ids[0] : ! isset( $list[0]['term_id'] ) && ! isset( $list[0]['ptarchive'] );
	$end      = array_slice( $list, $place );

	// The post is a link only when "Page 2" follows it.
	if ( count( $end ) > 1 ) {
		$end[0]['url'] = Sections\trail_url( $route );
	}

	$between = array_map( __NAMESPACE__ . '\yoast_to_crumb', Sections\trail_crumbs( $route, '_yoast_wpseo_bctitle' ) );

	return array_merge( array_slice( $list, 0, (int) $has_home ), $between, $end );
}

/**
 * @param array{id: int, type: string, title: string, url: string, taxonomy?: string} $crumb
 * @return array<string, mixed>
 */
function yoast_to_crumb( array $crumb ): array {
	$title   = $crumb['title'];
	$subject = array_filter( array( 'id' => $crumb['id'] ) );

	if ( isset( $crumb['taxonomy'] ) ) {
		// Yoast keeps a term's title for breadcrumbs in an option, not in term meta.
		$own     = get_option( 'wpseo_taxonomy_meta' )[ $crumb['taxonomy'] ][ $crumb['id'] ]['wpseo_bctitle'] ?? '';
		$title   = $own ? $own : $title;
		$subject = array(
			'term_id'  => $crumb['id'],
			'taxonomy' => $crumb['taxonomy'],
		);
	}

	return array(
		'url'  => $crumb['url'],
		'text' => Sections\title_html( $title ),
	) + $subject;
}

/**
 * Puts the real permalink into an indexable that was built in a section. Yoast would store the context permalink as the post's canonical URL.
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
