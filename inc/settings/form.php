<?php
/**
 * Saves the Symlinks section of Settings > Permalinks. Core saves only its own fields on that screen.
 *
 * @internal
 */

namespace Symlinks\Settings;

use Symlinks\Output;
use WP_Taxonomy;

defined( 'ABSPATH' ) || exit;

/** The text field for one more meta key. Unlike a checkbox, it is sent whenever the section was in the form. */
const NEW_FIELD = 'symlinks_new_field';

/**
 * The taxonomies that have a checkbox. Post formats and taxonomies without rewrite rules have links that do not end
 * in the term's slug, so they are left out, unless code has switched them on.
 *
 * @return array<string, WP_Taxonomy>
 */
function offered_taxonomies(): array {
	$is_offered = fn( WP_Taxonomy $taxonomy ): bool =>
		( $taxonomy->rewrite && 'post_format' !== $taxonomy->name ) || in_array( $taxonomy->name, get_names( TAXONOMIES ), true );

	return array_filter( public_taxonomies(), $is_offered );
}

function save_form(): void {
	if ( ! isset( $_POST[ NEW_FIELD ] ) || ! current_user_can( 'manage_options' ) ) {
		return;
	}

	check_admin_referer( 'update-permalink' );

	// phpcs:ignore WordPress.Security.ValidatedSanitizedInput.InputNotSanitized -- Only names that exist are stored.
	$posted = fn( string $name ): array => sanitize_names( wp_unslash( $_POST[ $name ] ?? array() ) );

	save_taxonomies( $posted( TAXONOMIES ) );
	save_fields( sanitize_names( array_merge( $posted( FIELDS ), array_map( 'trim', $posted( NEW_FIELD ) ) ) ) );
}

/** @param list<string> $checked */
function save_taxonomies( array $checked ): void {
	$offered = array_keys( offered_taxonomies() );

	// People save this screen while plugins are off for troubleshooting. That must not switch their taxonomies off.
	$absent = array_diff( get_names( TAXONOMIES ), $offered );

	foreach ( array_diff( $checked, $offered, $absent ) as $name ) {
		/* translators: %s: Name of a taxonomy. */
		refuse( sprintf( __( 'The taxonomy “%s” was not switched on, because this site has no public taxonomy of that name.', 'symlinks' ), $name ) );
	}

	update_option( TAXONOMIES, array_merge( array_intersect( $checked, $offered ), $absent ) );
}

/** @param list<string> $meta_keys */
function save_fields( array $meta_keys ): void {
	$unknown = array_filter( array_diff( $meta_keys, get_names( FIELDS ) ), fn( string $key ): bool => ! is_known_field( $key ) );

	foreach ( $unknown as $key ) {
		/* translators: %s: A meta key. */
		refuse( sprintf( __( 'The field “%s” was not added, because no post has a custom field with that meta key. Check the spelling, or fill in the field on one post first.', 'symlinks' ), $key ) );
	}

	update_option( FIELDS, array_values( array_diff( $meta_keys, $unknown ) ) );
}

/** After an error, core leaves out its own "Permalink structure updated". */
function refuse( string $reason ): void {
	add_settings_error( 'symlinks', 'symlinks', Output\text_html( $reason . ' ' . __( 'This does not affect the other settings.', 'symlinks' ) ) );
}
