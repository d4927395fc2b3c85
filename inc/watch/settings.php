<?php
/**
 * Tells the queue when the site's URLs change as a whole.
 *
 * @internal
 */

namespace Symlinks\Watch;

use Symlinks\Entries;
use Symlinks\Index;
use Symlinks\Index\Row;
use Symlinks\Queue;
use Symlinks\Site;
use WP_Site;

defined( 'ABSPATH' ) || exit;

/** @param string $name */
function option_added_or_deleted( $name ): void {
	if ( in_array( $name, Index\SETTINGS, true ) ) {
		option_updated( $name, null, null );
	}
}

/**
 * @param string $name
 * @param mixed  $old_value
 * @param mixed  $value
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
			Queue\try_writing( 'Symlinks\request_flush' );
			break;

		case 'show_on_front':
			post_moved( (int) get_option( 'page_on_front' ) );
			break;

		case 'page_on_front':
			post_moved( (int) $old_value );
			post_moved( (int) $value );
			break;

		case Entries\FIELDS_OPTION:
			enqueue_posts_with_changed_fields( (array) $old_value );
			break;

		case 'symlinks_taxonomies':
			enqueue_displacing_entries();
			break;
	}//end switch
}

/**
 * A rebuild covers every post. The first posts that gain or lose an entry are queued ahead of it, so that they need no cron on a large site.
 *
 * @param array<mixed> $old_keys The fields that were listed before.
 */
function enqueue_posts_with_changed_fields( array $old_keys ): void {
	global $wpdb;

	$keys  = Entries\parent_fields();
	$added = array_values( array_diff( $keys, array_filter( $old_keys, 'is_string' ) ) );

	// ACF stores a field also when it is empty, and copies it to each revision.
	$sql = "SELECT DISTINCT m.post_id FROM $wpdb->postmeta m JOIN $wpdb->posts p ON p.ID = m.post_id
		WHERE m.meta_key IN (%s) AND m.meta_value NOT IN ('', '0', %s) AND p.post_type <> 'revision' LIMIT %d";

	Queue\enqueue_posts( ...( $added ? Index\try_query( fn() => Index\select_ids( $sql, $added, 'a:0:{}', Queue\SMALL_CHANGE ) ) : null ) ?? array() );
	Queue\enqueue_where( 'source NOT IN (%s) LIMIT %d', array( '', ...$keys ), Queue\SMALL_CHANGE );
	Queue\enqueue_rebuild();
}

/**
 * Rebuilds when the other rules have changed, and when somebody flushes by hand.
 *
 * Settings > Permalinks and `wp rewrite flush` flush outside of any hook. Some plugins flush from a hook on every request,
 * and under plain permalinks core flushes whenever it reads the rules. Such a flush counts only if it changes a rule.
 *
 * @param mixed $rules The rules about to be stored.
 * @return mixed The same.
 */
function rules_flushed( $rules ) {
	$is_by_hand = ! Site\Flags::$is_flushing && 1 === count( $GLOBALS['wp_current_filter'] ) && ! did_filter( 'do_parse_request' );

	// After the database has refused, this also makes the next request try again.
	if ( $is_by_hand && '' !== Index\get_table_error() ) {
		Index\write_option( Index\BACKLOG, '1' );
	}

	if ( ! Index\is_ready() ) {
		return $rules;
	}

	// A hash is compared, and not the stored rules, because some plugins add their rules whenever that option is read.
	$others = Site\other_rules( $rules );
	ksort( $others );
	$hash = md5( (string) wp_json_encode( $others ) );

	if ( get_option( Index\OTHER_RULES ) !== $hash || ( $is_by_hand && $others ) ) {
		Index\write_option( Index\OTHER_RULES, $hash );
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
	Site\on_site(
		get_main_site_id( $site->network_id ),
		fn() => Queue\sync_paths( Index\patterns_under( Site\url_to_path( "//$site->domain$site->path" ) ), 'site', array( $site->id ) )
	);
}

/**
 * Core also updates a site whenever one of its published posts is saved.
 *
 * @param WP_Site $site
 * @param WP_Site $before As it was.
 */
function site_updated( $site, $before ): void {
	if ( $site->domain !== $before->domain || $site->path !== $before->path ) {
		site_changed( $site );
	}
}

/**
 * Leaves a rebuild to the next request, because this one still has the old permalink structures in memory.
 * The posts that new settings most likely affect go first: those under a parent that is not a page, and those with a taken path.
 */
function rebuild_for_settings(): void {
	global $wpdb;

	$parents = "SELECT p.ID FROM (SELECT DISTINCT parent_id FROM {table}) s JOIN $wpdb->posts p ON p.ID = s.parent_id WHERE p.post_type <> 'page'";

	Queue\enqueue_where( "parent_id IN ($parents) LIMIT %d", Queue\ROWS_PER_REQUEST );
	Queue\enqueue_where( 'state = %s LIMIT %d', Row::TAKEN, Queue\ROWS_PER_REQUEST );
	Queue\enqueue_rebuild();
}

/** Rebuilds if posts' permalinks contain a tag, such as `%category%`, whose value has changed. Any number of posts may have moved. */
function rebuild_if_permalinks_have( string $tag ): void {
	global $wp_rewrite;

	if ( is_postponed( fn() => rebuild_if_permalinks_have( $tag ) ) ) {
		return;
	}

	$structures = array_column( array_intersect_key( $wp_rewrite->extra_permastructs, get_post_types() ), 'struct' );

	if ( str_contains( get_option( 'permalink_structure' ) . implode( ' ', $structures ), $tag ) ) {
		rebuild_for_settings();
	}
}

/**
 * Queues the entries that are taken only because they would displace a post, when URLs under terms have changed.
 *
 * @return bool Whether there were any.
 */
function enqueue_displacing_entries(): bool {
	return Queue\enqueue_where( 'state = %s AND owner_type = %s', Row::TAKEN, Index\DISPLACED );
}
