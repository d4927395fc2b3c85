<?php
/**
 * Lists and counts symlinks, for the admin screens, REST and WP-CLI.
 *
 * @internal
 */

namespace Symlinks\Index;

use Generator;
use Symlinks\Search;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/** A selection of rows. Each method that narrows it returns a new one. Former paths are never part of it. */
final class Listing {
	/** The states that a symlink can have. */
	public const STATES = array( Row::LIVE, Row::TAKEN, Row::DUPLICATE, Row::ORPHANED, Row::INCOMPLETE, Row::UNPUBLISHED );

	/** Leaves out former paths. A condition on the state would make the database use an index that matches nearly every row. */
	private const IS_ENTRY = 'i.position >= 0';

	/** Finds a row's record in the table of visits, `v`. */
	private const IS_VISIT = 'v.post_id = i.post_id AND v.entry_key = i.entry_key';

	/** The conditions so far, each beginning with AND. */
	private string $and = '';

	/** @var list<int|string|SqlValues> */
	private array $values = array();

	/** Whether a condition has to be tried on every row, so that the query should not run twice. */
	private bool $is_slow = false;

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

	/**
	 * Only rows that have some text in their path, in a former path or in their post's title. A pasted URL counts as its path.
	 *
	 * @param int    $post_id   A post whose rows match in any case, as do the trees of its ancestors.
	 * @param string $entry_key Limits that to one entry of the post.
	 */
	public function matching( string $text, int $post_id = 0, string $entry_key = '' ): self {
		global $wpdb;

		require_once __DIR__ . '/../search/words.php';

		$path       = '%' . $wpdb->esc_like( Site\normalize_typed( $text ) ?? $text ) . '%';
		$values     = array( $path, Row::FORMER, $path );
		$conditions = array(
			'i.path LIKE %s',
			'i.id IN (SELECT e.id FROM {table} f JOIN {table} e ON e.post_id = f.post_id AND e.entry_key = f.entry_key WHERE f.state = %s AND f.path LIKE %s)',
			"i.post_id IN (SELECT ID FROM $wpdb->posts WHERE " . Search\where_post_matches( $text ) . ')',
		);

		if ( '' !== $entry_key ) {
			$conditions[] = '(i.post_id = %d AND i.entry_key = %s)';
			array_push( $values, $post_id, $entry_key );
		} elseif ( $post_id ) {
			$conditions[] = 'i.post_id = %d OR (i.children = 1 AND i.post_type = %s AND i.post_id IN (%d))';
			array_push( $values, $post_id, (string) get_post_type( $post_id ), array_merge( array( $post_id ), get_post_ancestors( $post_id ) ) );
		}

		$narrowed          = $this->where( '(' . implode( ' OR ', $conditions ) . ')', ...$values );
		$narrowed->is_slow = true;

		return $narrowed;
	}

	/**
	 * Only rows that have no recorded visit on or after a day.
	 *
	 * @param string $day As `Y-m-d`.
	 */
	public function not_visited_since( string $day ): self {
		$narrowed          = $this->where( 'NOT EXISTS (SELECT 1 FROM {visits} v WHERE ' . self::IS_VISIT . ' AND v.last_visit >= %s)', $day );
		$narrowed->is_slow = true;

		return $narrowed;
	}

	/**
	 * Leaves out the posts of one type that have none of the given statuses, unless the user is their author.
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
	 * @param string $order_by `url`, `post`, `type`, `parent`, `state`, `last_visit` or `position`. Anything else sorts by age.
	 * @return list<Row>
	 */
	public function page( string $order_by, bool $is_descending, int $offset, int $limit ): array {
		$clauses = $this->page_clauses( $order_by, $is_descending, $offset, $limit );

		return self::rows( select_ids( "SELECT i.id $clauses", ...$this->values ) );
	}

	/**
	 * One page of rows, and how many there are in all.
	 *
	 * @return array{list<Row>, int}
	 */
	public function counted_page( string $order_by, bool $is_descending, int $offset, int $limit ): array {
		if ( ! $this->is_slow ) {
			return array( $this->page( $order_by, $is_descending, $offset, $limit ), $this->count() );
		}

		$clauses = $this->page_clauses( $order_by, $is_descending, $offset, $limit );
		$ids     = select_ids( "SELECT SQL_CALC_FOUND_ROWS i.id $clauses", ...$this->values );
		$total   = select_ids( 'SELECT FOUND_ROWS()' )[0];

		return array( self::rows( $ids ), $total );
	}

	/**
	 * The former paths of some rows, newest first.
	 *
	 * @param Row[] $rows Stored rows.
	 * @return array<int, list<string>> By the row's ID.
	 */
	public static function former_paths( array $rows ): array {
		$formers = $rows ? rows_where( 'post_id IN (%d) AND position < 0 ORDER BY post_id, position', array_column( $rows, 'post_id' ) ) : array();
		$paths   = array();

		foreach ( $formers as $former ) {
			$paths[ "$former->post_id:$former->entry_key" ][] = $former->path;
		}

		return array_map( fn( Row $row ): array => $paths[ "$row->post_id:$row->entry_key" ] ?? array(), array_column( $rows, null, 'id' ) );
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
			'url'        => 'i.path',
			'post'       => 'LEFT(p.post_title, 60)',
			'type'       => 'i.type',
			'parent'     => "(SELECT LEFT(post_title, 60) FROM $wpdb->posts WHERE ID = i.parent_id)",
			'state'      => 'i.state',
			'last_visit' => 'v.last_visit',
			'position'   => 'i.position',
		);

		$joins = array(
			'post'       => "LEFT JOIN $wpdb->posts p ON p.ID = i.post_id",
			'last_visit' => 'LEFT JOIN {visits} v ON ' . self::IS_VISIT,
		);

		$direction = $is_descending ? 'DESC' : 'ASC';
		$order     = ( isset( $keys[ $order_by ] ) ? "$keys[$order_by] $direction, " : '' ) . "i.id $direction";
		$join      = $joins[ $order_by ] ?? '';

		return "FROM {table} i $join WHERE " . self::IS_ENTRY . "$this->and ORDER BY $order LIMIT $limit OFFSET $offset";
	}

	/**
	 * The rows with some IDs, in that order. Reading them in a second query lets the database sort IDs instead of whole rows.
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
