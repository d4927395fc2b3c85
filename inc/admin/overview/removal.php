<?php
/**
 * Removing symlinks on the overview: the confirmation page, the removal and its notices.
 *
 * @internal
 */

namespace Symlinks\Admin\Overview;

use Symlinks\Bulk;
use Symlinks\Entries;
use Symlinks\Index;
use Symlinks\Index\Row;

defined( 'ABSPATH' ) || exit;

/** Whether to show the page that asks the user to confirm a removal. */
function is_confirming(): bool {
	return 'remove' === param( 'action' ) && '' === param( 'filter_action' ) && chosen();
}

/** Asks whether to remove the chosen symlinks. */
function render_confirmation(): void {
	$rows = chosen_rows();
	?>
	<div class="wrap symlinks-overview">
		<h1><?php esc_html_e( 'Remove Symlinks', 'symlinks' ); ?></h1>
		<?php render_kept_notice( count( chosen() ) - count( $rows ) ); ?>
		<form method="post" action="<?php echo esc_url( url( view() ) ); ?>">
			<?php if ( $rows ) : ?>
				<p><?php echo esc_html( _n( 'This symlink will be removed. Its post stays as it is.', 'These symlinks will be removed. Their posts stay as they are.', count( $rows ), 'symlinks' ) ); ?></p>
				<ul class="ul-disc">
					<?php foreach ( $rows as $row ) : ?>
						<li>
							<input type="hidden" name="symlinks[]" value="<?php echo esc_attr( Bulk\removal_token( $row ) ); ?>">
							<?php
							// phpcs:ignore WordPress.Security.EscapeOutput -- Both functions escape their output.
							echo '<strong>' . path_html( $row ) . '</strong> &mdash; ' . title_html( $row->post_id );
							?>
						</li>
					<?php endforeach; ?>
				</ul>
				<?php wp_nonce_field( 'symlinks-remove', '_wpnonce', false ); ?>
			<?php endif; ?>
			<p class="submit">
				<?php if ( $rows ) : ?>
					<button class="button button-primary" name="action" value="remove-confirmed">
						<?php
						/* translators: %s: A number of symlinks. */
						echo esc_html( sprintf( _n( 'Remove %s symlink', 'Remove %s symlinks', count( $rows ), 'symlinks' ), number_format_i18n( count( $rows ) ) ) );
						?>
					</button>
				<?php endif; ?>
				<a class="button" href="<?php echo esc_url( url( view() ) ); ?>"><?php esc_html_e( 'Cancel', 'symlinks' ); ?></a>
			</p>
		</form>
	</div>
	<?php
}

/**
 * The rows of the chosen symlinks that can be removed.
 *
 * @return list<Row>
 */
function chosen_rows(): array {
	$rows = array();

	foreach ( Bulk\token_positions( chosen() ) as $post_id => $positions ) {
		$post    = get_post( $post_id );
		$planned = $post ? Index\plan_rows( $post, Entries\get_entries( $post_id ) ) : array();
		$rows    = array_merge( $rows, array_intersect_key( $planned, array_flip( $positions ) ) );
	}

	return $rows;
}

/**
 * Removes the chosen symlinks.
 *
 * @return array<string, int> The parameters for render_removal_notices().
 */
function remove_chosen(): array {
	check_admin_referer( 'symlinks-remove' );

	$removed = Bulk\remove_by_tokens( chosen() );
	$kept    = count( chosen() ) - $removed;

	return array_filter( compact( 'removed', 'kept' ) );
}

/** Says what a removal did. */
function render_removal_notices(): void {
	$removed = (int) param( 'removed' );

	if ( $removed > 0 ) {
		wp_admin_notice(
			/* translators: %s: A number of symlinks. */
			esc_html( sprintf( _n( '%s symlink removed.', '%s symlinks removed.', $removed, 'symlinks' ), number_format_i18n( $removed ) ) ),
			array(
				'type'        => 'success',
				'dismissible' => true,
			)
		);
	}

	render_kept_notice( (int) param( 'kept' ) );
}

/** Says that some of the chosen symlinks stay. */
function render_kept_notice( int $count ): void {
	/* translators: %s: A number of symlinks. */
	$message = _n(
		'%s symlink stays: its post has changed since the list was loaded, or you may not edit it.',
		'%s symlinks stay: their posts have changed since the list was loaded, or you may not edit them.',
		$count,
		'symlinks'
	);

	if ( $count > 0 ) {
		wp_admin_notice( esc_html( sprintf( $message, number_format_i18n( $count ) ) ), array( 'type' => 'warning' ) );
	}
}
