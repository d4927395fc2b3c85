<?php
/**
 * WordPress's importer: the record of the posts that an imported post is waiting for.
 *
 * They are named by their origin: the site that exported them, and their ID there.
 *
 * @internal
 */

namespace Symlinks\Integrations;

use Symlinks\Index;

defined( 'ABSPATH' ) || exit;

/**
 * Identifies the site that exported the file. An ID means the same post in all files of one site, but not across sites.
 *
 * @param string|null $replacement The new value, if it changes.
 */
function importer_source( ?string $replacement = null ): string {
	static $source = '';

	$source = $replacement ?? $source;

	return $source;
}

/** The origin of the post that has an ID in the current file. */
function importer_origin( int $old_id ): string {
	return importer_source() . ":$old_id";
}

/**
 * What a post is waiting for.
 *
 * @return array<int|string, array<string, mixed>> An entry's record under its position, and those of ID lists under `order` and `blocks`.
 */
function importer_get_waiting( int $post_id ): array {
	return array_filter( (array) get_post_meta( $post_id, Index\WAITING_KEY, true ), 'is_array' );
}

/** @param array<int|string, array<string, mixed>> $waiting */
function importer_set_waiting( int $post_id, array $waiting ): void {
	if ( $waiting ) {
		update_post_meta( $post_id, Index\WAITING_KEY, wp_slash( $waiting ) );
	} else {
		delete_post_meta( $post_id, Index\WAITING_KEY );
	}
}
