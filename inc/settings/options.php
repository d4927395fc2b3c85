<?php
/**
 * Registers the options, which puts them in core's REST settings.
 *
 * @internal
 */

namespace Symlinks\Settings;

use Symlinks\Entries;
use Symlinks\Terms;
use WP_Taxonomy;

defined( 'ABSPATH' ) || exit;

const TAXONOMIES = Terms\OPTION;
const FIELDS     = Entries\FIELDS_OPTION;

function register_options(): void {
	// A stored taxonomy stays valid while its plugin is off. Otherwise core would report the whole option as null.
	$taxonomies = array_merge( array_keys( public_taxonomies() ), get_names( TAXONOMIES ) );

	register_list( TAXONOMIES, __( 'Taxonomies whose posts also answer under each of their terms.', 'symlinks' ), array( 'enum' => sanitize_names( $taxonomies ) ) );
	register_list(
		FIELDS,
		__( 'Meta keys of the fields whose post IDs count as parents.', 'symlinks' ),
		array(
			'minLength' => 1,
			'maxLength' => 255,
		)
	);
}

/** @return array<string, WP_Taxonomy> */
function public_taxonomies(): array {
	return array_filter( get_taxonomies( array( 'public' => true ), 'objects' ), 'is_taxonomy_viewable' );
}

/** @param array<string, mixed> $item_schema What each string in the list must match. */
function register_list( string $option, string $description, array $item_schema ): void {
	register_setting(
		'symlinks',
		$option,
		array(
			'type'              => 'array',
			'description'       => $description,
			'default'           => array(),
			'sanitize_callback' => __NAMESPACE__ . '\sanitize_names',
			'show_in_rest'      => array( 'schema' => array( 'items' => array( 'type' => 'string' ) + $item_schema ) ),
		)
	);
}

/** @return list<string> */
function get_names( string $option ): array {
	return sanitize_names( get_option( $option ) );
}

/**
 * @param mixed $names
 * @return list<string> Each name once.
 */
function sanitize_names( $names ): array {
	return array_values( array_unique( array_diff( array_filter( (array) $names, 'is_string' ), array( '' ) ) ) );
}
