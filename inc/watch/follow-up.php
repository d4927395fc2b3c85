<?php
/**
 * Looks at each change once more, a minute later.
 *
 * A lagging replica or a stale object cache can show a request the site as it was, and no request can tell.
 *
 * @internal
 */

namespace Symlinks\Watch;

use ArrayObject;
use Symlinks\Index;
use Symlinks\Index\Row;
use Symlinks\Queue;

defined( 'ABSPATH' ) || exit;

const FOLLOW_UP_HOOK = 'symlinks_follow_up';
const DELAY_SECONDS  = 60;

/** A request that changes more posts than this is followed by a rebuild. */
const MAX_POSTS = 5000;

/** Notes a post that has to do with symlinks, for the end of the request. */
function follow_up( int $post_id ): void {
	$changed = changed();
	$site_id = get_current_blog_id();

	$changed[ $site_id ] ??= new ArrayObject();
	if ( count( $changed[ $site_id ] ) <= MAX_POSTS ) {
		$changed[ $site_id ][ $post_id ] = true;
	}

	add_action( 'shutdown', __NAMESPACE__ . '\store_follow_up' );
}

/**
 * Notes the posts whose rows changed along the way, up to one request's share. Those of a rebuild must not call for another.
 *
 * @param Row[] $rows
 */
function add_rows( array $rows ): void {
	if ( count( changed()[ get_current_blog_id() ] ?? array() ) < Queue\ROWS_PER_REQUEST ) {
		array_map( __NAMESPACE__ . '\follow_up', array_unique( array_column( $rows, 'post_id' ) ) );
	}
}

/** @return ArrayObject<int, ArrayObject<int, true>> The IDs of the changed posts as keys, by site. */
function changed(): ArrayObject {
	static $changed;

	return $changed ??= new ArrayObject();
}

/** Each request adds an option of its own, since parallel ones would overwrite a shared list, as they do cron's. */
function store_follow_up(): void {
	global $wpdb;

	foreach ( changed()->exchangeArray( array() ) as $site_id => $post_ids ) {
		$is_switched = get_current_blog_id() !== $site_id && switch_to_blog( $site_id );

		if ( Index\is_ready() ) {
			$option = array(
				'option_name'  => Index\CHANGES_PREFIX . ( time() + DELAY_SECONDS ) . '_' . wp_generate_uuid4(),
				'option_value' => implode( ',', array_keys( (array) $post_ids ) ),
				'autoload'     => 'off',
			);
			$wpdb->insert( $wpdb->options, $option );
			schedule_follow_up();
		}

		if ( $is_switched ) {
			restore_current_blog();
		}
	}
}

function schedule_follow_up(): void {
	if ( ! wp_next_scheduled( FOLLOW_UP_HOOK ) ) {
		wp_schedule_single_event( time() + DELAY_SECONDS, FOLLOW_UP_HOOK );
	}
}
