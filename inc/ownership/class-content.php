<?php
/**
 * Looks up the posts, terms, authors and dates that rewrite rules ask for.
 *
 * @internal
 */

namespace Symlinks\Ownership;

use Symlinks\Paths;
use Symlinks\Posts;
use Symlinks\Spelling;
use WP_Post;

/**
 * Asks the database itself, because plugins filter WP_Query by user and by language.
 * One query tells which slugs of a whole batch exist, so a free path costs none of its own.
 */
final class Content {
	/** @var array<string, true> Every segment of the batch's paths. */
	private array $segments;

	/** @var array<string, array<string, true>> By kind of thing, which `<type>/<slug>` exist. */
	private array $existing = array();

	/**
	 * Notes the paths that will be asked about.
	 *
	 * @param string[] $paths Normalised paths.
	 */
	public function __construct( array $paths ) {
		$this->segments = array_fill_keys( explode( '/', strtolower( Spelling\encode( implode( '/', $paths ) ) ) ), true );
	}

	/**
	 * The post that a rule finds.
	 *
	 * @param string[]              $types The post types to look among.
	 * @param string                $name  The query var that names the post.
	 * @param array<string, string> $vars  All of the rule's vars.
	 * @return Owner|null
	 */
	public function post( string $path, array $types, string $name, array $vars ): ?array {
		$is_id = in_array( $name, array( 'p', 'page_id', 'attachment_id' ), true );
		$value = self::as_stored( $vars[ $name ] );
		$page  = (int) ltrim( $vars['page'] ?? '', '/' );

		foreach ( $is_id ? array( (int) $value ) : $this->post_ids( basename( $value ), $types ) as $post_id ) {
			$post = $post_id > 0 ? get_post( $post_id ) : null;

			if ( ! $post || ! in_array( $post->post_type, $types, true ) || ! self::is_shown( $post, $page ) ) {
				continue;
			}

			// Core finds an upload by the last segment of any path.
			$own_name = is_post_type_hierarchical( $types[0] ) ? get_page_uri( $post ) : $post->post_name;
			$is_named = $is_id || ( 'attachment' !== $name && self::as_stored( (string) $own_name ) === $value );

			if ( ( $is_named && self::fits( $post, $vars ) ) || Paths\is_under( $path, Paths\of_post( $post ) ?? '' ) ) {
				return owner( 'post', $post->ID );
			}
		}

		return null;
	}

	/**
	 * The term that a rule finds, by its last segment. Its archive is there even when it is empty.
	 *
	 * @return Owner|null
	 */
	public function term( string $taxonomy, string $value ): ?array {
		global $wpdb;

		$is_format = 'post_format' === $taxonomy;
		$slug      = ( $is_format ? 'post-format-' : '' ) . basename( self::as_stored( $value ) );
		$terms     = "$wpdb->terms t JOIN $wpdb->term_taxonomy x ON x.term_id = t.term_id";

		if ( ! $is_format && ! $this->may_exist( "SELECT DISTINCT x.taxonomy, t.slug FROM $terms WHERE t.slug", $taxonomy, $slug ) ) {
			return null;
		}

		// phpcs:ignore WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- Table names.
		$term_id = $wpdb->get_var( $wpdb->prepare( "SELECT t.term_id FROM $terms WHERE t.slug = %s AND x.taxonomy = %s", $slug, $taxonomy ) );

		return $term_id ? owner( 'term', (int) $term_id ) : null;
	}

	/**
	 * The author that a rule finds.
	 *
	 * @param string $nicename The slug in the path.
	 * @return Owner|null
	 */
	public function author( string $nicename ): ?array {
		$user = get_user_by( 'slug', self::as_stored( $nicename ) );

		return $user && is_user_member_of_blog( $user->ID ) ? owner( 'author', $user->ID ) : null;
	}

	/**
	 * The date archive that a rule finds, or the post with a number for a slug that core prefers to it.
	 *
	 * @param array<string, string> $vars The rule's vars.
	 * @return Owner|null
	 */
	public function date( array $vars ): ?array {
		$post_name = wp_resolve_numeric_slug_conflicts( $vars )['name'] ?? null;
		$post      = $post_name ? $this->post( '', array( 'post' ), 'name', array( 'name' => $post_name ) ) : null;
		$period    = array_map( 'intval', array_values( array_intersect_key( $vars, array_flip( array( 'year', 'monthnum', 'day' ) ) ) ) );

		return $post ?? ( self::period_has_posts( $period, $vars['post_type'] ?? 'post' ) ? owner( 'archive' ) : null );
	}

	/**
	 * Whether a year, a month or a day has an archive.
	 *
	 * @param int[]  $period    The year, and perhaps the month and the day.
	 * @param string $post_type The type of posts.
	 */
	private static function period_has_posts( array $period, string $post_type ): bool {
		global $wpdb;

		list( $year, $month, $day ) = $period + array( 0, 1, 1 );
		if ( ! checkdate( $month, $day, $year ) ) {
			return false;
		}

		$statuses = Posts\published_statuses();
		$last_day = $period + array( 0, 12, (int) gmdate( 't', (int) gmmktime( 0, 0, 0, $period[1] ?? 12, 1, $year ) ) );
		$bounds   = array( sprintf( '%04d-%02d-%02d 00:00:00', $year, $month, $day ), vsprintf( '%04d-%02d-%02d 23:59:59', $last_day ) );
		$sql      = "SELECT 1 FROM $wpdb->posts WHERE post_type = %s AND post_date BETWEEN %s AND %s AND post_status IN (" . self::placeholders( $statuses ) . ') LIMIT 1';

		// phpcs:ignore WordPress.DB.PreparedSQL.NotPrepared -- Only placeholders were added.
		return (bool) $wpdb->get_var( $wpdb->prepare( $sql, $post_type, ...$bounds, ...$statuses ) );
	}

	/**
	 * The IDs of the posts with a slug.
	 *
	 * @param string   $slug  As it is stored.
	 * @param string[] $types The post types to look among.
	 * @return int[]
	 */
	private function post_ids( string $slug, array $types ): array {
		global $wpdb;

		$ids = array();
		foreach ( $types as $type ) {
			if ( $this->may_exist( "SELECT DISTINCT post_type, post_name FROM $wpdb->posts WHERE post_name", $type, $slug ) ) {
				$ids = array_merge( $ids, $wpdb->get_col( $wpdb->prepare( "SELECT ID FROM $wpdb->posts WHERE post_name = %s AND post_type = %s", $slug, $type ) ) );
			}
		}

		return array_map( 'intval', $ids );
	}

	/**
	 * Whether a slug is worth a query of its own.
	 *
	 * @param string $select A query for types and slugs, up to its IN.
	 * @param string $type   A post type or a taxonomy.
	 * @param string $slug   As it is stored.
	 */
	private function may_exist( string $select, string $type, string $slug ): bool {
		global $wpdb;

		if ( ! isset( $this->existing[ $select ] ) ) {
			$this->existing[ $select ] = array();
			$slugs                     = array_map( 'strval', array_keys( $this->segments ) );

			// phpcs:ignore WordPress.DB.PreparedSQL, WordPress.DB.PreparedSQLPlaceholders -- The callers pass fixed text.
			foreach ( $wpdb->get_results( $wpdb->prepare( "$select IN (" . self::placeholders( $slugs ) . ')', $slugs ), ARRAY_N ) as $found ) {
				$this->existing[ $select ][ strtolower( "$found[0]/$found[1]" ) ] = true;
			}
		}

		// In a structure such as `%postname%.html`, a slug is only part of a segment.
		return isset( $this->existing[ $select ][ strtolower( "$type/$slug" ) ] ) || ! isset( $this->segments[ $slug ] );
	}

	/** Whether a page of a post is shown to those who may read it. */
	private static function is_shown( WP_Post $post, int $page ): bool {
		$is_published = 'attachment' === $post->post_type
			? Posts\media_have_pages() && is_post_publicly_viewable( $post )
			: in_array( $post->post_status, Posts\published_statuses(), true );

		return $is_published && $page <= Posts\page_count( $post );
	}

	/**
	 * Whether a post has the date, author, slug and terms that a rule asks for beside it.
	 *
	 * @param array<string, string> $vars
	 */
	private static function fits( WP_Post $post, array $vars ): bool {
		$facts = array(
			'year'        => mysql2date( 'Y', $post->post_date, false ),
			'monthnum'    => mysql2date( 'n', $post->post_date, false ),
			'day'         => mysql2date( 'j', $post->post_date, false ),
			'name'        => $post->post_name,
			'author_name' => isset( $vars['author_name'] ) ? get_the_author_meta( 'user_nicename', (int) $post->post_author ) : '',
		);
		$plain = fn( $value ): string => ltrim( basename( self::as_stored( (string) $value ) ), '0' );

		return ! array_diff_assoc( array_map( $plain, array_intersect_key( $vars, $facts ) ), array_map( $plain, $facts ) )
			&& Posts\has_terms_in( $post, $vars );
	}

	/**
	 * Spells text as core stores slugs.
	 *
	 * @param string $text A path or a segment, percent-encoded or not.
	 */
	private static function as_stored( string $text ): string {
		return strtolower( Spelling\encode( (string) Spelling\normalize_encoded( $text ) ) );
	}

	/**
	 * A placeholder for each value.
	 *
	 * @param string[] $values At least one.
	 */
	private static function placeholders( array $values ): string {
		return implode( ',', array_fill( 0, count( $values ), '%s' ) );
	}
}
