<?php
/**
 * The overview's table.
 *
 * @internal
 */

namespace Symlinks\Admin\Overview;

use Symlinks\Bulk;
use Symlinks\Index;
use Symlinks\Index\Listing;
use Symlinks\Index\Row;
use Symlinks\Visits;
use WP_List_Table;

defined( 'ABSPATH' ) || exit;

/** Lists the symlinks of posts that the current user may read. */
final class List_Table extends WP_List_Table {
	/** @var array<string, array<string, int>> Symlinks by post type and state. */
	private array $tally = array();

	/** @var array<int, list<string>> By the row's ID. */
	private array $former_paths = array();

	/** @var array<int, string> By the row's ID. */
	private array $last_visits = array();

	private bool $has_failed = false;

	public function __construct() {
		parent::__construct( array( 'plural' => 'symlinks' ) );
	}

	public function prepare_items(): void {
		$items = Index\try_query( fn() => $this->load() );

		$this->has_failed = null === $items;
		$this->items      = $items ?? array();
	}

	/** @return array<string, string> */
	public function get_columns(): array {
		return array(
			'cb'         => '<input type="checkbox">',
			'url'        => esc_html__( 'URL', 'symlinks' ),
			'post'       => esc_html__( 'Post', 'symlinks' ),
			'type'       => esc_html__( 'Type', 'symlinks' ),
			'parent'     => esc_html__( 'Parent', 'symlinks' ),
			'state'      => esc_html__( 'State', 'symlinks' ),
			'last_visit' => esc_html__( 'Last visit', 'symlinks' ),
		);
	}

	/** Says why the table is empty. */
	public function no_items(): void {
		if ( $this->has_failed ) {
			esc_html_e( 'The symlinks could not be read from the database.', 'symlinks' );
		} elseif ( $this->tally ) {
			esc_html_e( 'No symlinks found.', 'symlinks' );
		} else {
			esc_html_e( 'No symlinks yet. A symlink is an extra URL for a post: add one in the Symlinks panel of the editor, or import a CSV file.', 'symlinks' );
		}
	}

	/**
	 * Every column sorts. The latest visits come first, as core does with dates.
	 *
	 * @return array<string, array{string, bool}>
	 */
	protected function get_sortable_columns(): array {
		$names = array_diff( array_keys( $this->get_columns() ), array( 'cb' ) );

		return array_column( array_map( fn( string $name ): array => array( $name, 'last_visit' === $name ), $names ), null, 0 );
	}

	/** @return array<string, string> */
	protected function get_bulk_actions(): array {
		return array( 'remove' => esc_html__( 'Remove', 'symlinks' ) );
	}

	/**
	 * A link for each state that some symlink is in, and one for the symlinks that nobody visits.
	 *
	 * @return string[]
	 */
	protected function get_views(): array {
		$links = array();

		foreach ( array( '' => _x( 'All', 'symlinks', 'symlinks' ) ) + state_labels() as $state => $label ) {
			$count = self::sum( $this->tally, $state );

			if ( $count || '' === $state || param( 'state' ) === $state ) {
				$links[ '' === $state ? 'all' : $state ] = array(
					'url'     => url( array_filter( compact( 'state' ) ) ),
					'label'   => sprintf( '%s <span class="count">(%s)</span>', esc_html( $label ), number_format_i18n( $count ) ),
					'current' => param( 'state' ) === $state && ! is_unvisited_view(),
				);
			}
		}

		// It has no count, which would cost every view a pass over all rows.
		if ( $this->tally ) {
			$links['unvisited'] = array(
				'url'     => url( array( 'unvisited' => 1 ) ),
				/* translators: %d: A number of days. */
				'label'   => esc_html( sprintf( _n( 'No visit for %d day', 'No visit for %d days', UNVISITED_DAYS, 'symlinks' ), UNVISITED_DAYS ) ),
				'current' => is_unvisited_view(),
			);
		}

		// @phpstan-ignore argument.type (Core's docblock describes one link, where it takes a list.)
		return $this->get_views_links( $links );
	}

	/**
	 * Prints the filter by post type.
	 *
	 * @param string $which `top` or `bottom`.
	 */
	protected function extra_tablenav( $which ): void {
		if ( 'top' !== $which || ! $this->tally ) {
			return;
		}
		?>
		<div class="alignleft actions">
			<label class="screen-reader-text" for="symlinks-post-type"><?php esc_html_e( 'Filter by post type', 'symlinks' ); ?></label>
			<select id="symlinks-post-type" name="of_type">
				<option value=""><?php esc_html_e( 'All post types', 'symlinks' ); ?></option>
				<?php foreach ( array_map( 'strval', array_keys( $this->tally ) ) as $name ) : ?>
					<option value="<?php echo esc_attr( $name ); ?>" <?php selected( param( 'of_type' ), $name ); ?>>
						<?php echo esc_html( get_post_type_object( $name )->label ?? $name ); ?>
					</option>
				<?php endforeach; ?>
			</select>
			<?php submit_button( __( 'Filter', 'symlinks' ), 'compact', 'filter_action', false ); ?>
		</div>
		<?php
	}

	/** @param Row $item */
	protected function column_cb( $item ): string {
		if ( ! is_removable( $item ) ) {
			return '';
		}

		return sprintf(
			'<input type="checkbox" id="symlink-%1$d" name="symlinks[]" value="%2$s">'
				. '<label for="symlink-%1$d"><span class="screen-reader-text">%3$s</span></label>',
			$item->id,
			esc_attr( Bulk\removal_token( $item ) ),
			/* translators: %s: A symlink's path. */
			sprintf( esc_html__( 'Select %s', 'symlinks' ), path_html( $item ) )
		);
	}

	/**
	 * @param Row    $item
	 * @param string $column_name
	 */
	protected function column_default( $item, $column_name ): string {
		switch ( $column_name ) {
			case 'url':
				return '<strong>' . path_html( $item ) . '</strong>' . former_paths_html( $this->former_paths[ $item->id ] );
			case 'post':
				return post_html( $item->post_id );
			case 'type':
				return type_html( $item );
			case 'parent':
				return post_html( $item->parent_id );
			case 'last_visit':
				return last_visit_html( $this->last_visits[ $item->id ] );
			default:
				return 'state' === $column_name ? state_html( $item ) : '';
		}
	}

	/**
	 * @param Row    $item
	 * @param string $column_name
	 * @param string $primary     The column that has the links.
	 */
	protected function handle_row_actions( $item, $column_name, $primary ): string {
		$links = $column_name === $primary ? action_links( $item ) : array();

		return $links ? $this->row_actions( $links ) : parent::handle_row_actions( $item, $column_name, $primary );
	}

	/**
	 * Counts the symlinks, and reads those of the current page.
	 *
	 * @return list<Row>
	 */
	private function load(): array {
		$everything  = new Listing();
		$tally       = $everything->tally();
		$listing     = Bulk\readable_listing( array_map( 'strval', array_keys( $tally ) ) );
		$this->tally = $listing->is_narrowed() ? $listing->tally() : $tally;

		list( $state, $post_type, $search ) = array( param( 'state' ), param( 'of_type' ), param( 's' ) );

		$listing = '' === $state ? $listing : $listing->in_states( array( $state ) );
		$listing = '' === $post_type ? $listing : $listing->of_post_type( $post_type );
		$listing = '' === $search ? $listing : Bulk\search_listing( $listing, $search );
		$listing = is_unvisited_view() ? $listing->not_visited_since( first_recent_day() ) : $listing;

		$per_page = $this->get_items_per_page( PER_PAGE );
		$offset   = min( $this->get_pagenum() - 1, self::sum( $tally, '' ) ) * $per_page;
		$page     = array( param( 'orderby' ), 'asc' !== param( 'order' ), $offset, $per_page );
		$of_type  = '' === $post_type ? $this->tally : wp_array_slice_assoc( $this->tally, array( $post_type ) );

		list( $rows, $total ) = '' === $search && ! is_unvisited_view()
			? array( $listing->page( ...$page ), self::sum( $of_type, $state ) )
			: $listing->counted_page( ...$page );

		$this->set_pagination_args(
			array(
				'total_items' => $total,
				'per_page'    => $per_page,
			)
		);
		update_postmeta_cache( array_column( $rows, 'post_id' ) );

		$this->former_paths = Listing::former_paths( $rows );
		$this->last_visits  = Visits\last_visits( $rows );

		return Bulk\readable_rows( $rows );
	}

	/**
	 * Adds up a tally.
	 *
	 * @param array<string, array<string, int>> $tally Symlinks by post type and state.
	 * @param string                            $state Empty for all.
	 */
	private static function sum( array $tally, string $state ): int {
		return (int) array_sum( '' === $state ? array_map( 'array_sum', $tally ) : array_column( $tally, $state ) );
	}
}
