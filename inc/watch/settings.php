<?php
/**
 * Tells the index when the site's URLs change as a whole.
 *
 * @internal
 */

namespace Symlinks\Watch\Settings;

use Symlinks\Flush;
use Symlinks\Index\Backlog;
use Symlinks\Index\Changes;
use Symlinks\Index\Options;
use Symlinks\Index\Rebuild;
use Symlinks\Index\Stale;
use Symlinks\Index\Table;
use Symlinks\Paths;
use Symlinks\Rules;
use WP_Site;

function bootstrap(): void {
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
			rebuild();
			Changes\apply( fn() => Flush\request() );
			break;

		case 'show_on_front':
			array_map( 'Symlinks\Watch\Moves\moved', array_filter( array( (int) get_option( 'page_on_front' ) ) ) );
			break;

		case 'page_on_front':
			array_map( 'Symlinks\Watch\Moves\moved', array_filter( array( (int) $old_value, (int) $value ) ) );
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
	$is_by_hand = ! Flush\is_flushing() && ! doing_action( 'wp_loaded' ) && ! did_filter( 'do_parse_request' );

	// That also has the next request try again, after the database has refused.
	if ( $is_by_hand && get_option( Options\TABLE_ERROR ) ) {
		Backlog\open();
	}

	if ( ! Table\is_ready() ) {
		return $rules;
	}

	// The stored rules are no use for comparing, since plugins add theirs whenever the option is read.
	$others = Rules\others( $rules );
	ksort( $others );
	$hash = md5( (string) wp_json_encode( $others ) );

	if ( get_option( Options\OTHER_RULES ) !== $hash ) {
		Options\write( Options\OTHER_RULES, $hash );
		rebuild();
	} elseif ( $is_by_hand && ! Rebuild\is_running() ) {
		rebuild();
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
	$path = Paths\from_url( "//$site->domain$site->path" );
	Changes\recheck( fn(): int => Stale\mark_taken_by( 'site', array( $site->id ) ) + Stale\mark_under( $path ) );
	restore_current_blog();
}

/** Leaves a rebuild to the next request. This one still has the old structures in memory. */
function rebuild(): void {
	Changes\apply(
		function (): void {
			Stale\mark_sensitive_to_settings( Backlog\ROWS_PER_REQUEST );
			Rebuild\schedule();
		}
	);
}

/** Asks for a rebuild if posts' permalinks contain a tag whose value has changed: any number of them has moved. */
function rebuild_if_permalinks_have( string $tag ): void {
	global $wp_rewrite;

	$structures = array_column( array_intersect_key( $wp_rewrite->extra_permastructs, get_post_types() ), 'struct' );

	if ( str_contains( get_option( 'permalink_structure' ) . implode( ' ', $structures ), $tag ) ) {
		rebuild();
	}
}
