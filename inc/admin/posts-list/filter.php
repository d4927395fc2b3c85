<?php
/**
 * The filter by parent.
 *
 * @internal
 */

namespace Symlinks\Admin\Posts_List;

use Symlinks\Bulk;
use Symlinks\Index;
use Symlinks\Linking;
use Symlinks\Messages;
use Symlinks\Output;
use WP_Query;

defined( 'ABSPATH' ) || exit;

/** The filter's query parameter. `symlink_parent` would leave out drafts and the symlinks that do not work. */
const FILTER = 'linked_under';

/** With more parents than this, a search replaces the drop-down's options. */
const MAX_OPTIONS = 100;

/**
 * @param mixed $where
 * @param mixed $query
 * @return mixed
 */
function filter_posts( $where, $query ) {
	$parent_id = requested_id( FILTER );
	$is_list   = $query instanceof WP_Query && $query->is_main_query();

	return $parent_id && $is_list ? "$where AND " . Index\where_post_is_listed( Linking\readable_symlinks()->under( $parent_id ) ) : $where;
}

/** The parent that the list is filtered by, or 0. Quick Edit draws a row again in an Ajax request, which has the filter only in its referer. */
function filtered_parent(): int {
	if ( ! wp_doing_ajax() ) {
		return requested_id( FILTER );
	}

	wp_parse_str( (string) wp_parse_url( (string) wp_get_raw_referer(), PHP_URL_QUERY ), $params );

	return is_numeric( $params[ FILTER ] ?? null ) ? max( 0, (int) $params[ FILTER ] ) : 0;
}

/** @param mixed $post_type */
function render_filter( $post_type ): void {
	$chosen       = requested_id( FILTER );
	$parent_ids   = Index\parents_of_post_type( Linking\readable_symlinks(), (string) $post_type, MAX_OPTIONS + 1 );
	$needs_search = count( $parent_ids ) > MAX_OPTIONS;

	if ( ! $parent_ids && ! $chosen ) {
		return;
	}
	?>
	<label class="screen-reader-text" for="symlinks-filter"><?php esc_html_e( 'Filter by symlink parent', 'symlinks' ); ?></label>
	<select id="symlinks-filter" name="<?php echo esc_attr( FILTER ); ?>">
		<option value=""><?php esc_html_e( 'All symlink parents', 'symlinks' ); ?></option>
		<?php foreach ( filter_options( $needs_search ? array() : $parent_ids, $chosen ) as $parent_id => $label ) : ?>
			<option value="<?php echo (int) $parent_id; ?>" <?php selected( $chosen, $parent_id ); ?>>
				<?php echo Output\text_html( $label ); // phpcs:ignore WordPress.Security.EscapeOutput -- It escapes. ?>
			</option>
		<?php endforeach; ?>
	</select>
	<?php if ( $needs_search ) : ?>
		<button type="button" id="symlinks-find-parent" class="button action hide-if-no-js" aria-haspopup="dialog">
			<?php esc_html_e( 'Find parent…', 'symlinks' ); ?>
		</button>
	<?php endif; ?>
	<?php
}

/**
 * The titles of the parents that the user may read, in alphabetical order. The chosen one is always there.
 *
 * @param int[] $parent_ids
 * @return array<int, string> By ID.
 */
function filter_options( array $parent_ids, int $chosen ): array {
	$parent_ids = array_filter( array_merge( $parent_ids, array( $chosen ) ) );
	$titles     = $chosen ? array( $chosen => "#$chosen" ) : array();

	_prime_post_caches( $parent_ids, false, false );

	foreach ( array_filter( array_map( 'get_post', $parent_ids ) ) as $post ) {
		if ( Bulk\can_read( $post->ID ) ) {
			$titles[ $post->ID ] = Messages\title( $post );
		}
	}

	$uses = array_count_values( $titles );
	foreach ( $titles as $parent_id => $title ) {
		$titles[ $parent_id ] = $uses[ $title ] > 1 ? "$title (#$parent_id)" : $title;
	}
	natcasesort( $titles );

	return $titles;
}
