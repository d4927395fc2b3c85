<?php
/**
 * The script, styles and settings that the sidebar and the meta box share.
 *
 * @internal
 */

namespace Symlinks\Admin\Editor_Assets;

use Symlinks\Admin\Assets;
use Symlinks\Meta;
use Symlinks\Paths;

/**
 * @param non-empty-string $handle Handle for the script and its styles.
 * @param string           $entry  Name of the bundle in build/.
 */
function enqueue( string $handle, string $entry ): void {
	Assets\enqueue( $handle, $entry, 'symlinksEditor', get_editor_settings() );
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
			'name'           => $type->name,
			'singular'       => $type->labels->singular_name,
			'plural'         => $type->labels->name,
			'hasSymlinks'    => Meta\supports( $type->name ),
			'isHierarchical' => $type->hierarchical,
		);
	}

	return array(
		'postTypes'            => $post_types,
		'maxSymlinks'          => Meta\MAX_SYMLINKS,
		'maxSlugLength'        => Meta\MAX_SLUG_LENGTH,
		'prettyPermalinks'     => Paths\has_pretty_permalinks(),
		'permalinkSettingsUrl' => current_user_can( 'manage_options' ) ? admin_url( 'options-permalink.php' ) : null,
	);
}
