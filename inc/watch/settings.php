<?php
/**
 * Tells the index when the site's URLs change as a whole.
 *
 * @internal
 */

namespace Symlinks\Watch;

use Symlinks\Index;
use Symlinks\Queue;
use Symlinks\Site;
use WP_Site;

use function Symlinks\request_flush;

defined( 'ABSPATH' ) || exit;

function bootstrap_settings(): void {
	add_action( 'updated_option', __NAMESPACE__ . '\option_updated', 10, 3 );
	add_filter( 'pre_update_option_rewrite_rules', __NAMESPACE__ . '\rules_flushed' );

	if ( is_multisite() ) {
		add_action( 'wp_insert_site', __NAMESPACE__ . '\site_changed' );
		add_action( 'wp_update_site', __NAMESPACE__ . '\site_changed' );
		add_action( 'wp_delete_site', __NAMESPACE__ . '\site_changed' );
	}
}

/**
 * @param string $name
 * @param mixed  $old_value As it was.
 * @param mixed  $value     As it is.
 */
function option_updated( $name, $old_value, $value ): void {
	switch ( $name ) {
		case 'permalink_structure':
		case 'category_base':
		case 'tag_base':
		case 'home':
		case 'siteurl':
		case 'wp_attachment_pages_enabled':
			rebuild_for_settings();
			Queue\apply_change( fn() => request_flush() );
			break;

		case 'show_on_front':
			array_map( 'Symlinks\Watch\post_moved', array_filter( array( (int) get_option( 'page_on_front' ) ) ) );
			break;

		case 'page_on_front':
			array_map( 'Symlinks\Watch\post_moved', array_filter( array( (int) $old_value, (int) $value ) ) );
			break;
	}
}

/**
 * Rebuilds when the other rules change, and when somebody flushes by hand, as Settings > Permalinks does.
 *
 * Some plugins flush on every request, and core does under plain permalinks. So a flush during
 * `wp_loaded` (where one asked for on `init` runs) or a page view counts only if it changes something.
 *
 * @param mixed $rules The rules about to be stored.
 * @return mixed The same.
 */
function rules_flushed( $rules ) {
	$is_by_hand = ! Site\Flags::$is_flushing && ! doing_action( 'wp_loaded' ) && ! did_filter( 'do_parse_request' );

	// That also has the next request try again, after the database has refused.
	if ( $is_by_hand && get_option( Index\TABLE_ERROR ) ) {
		Queue\open_backlog();
	}

	if ( ! Index\is_ready() ) {
		return $rules;
	}

	// The stored rules are no use for comparing, since plugins add theirs whenever the option is read.
	$others = Site\other_rules( $rules );
	ksort( $others );
	$hash = md5( (string) wp_json_encode( $others ) );

	if ( get_option( Index\OTHER_RULES ) !== $hash ) {
		Index\write_option( Index\OTHER_RULES, $hash );
		rebuild_for_settings();
	} elseif ( $is_by_hand && ! Queue\is_rebuilding() ) {
		rebuild_for_settings();
	}

	return $rules;
}

/**
 * Rechecks the main site's paths when a site in a folder below it comes, moves or goes.
 *
 * @param WP_Site $site
 */
function site_changed( $site ): void {
	switch_to_blog( get_main_site_id( $site->network_id ) );
	$path = Site\url_to_path( "//$site->domain$site->path" );
	Queue\recheck( fn(): int => Queue\mark_taken_by( 'site', array( $site->id ) ) + Queue\mark_under( $path ) );
	restore_current_blog();
}

/** Leaves a rebuild to the next request. This one still has the old structures in memory. */
function rebuild_for_settings(): void {
	Queue\apply_change(
		function (): void {
			Queue\mark_sensitive_to_settings( Queue\ROWS_PER_REQUEST );
			Queue\schedule_rebuild();
		}
	);
}

/** Asks for a rebuild if posts' permalinks contain a tag whose value has changed: any number of them has moved. */
function rebuild_if_permalinks_have( string $tag ): void {
	global $wp_rewrite;

	$structures = array_column( array_intersect_key( $wp_rewrite->extra_permastructs, get_post_types() ), 'struct' );

	if ( str_contains( get_option( 'permalink_structure' ) . implode( ' ', $structures ), $tag ) ) {
		rebuild_for_settings();
	}
}
