<?php
/**
 * A term as the parent of a section.
 *
 * @internal
 */

namespace Symlinks\Sections;

use Symlinks\Routing;
use WP_Post;
use WP_Term;

defined( 'ABSPATH' ) || exit;

/** Its section is the posts in it and in its descendants, as on its archive. */
final class Term_Parent extends Section_Parent {
	private WP_Term $term;

	public function __construct( WP_Term $term ) {
		$this->term = $term;
		$this->id   = $term->term_id;
		$this->kind = 'taxonomy';
		$this->type = $term->taxonomy;
	}

	/** Null if there is no such term. */
	public static function from_id( int $term_id ): ?self {
		$term = $term_id ? get_term( $term_id ) : null;

		return $term instanceof WP_Term ? new self( $term ) : null;
	}

	public function title( string $meta_key = '' ): string {
		$title = '' === $meta_key ? '' : get_term_meta( $this->id, $meta_key, true );

		return is_string( $title ) && '' !== $title ? $title : $this->term->name;
	}

	public function url(): string {
		$url = get_term_link( $this->term );

		return is_string( $url ) ? $url : '';
	}

	public function is_visible(): bool {
		return is_term_publicly_viewable( $this->term );
	}

	public function ancestors(): array {
		return array_values( array_filter( array_map( array( self::class, 'from_id' ), get_ancestors( $this->id, $this->type, 'taxonomy' ) ) ) );
	}

	public function body_class(): string {
		return "symlink-term-$this->id";
	}

	/** Without the ID, which a post that is a parent could have too. */
	public function template_suffixes(): array {
		return array( $this->term->slug );
	}

	public function block_context(): array {
		return array(
			'termId'   => $this->id,
			'taxonomy' => $this->type,
		);
	}

	public function post_types(): array {
		return array_values( array_filter( post_types(), fn( string $post_type ): bool => is_object_in_taxonomy( $post_type, $this->type ) ) );
	}

	/** A term's section cannot be arranged, so it is in the order of dates. */
	public function order(): array {
		return array();
	}

	public function restrict_query( array $args ): array {
		$in_term = array(
			'taxonomy' => $this->type,
			'terms'    => array( $this->id ),
		);

		// phpcs:ignore WordPress.DB.SlowDBQuery -- The query of the term's own archive.
		$args['tax_query']           = array_filter( array( $in_term, $args['tax_query'] ?? null ) );
		$args['ignore_sticky_posts'] = true;

		if ( ORDERBY === ( $args['orderby'] ?? '' ) ) {
			$args['orderby'] = array_fill_keys( array( 'date', 'ID' ), 'ASC' );
		}

		/**
		 * Lets an integration leave out the posts that its plugin keeps off the term's archive. Not part of the public API.
		 *
		 * @param array<string, mixed> $args     For WP_Query.
		 * @param string               $taxonomy
		 */
		return (array) apply_filters( 'symlinks/term_section_query', $args, $this->type );
	}

	public function sql_condition( string $id_column ): string {
		global $wpdb;

		$children = get_term_children( $this->id, $this->type );
		$children = is_array( $children ) ? $children : array();

		// A join to the taxonomy's table would hide from the database how large the term is, and it would read all of it.
		_prime_term_caches( $children, false );
		$ids = implode( ',', array_map( fn( int $id ): int => get_term( $id )->term_taxonomy_id ?? 0, array( $this->id, ...$children ) ) );

		// Core caches a query for an adjacent post by its SQL until a post changes. This makes a change of terms count too.
		$version = md5( wp_cache_get_last_changed( 'terms' ) );

		return "$id_column IN ( SELECT object_id FROM $wpdb->term_relationships WHERE term_taxonomy_id IN ($ids) /* $version */ )";
	}

	public function may_hold( WP_Post $post ): bool {
		return is_object_in_taxonomy( $post->post_type, $this->type );
	}

	public function urls_of( array $post_ids ): array {
		return Routing\urls_under_term( $this->term, $post_ids );
	}
}
