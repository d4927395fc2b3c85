<?php
/**
 * What came of a change to other posts.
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

	/** What undo() takes, if the change can be undone. */
	public ?string $undo = null;

	/** Notes a post as changed, or with a reason as skipped. It names no post that the user may not read. */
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
