<?php
/**
 * WordPress's importer: maps the post IDs in our data to the IDs that the posts get on this site.
 *
 * A post can refer to one that comes later in the file, or in another file. So each reference is recorded as waiting,
 * and is completed at the end of an import.
 *
 * @internal
 */

namespace Symlinks\Integrations;

use Symlinks\Entries;
use Symlinks\Index;
use Symlinks\Queue;
use Symlinks\Sections;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/importer-waiting.php';
require_once __DIR__ . '/importer-entries.php';
require_once __DIR__ . '/importer-id-lists.php';

function bootstrap_importer(): void {
	Queue\load_all();
	importer_source( importer_identify_source() );

	add_action( 'wp_import_insert_post', __NAMESPACE__ . '\importer_defer_block_parents' );
	add_filter( 'wp_import_post_meta', __NAMESPACE__ . '\importer_filter_meta', 10, 3 );
	add_action( 'import_end', __NAMESPACE__ . '\importer_finish' );
}

/** Reads the exporting site's address from the file's header. Without one, IDs are matched only within this request. */
function importer_identify_source(): string {
	static $unknown;

	// phpcs:ignore WordPress.PHP.DevelopmentFunctions, PHPCompatibility.FunctionUse.ArgumentFunctionsReportCurrentValue -- No hook passes the file's path, and WP-CLI's importer is not in a global.
	$calls = array_column( debug_backtrace( 0, 10 ), 'args', 'function' );
	$file  = $calls['import_start'][0] ?? null;

	// phpcs:ignore WordPress.WP.AlternativeFunctions -- A local file, of which only the start is needed.
	$header = is_string( $file ) && is_file( $file ) ? (string) file_get_contents( $file, false, null, 0, 16384 ) : '';

	$unknown ??= wp_generate_uuid4();

	return md5( preg_match( '#<wp:base_blog_url>[^<]*?//([^<]+)#', $header, $found ) ? $found[1] : $unknown );
}

/**
 * Records a post's origin, and takes our meta out of the rows that the importer will store.
 *
 * @param mixed                $metas   The post's meta in the file, each with a `key` and a serialised `value`.
 * @param int                  $post_id The post on this site: new, or one that already existed.
 * @param array<string, mixed> $post    The post in the file.
 * @return list<mixed>
 */
function importer_filter_meta( $metas, $post_id, $post ): array {
	$origin = importer_origin( (int) ( $post['post_id'] ?? 0 ) );

	// Any post can turn out to be the parent of a post in a later file.
	$is_recorded = in_array( $origin, (array) get_post_meta( $post_id, Index\IMPORTED_AS_KEY ), true );
	if ( ! $is_recorded && is_post_type_viewable( (string) get_post_type( $post_id ) ) ) {
		add_post_meta( $post_id, Index\IMPORTED_AS_KEY, $origin );
	}

	$values = array_column( array_reverse( (array) $metas ), 'value', 'key' );
	$kept   = array_values( array_filter( (array) $metas, fn( $meta ): bool => ! in_array( $meta['key'] ?? null, uncopied_meta_keys(), true ) ) );

	importer_defer_order( $post_id, importer_decode( $values[ Sections\ORDER_KEY ] ?? null ) );

	// A post that has symlinks already keeps them as they are.
	if ( ! isset( $values[ Entries\KEY ] ) || metadata_exists( 'post', $post_id, Entries\KEY ) ) {
		return $kept;
	}

	$entries = Entries\parse_entries( importer_decode( $values[ Entries\KEY ] ) );
	$entries = importer_defer_parents( $post_id, $entries, importer_decode( $values[ Index\FORMER_PATHS_KEY ] ?? null ) );

	// What update_entries() cannot store is left to the importer, so that it is not lost: typed text, or a list past the limit.
	if ( ! $entries || is_wp_error( Entries\update_entries( $post_id, fn( array $stored ): array => $stored ? $stored : $entries ) ) ) {
		$kept[] = array(
			'key'   => Entries\KEY,
			'value' => $entries ? maybe_serialize( $entries ) : $values[ Entries\KEY ],
		);
	}

	return $kept;
}

/**
 * Unserialises a value from the file, without making objects of the classes that it names.
 *
 * @param mixed $value A meta value.
 * @return mixed
 */
function importer_decode( $value ) {
	if ( ! is_string( $value ) || ! is_serialized( $value ) ) {
		return $value;
	}

	// phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions, WordPress.PHP.NoSilencedErrors -- As maybe_unserialize() does, which takes no options.
	return @unserialize( trim( $value ), array( 'allowed_classes' => false ) );
}

/** Completes every waiting post, from this file or an earlier one. The parents' own paths are not final before this point. */
function importer_finish(): void {
	global $wpdb;

	// phpcs:disable WordPress.DB.DirectDatabaseQuery -- WP_Query cannot give meta values for posts of every type and status.
	$post_ids = $wpdb->get_col( $wpdb->prepare( "SELECT post_id FROM $wpdb->postmeta WHERE meta_key = %s ORDER BY post_id", Index\WAITING_KEY ) );
	$origins  = $post_ids
		? $wpdb->get_results( $wpdb->prepare( "SELECT meta_value, post_id FROM $wpdb->postmeta WHERE meta_key = %s ORDER BY meta_id", Index\IMPORTED_AS_KEY ) )
		: array();
	// phpcs:enable

	$new_ids = array_map( 'intval', array_column( $origins, 'post_id', 'meta_value' ) );

	foreach ( array_chunk( array_map( 'intval', $post_ids ), Index\BATCH_POSTS ) as $batch ) {
		update_postmeta_cache( $batch );
		Queue\defer_sync( fn() => array_map( fn( int $post_id ) => importer_complete( $post_id, $new_ids ), $batch ) );
		Index\flush_runtime_cache();
	}

	// The importer moves pages under their parents by SQL. That changes their URLs without firing a hook.
	Queue\enqueue_rebuild();
}

/** @param array<string, int> $new_ids The IDs of imported posts, by their origins. */
function importer_complete( int $post_id, array $new_ids ): void {
	$waiting = importer_get_waiting( $post_id );
	$lists   = array(
		'order'  => isset( $waiting['order'] ) ? importer_map_order( $post_id, $waiting['order'], $new_ids ) : null,
		'blocks' => isset( $waiting['blocks'] ) ? importer_map_block_parents( $post_id, $waiting['blocks'], $new_ids ) : null,
	);

	importer_set_waiting( $post_id, importer_map_parents( $post_id, array_diff_key( $waiting, $lists ), $new_ids ) + array_filter( $lists ) );
}
