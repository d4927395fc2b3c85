<?php
/**
 * The script, styles and settings that the sidebar and the meta box share.
 *
 * @internal
 */

namespace Symlinks\Editor;

use Symlinks\Entries;
use Symlinks\Output;
use Symlinks\Site;
use Symlinks\Terms;

defined( 'ABSPATH' ) || exit;

/**
 * @param non-empty-string $handle Handle for the script and its styles.
 * @param string           $entry  Name of the bundle in build/.
 */
function enqueue_editor_bundle( string $handle, string $entry ): void {
	Output\enqueue_bundle( $handle, $entry, 'symlinksEditor', get_editor_settings() );
}

/**
 * Gathers what the scripts need to know about the site. See src/settings.ts.
 *
 * @return array<string, mixed>
 */
function get_editor_settings(): array {
	$post_types = array();

	foreach ( array_filter( get_post_types( array(), 'objects' ), 'is_post_type_viewable' ) as $type ) {
		$post_types[] = array(
			'name'             => $type->name,
			'singular'         => $type->labels->singular_name,
			'plural'           => $type->labels->name,
			'hasSymlinks'      => Entries\supports( $type->name ),
			'isHierarchical'   => $type->hierarchical,
			'hasAutomaticUrls' => has_automatic_urls( $type->name ),
		);
	}

	return array(
		'postTypes'            => $post_types,
		'maxSymlinks'          => Entries\MAX_SYMLINKS,
		'maxSlugLength'        => Entries\MAX_SLUG_LENGTH,
		'prettyPermalinks'     => Site\has_pretty_permalinks(),
		'permalinkSettingsUrl' => current_user_can( 'manage_options' ) ? admin_url( 'options-permalink.php' ) : null,
	);
}

/** Whether posts of a type can have URLs from their terms or fields. If not, a post without symlinks needs no check. */
function has_automatic_urls( string $post_type ): bool {
	$has_terms = array_filter( Terms\taxonomies(), fn( string $taxonomy ): bool => Terms\supports( $post_type, $taxonomy ) );

	return $has_terms || ( 'attachment' !== $post_type && Entries\parent_fields() );
}
