<?php
/**
 * Lists and counts symlinks, for the overview and WP-CLI.
 *
 * @internal
 */

namespace Symlinks\Index;

use Generator;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/** A selection of rows. Each method that narrows it returns a new one. Former paths are never part of it. */
final class Listing {
	/** The states that a symlink can have. */
	public const STATES = array( Row::LIVE, Row::TAKEN, Row::DUPLICATE, Row::ORPHANED, Row::INCOMPLETE, Row::UNPUBLISHED );

	/** Leaves out former paths. Asking by state instead would lead the database through an index that narrows nothing. */
	private const IS_ENTRY = 'i.position >= 0';

	/** What follows the first condition of a WHERE. */
	private string $and = '';

	/** @var list<int|string|SqlValues> */
	private array $values = array();

	/**
	 * @param string[] $states At least one.
	 */
	public function in_states( array $states ): self {
		return $this->where( 'i.state IN (%s)', $states );
	}

	public function of_post( int $post_id ): self {
		return $this->where( 'i.post_id = %d', $post_id );
	}

	public function under( int $parent_id ): self {
		return $this->where( 'i.parent_id = %d', $parent_id );
	}

	public function of_post_type( string $post_type ): self {
		return $this->where( 'i.post_type = %s', $post_type );
	}

	/** Only rows whose path, or whose post's title, contains some text. A pasted URL counts as its path. */
	public function matching( string $text ): self {
		global $wpdb;

		$like = fn( string $part ): string => '%' . $wpdb->esc_like( $part ) . '%';

		// Titles are stored with or without entities, depending on who saved them.
		$titles = array_map( $like, array_unique( array( $text, htmlspecialchars( $text, ENT_NOQUOTES ) ) ) );
		$titled = implode( ' OR ', array_fill( 0, count( $titles ), 'post_title LIKE %s' ) );
		$path   = $like( Site\normalize_typed( $text ) ?? $text );

		return $this->where( "(i.path LIKE %s OR i.post_id IN (SELECT ID FROM $wpdb->posts WHERE $titled))", $path, ...$titles );
	}

	/**
	 * Of one type of posts, only those that have one of some statuses or are a user's own.
	 *
	 * @param string[] $statuses At least one.
	 */
	public function restricted( string $post_type, array $statuses, int $user_id ): self {
		global $wpdb;

		$hidden = "SELECT ID FROM $wpdb->posts WHERE post_type = %s AND post_status NOT IN (%s) AND post_author <> %d";

		return $this->where( "(i.post_type <> %s OR i.post_id NOT IN ($hidden))", $post_type, $post_type, $statuses, $user_id );
	}

	/** Whether any symlink may be left out. */
	public function is_narrowed(): bool {
		return '' !== $this->and;
	}

	/** The selection as a prepared condition for a query in which the index table is `i`. */
	public function to_sql(): string {
		return prepare( self::IS_ENTRY . $this->and, ...$this->values );
	}

	public function count(): int {
		return select_ids( 'SELECT COUNT(*) FROM {table} i WHERE i.state <> %s' . $this->and, Row::FORMER, ...$this->values )[0];
	}

	/**
	 * How many rows there are, by post type and state.
	 *
	 * @return array<string, array<string, int>>
	 */
	public function tally(): array {
		$sql   = "SELECT i.state, i.post_type, COUNT(*) AS total FROM {table} i WHERE i.state <> %s$this->and GROUP BY i.state, i.post_type";
		$tally = array();

		foreach ( select( $sql, Row::FORMER, ...$this->values ) as $record ) {
			$tally[ $record['post_type'] ][ $record['state'] ] = (int) $record['total'];
		}

		return $tally;
	}

	/**
	 * One page of rows.
	 *
	 * @param string $order_by `url`, `post`, `type`, `parent` or `state`. Anything else sorts by age.
	 * @return list<Row>
	 */
	public function page( string $order_by, bool $is_descending, int $offset, int $limit ): array {
		$clauses = $this->page_clauses( $order_by, $is_descending, $offset, $limit );

		return self::rows( select_ids( "SELECT i.id $clauses", ...$this->values ) );
	}

	/**
	 * One page of rows, and how many there are in all, from one pass over a costly search.
	 *
	 * @return array{list<Row>, int}
	 */
	public function counted_page( string $order_by, bool $is_descending, int $offset, int $limit ): array {
		$clauses = $this->page_clauses( $order_by, $is_descending, $offset, $limit );
		$ids     = select_ids( "SELECT SQL_CALC_FOUND_ROWS i.id $clauses", ...$this->values );
		$total   = select_ids( 'SELECT FOUND_ROWS()' )[0];

		return array( self::rows( $ids ), $total );
	}

	/**
	 * All rows, oldest first, a batch at a time.
	 *
	 * @return Generator<int, list<Row>>
	 */
	public function batches(): Generator {
		$rows = $this->page( '', false, 0, BATCH_POSTS );

		while ( $rows ) {
			yield $rows;

			flush_runtime_cache();
			$rows = $this->where( 'i.id > %d', end( $rows )->id )->page( '', false, 0, BATCH_POSTS );
		}
	}

	/**
	 * The positions of all rows by post ID, a batch of posts at a time.
	 *
	 * @return Generator<int, non-empty-array<int, int[]>>
	 */
	public function positions(): Generator {
		$from = 'FROM {table} i WHERE ' . self::IS_ENTRY . $this->and;
		$next = "SELECT DISTINCT i.post_id $from AND i.post_id > %d ORDER BY i.post_id LIMIT " . BATCH_POSTS;

		for ( $post_ids = array( 0 ); $post_ids; flush_runtime_cache() ) {
			$post_ids = first_batch( select_ids( $next, ...array_merge( $this->values, array( max( $post_ids ) ) ) ) );
			$values   = array_merge( $this->values, array( array_merge( array( 0 ), $post_ids ) ) );
			$found    = array();

			foreach ( select( "SELECT i.post_id, i.position $from AND i.post_id IN (%d) ORDER BY i.post_id", ...$values ) as $record ) {
				$found[ (int) $record['post_id'] ][] = (int) $record['position'];
			}

			yield from $found ? array( $found ) : array();
		}
	}

	/** A page's query from FROM on. Titles sort by their start, which is much faster than by all of a text column. */
	private function page_clauses( string $order_by, bool $is_descending, int $offset, int $limit ): string {
		global $wpdb;

		$keys = array(
			'url'    => 'i.path',
			'post'   => 'LEFT(p.post_title, 60)',
			'type'   => 'i.type',
			'parent' => "(SELECT LEFT(post_title, 60) FROM $wpdb->posts WHERE ID = i.parent_id)",
			'state'  => 'i.state',
		);

		$direction = $is_descending ? 'DESC' : 'ASC';
		$order     = ( isset( $keys[ $order_by ] ) ? "$keys[$order_by] $direction, " : '' ) . "i.id $direction";
		$join      = 'post' === $order_by ? "LEFT JOIN $wpdb->posts p ON p.ID = i.post_id" : '';

		return "FROM {table} i $join WHERE " . self::IS_ENTRY . "$this->and ORDER BY $order LIMIT $limit OFFSET $offset";
	}

	/**
	 * The rows with some IDs, in that order. Reading them apart keeps the database from sorting whole rows.
	 *
	 * @param int[] $ids Rows' IDs.
	 * @return list<Row>
	 */
	private static function rows( array $ids ): array {
		$rows = array_column( $ids ? rows_where( 'id IN (%d)', $ids ) : array(), null, 'id' );

		return array_values( array_filter( array_map( fn( int $id ): ?Row => $rows[ $id ] ?? null, $ids ) ) );
	}

	/**
	 * Adds a condition.
	 *
	 * @param string               $condition SQL, in which the table is `i`.
	 * @param int|string|SqlValues ...$values As for query().
	 */
	private function where( string $condition, ...$values ): self {
		$narrowed       = clone $this;
		$narrowed->and .= " AND $condition";
		array_push( $narrowed->values, ...$values );

		return $narrowed;
	}
}
