<?php
/**
 * Tools > Symlinks: what a request to it does, and the page around the list.
 *
 * @internal
 */

namespace Symlinks\Admin\Overview;

use Symlinks\Bulk;
use Symlinks\Csv;
use Symlinks\Csv\Reader;
use Symlinks\Entries;
use Symlinks\Index;
use Symlinks\Index\Row;
use Symlinks\Output;
use Symlinks\Site;
use WP_Term;

defined( 'ABSPATH' ) || exit;

/** Does what the request asks for, or gets the page ready. */
function open(): void {
	if ( ! current_user_can( Bulk\CAPABILITY ) ) {
		wp_die( esc_html__( 'Sorry, you are not allowed to manage symlinks.', 'symlinks' ), 403 );
	}

	if ( 'export' === param( 'action' ) ) {
		send_export();
	}

	if ( 'remove-confirmed' === param( 'action' ) ) {
		redirect( remove_chosen() );
	}

	// The form uses POST, because a long selection would not fit in a URL. A search or a filter is redirected to a URL that can be bookmarked.
	if ( ! is_confirming() && '' !== param( '_wpnonce' ) ) {
		redirect( has_new_filter() ? array( 'paged' => 1 ) : array() );
	}

	tidy_request();
	enqueue();
	add_filter( 'removable_query_args', fn( $args ): array => array_merge( (array) $args, array( 'removed', 'kept' ) ) );

	if ( is_confirming() ) {
		check_admin_referer( 'bulk-symlinks' );
	} else {
		add_screen_option( 'per_page', array( 'option' => PER_PAGE ) );
		list_table()->prepare_items();
	}

	// The table's links must not repeat a notice. This comes after prepare_items(), which redirects if the last page is gone.
	$_SERVER['REQUEST_URI'] = remove_query_arg( array( 'removed', 'kept' ) );
}

/** The table. It has to exist before the screen options are printed, which list its columns. */
function list_table(): List_Table {
	static $table;

	// WP_List_Table, which it extends, is only loaded on admin screens.
	require_once __DIR__ . '/class-list-table.php';

	return $table ??= new List_Table();
}

/**
 * Sends the CSV file, and ends the request.
 *
 * @return never
 */
function send_export(): void {
	check_admin_referer( 'symlinks-export' );

	header( 'Content-Type: text/csv; charset=utf-8' );
	header( 'Content-Disposition: attachment; filename="symlinks-' . wp_date( 'Y-m-d' ) . '.csv"' );
	header( 'X-Content-Type-Options: nosniff' );

	// An output buffer would keep the whole file in memory.
	wp_ob_end_flush_all();

	foreach ( Csv\export_pieces() as $piece ) {
		echo $piece; // phpcs:ignore WordPress.Security.EscapeOutput -- CSV.

		if ( function_exists( 'set_time_limit' ) ) {
			set_time_limit( MINUTE_IN_SECONDS ); // phpcs:ignore Squiz.PHP.DiscouragedFunctions -- A large export must not be cut off.
		}
	}
	exit;
}

/** Enqueues the import and the screen's styles. */
function enqueue(): void {
	$settings = array(
		'sliceBytes'  => Reader::SLICE,
		'batchRows'   => Bulk\BATCH,
		'maxBytes'    => Csv\MAX_BYTES,
		'maxLines'    => Csv\MAX_LINES,
		'maxSymlinks' => Entries\MAX_SYMLINKS,
		'tooLarge'    => Csv\too_large(),
	);

	Output\enqueue_bundle( 'symlinks-import', 'import', 'symlinksImport', $settings );
}

function render(): void {
	if ( is_confirming() ) {
		render_confirmation();
		return;
	}
	?>
	<div class="wrap symlinks-overview">
		<h1 class="wp-heading-inline"><?php esc_html_e( 'Symlinks', 'symlinks' ); ?></h1>
		<span id="symlinks-import"></span>
		<a class="page-title-action" href="<?php echo esc_url( wp_nonce_url( url( array( 'action' => 'export' ) ), 'symlinks-export' ) ); ?>"><?php esc_html_e( 'Export', 'symlinks' ); ?></a>
		<?php if ( '' !== param( 's' ) ) : ?>
			<span class="subtitle">
				<?php
				/* translators: %s: Search query. */
				printf( esc_html__( 'Search results for: %s', 'symlinks' ), '<strong>' . Output\text_html( param( 's' ) ) . '</strong>' ); // phpcs:ignore WordPress.Security.EscapeOutput -- text() escapes.
				?>
			</span>
		<?php endif; ?>
		<hr class="wp-header-end">
		<?php
		render_removal_notices();
		render_warnings();
		render_unlisted_url_notice( param( 's' ) );
		render_visits_note( list_table()->has_items() );
		list_table()->views();
		?>
		<form method="post" action="<?php echo esc_url( url( view() ) ); ?>">
			<?php
			list_table()->search_box( esc_html__( 'Search Symlinks', 'symlinks' ), 'symlinks' );
			list_table()->display();
			?>
		</form>
	</div>
	<?php
}

/** Says when the list does not show what visitors get. */
function render_warnings(): void {
	if ( ! Site\has_pretty_permalinks() ) {
		wp_admin_notice( esc_html__( 'No symlink is served while the site has plain permalinks. An administrator can change that under Settings > Permalinks.', 'symlinks' ), array( 'type' => 'warning' ) );
	}

	if ( Index\is_behind() ) {
		wp_admin_notice( esc_html__( 'Symlinks are being updated in the background, so this list may be behind.', 'symlinks' ), array( 'type' => 'info' ) );
	}
}

/** Explains a searched address that answers but has no row: a URL under a term, or an old automatic URL. */
function render_unlisted_url_notice( string $search ): void {
	$route = '' === $search ? null : Bulk\find_route( $search );
	if ( ! $route || ! Bulk\can_read( $route->post_id ) ) {
		return;
	}

	$post = link_html( edit_url( $route->post_id ), title_html( $route->post_id ) );
	$term = $route->term_id ? get_term( $route->term_id ) : null;

	if ( Row::FORMER === $route->row->state ) {
		/* translators: %s: A post's title. */
		$message = sprintf( esc_html__( 'This address redirects to %s, as an old URL under a term or from a field. Such redirects are automatic, and are not listed here.', 'symlinks' ), $post );
	} elseif ( $term instanceof WP_Term ) {
		/* translators: 1: A post's title, 2: The name of a category or another term. */
		$message = sprintf( esc_html__( 'This address leads to %1$s, because that post is in “%2$s”. URLs under terms are automatic, and are not listed here.', 'symlinks' ), $post, esc_html( $term->name ) );
	} else {
		return;
	}

	wp_admin_notice( $message, array( 'type' => 'info' ) );
}
