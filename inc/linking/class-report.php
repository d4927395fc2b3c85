<?php
/**
 * The result of a change under a parent.
 *
 * @internal
 */

namespace Symlinks\Linking;

use Symlinks\Bulk;
use Symlinks\Messages;

defined( 'ABSPATH' ) || exit;

/** The panel gets it as JSON: see src/linked-here/types.ts. */
final class Report {
	/** @var list<array{id: int, title: string}> */
	public array $changed = array();

	/** @var list<array{id: int, title: string, reason: string}> */
	public array $skipped = array();

	/** A sentence that says what was done. */
	public string $summary = '';

	/** What undo() takes, if the change can be undone. */
	public ?string $undo = null;

	/** Sets the summary, once all posts are noted. */
	public function summarize( string $if_changed ): void {
		$this->summary = $this->changed ? $if_changed : __( 'Nothing was changed.', 'symlinks' );
	}

	/** Notes a post as changed, or as skipped if there is a reason. A post that the user may not read is named by its ID. */
	public function note( int $post_id, string $reason = '' ): void {
		$post = $post_id > 0 ? get_post( $post_id ) : null;
		$item = array(
			'id'    => $post_id,
			'title' => $post && Bulk\can_read( $post_id ) ? Messages\title( $post ) : "#$post_id",
		);

		if ( '' === $reason ) {
			$this->changed[] = $item;
		} else {
			$this->skipped[] = $item + compact( 'reason' );
		}
	}
}
