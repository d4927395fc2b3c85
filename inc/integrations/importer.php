<?php
/**
 * WordPress's importer: holds back the parent IDs in a file, which mean other posts on this site.
 *
 * @internal
 */

namespace Symlinks\Integrations;

use Symlinks\Entries;
use Symlinks\Index;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/imported-parents.php';

function bootstrap_importer(): void {
	importer_source( importer_identify_source() );

	add_filter( 'wp_import_post_meta', __NAMESPACE__ . '\importer_hold_back_parents', 10, 3 );
	add_action( 'import_end', __NAMESPACE__ . '\importer_finish' );
}

/**
 * Names the site that the file came from. An ID means the same post in all files of one site, and only there.
 *
 * @param string|null $now The new answer, if it changes.
 */
function importer_source( ?string $now = null ): string {
	static $source = '';

	$source = $now ?? $source;

	return $source;
}

/** Reads the site's address from the file's header. Failing that, IDs count for this request alone. */
function importer_identify_source(): string {
	static $unknown;

	// phpcs:ignore WordPress.PHP.DevelopmentFunctions, PHPCompatibility.FunctionUse.ArgumentFunctionsReportCurrentValue -- No hook passes the file, and WP-CLI keeps its importer to itself.
	$calls = array_column( debug_backtrace( 0, 10 ), 'args', 'function' );
	$file  = $calls['import_start'][0] ?? null;

	// phpcs:ignore WordPress.WP.AlternativeFunctions -- A local file, of which only the start is needed.
	$header = is_string( $file ) && is_file( $file ) ? (string) file_get_contents( $file, false, null, 0, 16384 ) : '';

	$unknown ??= wp_generate_uuid4();

	return md5( preg_match( '#<wp:base_blog_url>[^<]*?//([^<]+)#', $header, $found ) ? $found[1] : $unknown );
}

/**
 * Notes a post's old ID, and lets its entries in without their parents. Of our other meta, nothing gets in as it is.
 *
 * @param mixed                $metas   The post's meta in the file, each with a `key` and a serialised `value`.
 * @param int                  $post_id The post here: new, or found to exist already.
 * @param array<string, mixed> $post    The post in the file.
 * @return list<mixed>
 */
function importer_hold_back_parents( $metas, $post_id, $post ): array {
	$origin = importer_source() . ':' . (int) ( $post['post_id'] ?? 0 );

	// Any post can turn out to be the parent of one in a later file.
	$is_noted = in_array( $origin, (array) get_post_meta( $post_id, Index\IMPORTED_AS_KEY ), true );
	if ( ! $is_noted && is_post_type_viewable( (string) get_post_type( $post_id ) ) ) {
		add_post_meta( $post_id, Index\IMPORTED_AS_KEY, $origin );
	}

	$values = array_column( array_reverse( (array) $metas ), 'value', 'key' );
	$kept   = array_filter( (array) $metas, fn( $meta ): bool => ! in_array( $meta['key'] ?? null, Index\META_KEYS, true ) );
	$kept   = array_values( $kept );

	// A post that has symlinks already keeps them as they are.
	if ( ! isset( $values[ Entries\KEY ] ) || metadata_exists( 'post', $post_id, Entries\KEY ) ) {
		return $kept;
	}

	$entries = Entries\parse_entries( importer_decode( $values[ Entries\KEY ] ) );
	importer_note_waiting( $post_id, $entries, importer_decode( $values[ Index\FORMER_PATHS_KEY ] ?? null ) );

	$kept[] = array(
		'key'   => Entries\KEY,
		'value' => $entries ? maybe_serialize( array_map( __NAMESPACE__ . '\importer_without_parent', $entries ) ) : $values[ Entries\KEY ],
	);

	return $kept;
}

/**
 * Stores what importer_finish() is to put back. It is in the database, so that a later file or a second try can do that.
 *
 * @param int         $post_id The post here.
 * @param list<Entry> $entries Its entries in the file.
 * @param mixed       $former  Its former paths in the file. They name an entry by a key that includes the parent's ID.
 */
function importer_note_waiting( int $post_id, array $entries, $former ): void {
	$records = Index\parse_former_paths( $former );
	$waiting = array();

	foreach ( $entries as $position => $entry ) {
		$paths  = array_values( wp_list_filter( $records, array( 'entry' => Entries\entry_key( $entry ) ) ) );
		$origin = 'slug' !== $entry['type'] && isset( $entry['parent'] ) ? importer_source() . ':' . $entry['parent'] : '';

		if ( $origin || $paths ) {
			$waiting[ $position ] = compact( 'origin', 'paths' ) + array( 'entry' => importer_without_parent( $entry ) );
		}
	}

	if ( $waiting ) {
		update_post_meta( $post_id, Index\WAITING_KEY, wp_slash( $waiting ) );
	}
}

/**
 * An entry with no parent chosen.
 *
 * @param Entry $entry
 * @return Entry
 */
function importer_without_parent( array $entry ): array {
	unset( $entry['parent'] );

	return $entry;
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
