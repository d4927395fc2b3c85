<?php
/**
 * Finds posts and terms by slug.
 *
 * @internal
 */

namespace Symlinks\Ownership;

use Symlinks\Site;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * Asks the database itself, because plugins filter WP_Query by user and by language.
 * One query covers every slug in a batch of paths, so a free path costs none of its own.
 */
final class Slugs {
	/** At most this many permalinks are worked out for a batch. The rewrite rules find any other post. */
	private const MAX_PERMALINKS = 2000;

	/** @var string[] Whatever could be a slug in the paths. */
	private array $slugs;

	/** @var int[] Whatever could be an ID in them. */
	private array $numbers;

	/** @var array<string, array<string, array<int, string>>> By query and slug, the type or taxonomy of each ID. */
	private array $found = array();

	/** @param string[] $paths Normalised paths. */
	public function __construct( array $paths ) {
		$text     = self::as_stored( implode( '/', $paths ) );
		$segments = explode( '/', $text );
		preg_match_all( '/(?<![\d%])\d{1,15}(?!\d)/', $text, $numbers );

		// A slug can be a part of a segment, as in `12-slug.html`.
		$this->slugs   = array_merge( $segments, (array) preg_replace( '/^\d+-|(?:-\d+)?\.\w+$|-\d+$/', '', $segments ) );
		$this->numbers = wp_parse_id_list( $numbers[0] );
	}

	/** Spells a path as core stores slugs. */
	public static function as_stored( string $text ): string {
		return strtolower( Site\encode_path( (string) Site\normalize_encoded( $text ) ) );
	}

	/** @return array<int, string> Post types by ID. */
	public function posts( string $slug ): array {
		return $this->find( "SELECT post_name, ID, post_type FROM {$GLOBALS['wpdb']->posts} WHERE post_name", $slug );
	}

	/** @return array<int, string> Taxonomies by term ID. */
	public function terms( string $slug ): array {
		global $wpdb;

		$join = "$wpdb->terms t JOIN $wpdb->term_taxonomy x ON x.term_id = t.term_id";

		return $this->find( "SELECT t.slug, t.term_id, x.taxonomy FROM $join WHERE t.slug", $slug );
	}

	/**
	 * Permalinks are not stored, so they cannot be searched. This works out the permalinks of the posts whose slug or ID is in a path.
	 *
	 * @return int[] The IDs of published posts, by the path of their permalink.
	 */
	public function permalinks(): array {
		$named    = array_keys( array_replace( array(), ...array_map( array( $this, 'posts' ), array_unique( $this->slugs ) ) ) );
		$post_ids = array_slice( array_filter( array_unique( array_merge( $named, $this->numbers ) ) ), 0, self::MAX_PERMALINKS );
		$statuses = Site\published_statuses();
		$by_path  = array();

		_prime_post_caches( $post_ids, false, false );

		// get_post() would make a query for each number that is not a post's ID, so only cached posts are taken. An importer may have suspended the cache.
		$existing = wp_suspend_cache_addition() ? $named : array_keys( array_filter( wp_cache_get_multiple( $post_ids, 'posts' ) ) );

		$is_published = fn( ?WP_Post $post ): bool => $post && in_array( $post->post_status, $statuses, true ) && is_post_type_viewable( $post->post_type );
		$posts        = array_filter( array_filter( array_map( 'get_post', $existing ), $is_published ) );
		Site\prime_permalink_caches( $posts );

		foreach ( $posts as $post ) {
			$by_path[ (string) Site\post_path( $post ) ] ??= $post->ID;
		}

		return $by_path;
	}

	/**
	 * @param string $select A query for slugs, IDs and types, up to its IN.
	 * @return array<int, string>
	 */
	private function find( string $select, string $slug ): array {
		global $wpdb;

		if ( ! isset( $this->found[ $select ][ $slug ] ) ) {
			$slugs = isset( $this->found[ $select ] ) ? array( $slug ) : array_unique( array( $slug, ...$this->slugs ) );
			$marks = implode( ',', array_fill( 0, count( $slugs ), '%s' ) );

			$this->found[ $select ] = ( $this->found[ $select ] ?? array() ) + array_fill_keys( $slugs, array() );

			// phpcs:ignore WordPress.DB, PluginCheck.Security.DirectDB -- The callers pass fixed text. See the class for why it is direct.
			$records = $wpdb->get_results( $wpdb->prepare( "$select IN ($marks)", array_values( $slugs ) ), ARRAY_N );
			foreach ( $records as list( $name, $id, $type ) ) {
				$this->found[ $select ][ strtolower( $name ) ][ (int) $id ] = $type;
			}
		}

		return $this->found[ $select ][ $slug ];
	}
}
