<?php
/**
 * Finds the post that a path under a term names.
 *
 * It asks the database directly, because plugins filter WP_Query and get_terms() by user and by language.
 * Every query starts from a slug, so its cost does not depend on how many posts a term has.
 *
 * @internal
 */

namespace Symlinks\Terms;

use stdClass;
use Symlinks\Site;
use WP_Term;

defined( 'ABSPATH' ) || exit;

/**
 * The post that has each path under one of its terms, with two queries in all. Real content and stored symlinks are not considered.
 *
 * @param string[] $paths Normalised paths, with no tails.
 * @return array<string, array{post_id: int, term_id: int}> By path. A path without a post is left out.
 */
function find_posts_at( array $paths ): array {
	$splits = taxonomies() ? array_map( __NAMESPACE__ . '\split_last', $paths ) : array();
	$terms  = terms_at( array_column( $splits, 0 ) );
	$splits = array_filter( $splits, fn( array $split ): bool => isset( $terms[ $split[0] ] ) );
	$posts  = posts_named( array_column( $splits, 1 ) );
	$found  = array();

	foreach ( $splits as list( $term_path, $slug ) ) {
		$candidates = array();

		foreach ( $posts[ $slug ] ?? array() as $post ) {
			$term_id = $terms[ $term_path ][ (int) $post->term_id ] ?? 0;

			if ( $term_id && in_array( $post->post_status, Site\published_statuses(), true ) && supports( $post->post_type, $post->taxonomy ) ) {
				$candidates[] = array( ! is_post_status_viewable( $post->post_status ), (int) $post->ID, $term_id );
			}
		}

		// A public post comes before a private one, and then the lower ID wins.
		if ( $candidates ) {
			list( , $post_id, $term_id ) = min( $candidates );

			$found[ "$term_path/$slug" ] = compact( 'post_id', 'term_id' );
		}
	}

	return $found;
}

/**
 * The public post that an outdated URL under a term was for. Any path below a taxonomy's base counts, if it ends in the post's slug or old slug.
 *
 * @param string $path A normalised path, with no tail.
 * @return int 0 if there is none.
 */
function find_moved_post( string $path ): int {
	list( $term_path, $slug ) = split_last( $path );

	// A page of an archive that is past its last one is not a post's old URL.
	$is_page_number = is_numeric( $slug ) && split_last( $term_path )[1] === $GLOBALS['wp_rewrite']->pagination_base;
	$prefixes       = $is_page_number ? array() : prefixes_before_base( $term_path );
	if ( ! $prefixes ) {
		return 0;
	}

	$posts      = array_merge( posts_named( array( $slug ) )[ $slug ] ?? array(), posts_once_named( $slug ) );
	$named_term = $posts ? terms_at( array( $term_path ) )[ $term_path ] ?? array() : array();
	$candidates = array();

	foreach ( $posts as $post ) {
		foreach ( is_post_status_viewable( $post->post_status ) ? $prefixes : array() as $taxonomy => $prefix ) {
			if ( supports( $post->post_type, $taxonomy ) && permalink_starts_with( (int) $post->ID, $prefix ) ) {
				// Best first: a post in the term that the path names, one with any term of the taxonomy, one that still has the slug.
				$is_renamed   = Site\normalize_encoded( $post->post_name ) !== $slug;
				$candidates[] = array( ! isset( $named_term[ (int) $post->term_id ] ), $taxonomy !== $post->taxonomy, $is_renamed, (int) $post->ID );
			}
		}
	}

	return $candidates ? min( $candidates )[3] : 0;
}

/**
 * The taxonomies whose base a path is at or below. A language's prefix may come first, as in `fr/category/cadeaux` or `language/fr/category/cadeaux`.
 *
 * @return array<string, string> That prefix or an empty string, by taxonomy.
 */
function prefixes_before_base( string $path ): array {
	$prefixes = array();

	foreach ( taxonomies() as $taxonomy ) {
		$base = base_of( $taxonomy );

		if ( '' !== $base && preg_match( '#^((?:[^/]+/){0,2}?)' . preg_quote( $base, '#' ) . '(?:/|$)#', $path, $found ) ) {
			$prefixes[ $taxonomy ] = rtrim( $found[1], '/' );
		}
	}

	return $prefixes;
}

function permalink_starts_with( int $post_id, string $prefix ): bool {
	return '' === $prefix || Site\is_path_under( (string) Site\url_to_path( Site\real_permalink( $post_id ) ), $prefix );
}

/**
 * The terms whose archives are at some paths. An archive also lists the posts of its term's descendants.
 *
 * @param string[] $paths Normalised paths.
 * @return array<string, array<int, int>> By path: the ID of the archive's term, keyed by that ID and by each descendant's.
 */
function terms_at( array $paths ): array {
	global $wpdb;

	$paths = array_diff( array_unique( $paths ), array( '' ) );
	$from  = "$wpdb->terms t JOIN $wpdb->term_taxonomy tt ON tt.term_id = t.term_id";
	$terms = select_by_slug( "SELECT t.*, tt.* FROM $from WHERE t.slug", $paths ? explode( '/', implode( '/', $paths ) ) : array() );
	$terms = array_map( fn( stdClass $record ): WP_Term => new WP_Term( sanitize_term( clone $record, $record->taxonomy, 'raw' ) ), $terms );
	$found = array();

	// A term's ancestors are in its path too, so get_term_link() needs no further query.
	update_term_cache( $terms );

	foreach ( $terms as $term ) {
		$path = path_of( $term );

		if ( in_array( $path, $paths, true ) ) {
			$descendants    = get_term_children( $term->term_id, $term->taxonomy );
			$term_ids       = array_merge( array( $term->term_id ), is_array( $descendants ) ? $descendants : array() );
			$found[ $path ] = ( $found[ $path ] ?? array() ) + array_fill_keys( $term_ids, $term->term_id );
		}
	}

	return $found;
}

/**
 * @param string[] $slugs Normalised slugs.
 * @return array<string, list<stdClass>> By slug, the records of select_posts().
 */
function posts_named( array $slugs ): array {
	$posts = array();

	foreach ( select_posts( "{$GLOBALS['wpdb']->posts} p", 'p.post_name', $slugs ) as $post ) {
		$posts[ (string) Site\normalize_encoded( $post->post_name ) ][] = $post;
	}

	return $posts;
}

/** @return list<stdClass> The records of select_posts() for an old slug that core has kept. */
function posts_once_named( string $slug ): array {
	global $wpdb;

	return select_posts( "$wpdb->postmeta m JOIN $wpdb->posts p ON p.ID = m.post_id", "m.meta_key = '_wp_old_slug' AND m.meta_value", array( $slug ) );
}

/**
 * One record for each term of each post. A post without terms has one record, whose `term_id` and `taxonomy` are null.
 *
 * @param string   $from  The tables, with the posts as `p`.
 * @param string   $where The condition, up to the column that holds the slug.
 * @param string[] $slugs Normalised slugs.
 * @return list<stdClass>
 */
function select_posts( string $from, string $where, array $slugs ): array {
	global $wpdb;

	// LEFT JOIN, and no condition on type, status or term, keep the database from starting anywhere but at the slug.
	$sql = "SELECT p.ID, p.post_name, p.post_type, p.post_status, tt.term_id, tt.taxonomy FROM $from
		LEFT JOIN $wpdb->term_relationships tr ON tr.object_id = p.ID
		LEFT JOIN $wpdb->term_taxonomy tt ON tt.term_taxonomy_id = tr.term_taxonomy_id
		WHERE $where";

	return select_by_slug( $sql, $slugs );
}

/**
 * Runs a query for some slugs. Like core's queries, it is cached until a post or a term changes.
 *
 * @param string   $sql   Fixed text that ends with the column to compare.
 * @param string[] $slugs Normalised slugs.
 * @return list<stdClass>
 */
function select_by_slug( string $sql, array $slugs ): array {
	global $wpdb;

	$slugs = array_merge( ...array_map( 'Symlinks\Site\stored_spellings', array_values( array_unique( $slugs ) ) ) );
	if ( ! $slugs ) {
		return array();
	}

	$placeholders = implode( ',', array_fill( 0, count( $slugs ), '%s' ) );

	return Site\cached(
		'terms:' . md5( $sql . implode( '/', $slugs ) ),
		'symlinks',
		wp_cache_get_last_changed( 'posts' ) . wp_cache_get_last_changed( 'terms' ),
		// phpcs:ignore WordPress.DB, PluginCheck.Security.DirectDB -- The callers pass fixed text, and the file's header says why the query is direct.
		fn(): array => array_values( (array) $wpdb->get_results( $wpdb->prepare( "$sql IN ($placeholders)", $slugs ) ) )
	);
}
