<?php
/**
 * Names a post by its permalink's path or its file's URL, and finds the post that an ID, a path or a URL names.
 *
 * @internal
 */

namespace Symlinks\Bulk;

use Symlinks\Index;
use Symlinks\Ownership;
use Symlinks\Site;
use WP_Post;

defined( 'ABSPATH' ) || exit;

/**
 * The path of a post's permalink from the home URL, or its ID if it has no such path. An attachment is named by its file.
 * A path starts with a slash, which tells `/2024/` from the ID 2024.
 */
function post_reference( int $post_id ): string {
	if ( 'attachment' === get_post_type( $post_id ) ) {
		return file_reference( $post_id );
	}

	$path = permalink_path( $post_id );

	if ( null === $path ) {
		return (string) $post_id;
	}

	return "/$path" . ( str_ends_with( Site\path_to_url( $path ), '/' ) ? '/' : '' );
}

/** The URL of an attachment's file, as a path if it is below the home URL. It is built without filters, so that upload_in_link() can read it. */
function file_reference( int $post_id ): string {
	$file = (string) get_post_meta( $post_id, '_wp_attached_file', true );
	$url  = wp_get_upload_dir()['baseurl'] . '/' . str_replace( array( '%', '?', '#' ), array( '%25', '%3F', '%23' ), $file );

	if ( '' === $file ) {
		return (string) $post_id;
	}

	return is_foreign_url( $url ) ? $url : '/' . Site\link_to_path( $url );
}

/**
 * The current path of a post's permalink.
 *
 * @return string|null Null for a post that is gone or unpublished, and under plain permalinks.
 */
function permalink_path( int $post_id ): ?string {
	$post = $post_id > 0 && Site\has_pretty_permalinks() ? get_post( $post_id ) : null;

	if ( ! $post || ! is_post_type_viewable( $post->post_type ) ) {
		return null;
	}

	return in_array( get_post_status( $post ), Site\published_statuses(), true ) ? Site\post_path( $post ) : null;
}

/**
 * Finds the posts that IDs, paths or URLs name. A path or URL must be a permalink or an attachment's file, not a symlink.
 *
 * @param string[] $references As they were typed.
 * @return array<string, int> IDs of posts that exist, by reference.
 */
function find_references( array $references ): array {
	$found = array();
	$paths = array();
	$files = array();

	foreach ( array_unique( $references ) as $reference ) {
		$found[ $reference ] = id_in_reference( $reference );
		$paths[ $reference ] = $found[ $reference ] ? array() : paths_in_link( $reference );
		$files[ $reference ] = upload_in_link( $reference );
	}

	$at_paths = posts_at_paths( array_merge( ...array_values( $paths ) ) );
	foreach ( array_filter( $paths ) as $reference => $candidates ) {
		$found[ $reference ] = $at_paths[ $candidates[0] ] ?? $at_paths[ end( $candidates ) ] ?? 0;
	}

	$found = attachments_with_files( array_diff( $files, array( '' ) ) ) + $found;

	_prime_post_caches( array_filter( $found ), false, false );

	return array_filter( $found, fn( int $post_id ): bool => $post_id > 0 && get_post( $post_id ) instanceof WP_Post );
}

/** The ID in a number, or in a link of this site such as `/?p=12`. Otherwise 0. */
function id_in_reference( string $reference ): int {
	// A spreadsheet can save 12 as 12.0 or 1.2E+01.
	if ( is_numeric( $reference ) ) {
		$number = (float) $reference;

		return $number >= 1 && $number < 1e15 && floor( $number ) === $number ? (int) $number : 0;
	}

	if ( ! preg_match( '/[?&](?:p|page_id|attachment_id)=(\d{1,15})(?:[&#]|$)/', $reference, $found ) || is_foreign_url( $reference ) ) {
		return 0;
	}

	return '' === trim( Site\link_to_path( $reference ), '/' ) ? (int) $found[1] : 0;
}

/** Whether a link is another site's URL. */
function is_foreign_url( string $link ): bool {
	return Site\is_url( $link ) && null === Site\relative_to_home( Site\without_query( $link ) );
}

/**
 * The normalised paths that a link can mean. On a site in `/blog/`, the link `/blog/news` can mean `blog/news` or `news`.
 *
 * @return list<string>
 */
function paths_in_link( string $link ): array {
	if ( '' === $link || is_numeric( $link ) || is_foreign_url( $link ) ) {
		return array();
	}

	$candidates = array( Site\link_to_path( $link ) );
	if ( ! Site\is_url( $link ) ) {
		array_unshift( $candidates, Site\without_query( $link ) );
	}

	// With a query string, the home URL is a search or an archive.
	$is_usable = fn( ?string $path ): bool => null !== $path && ( '' !== $path || ! str_contains( $link, '?' ) );
	$paths     = array_filter( array_map( 'Symlinks\Site\normalize_encoded', $candidates ), $is_usable );

	return array_map( 'strval', array_values( $paths ) );
}

/**
 * The posts whose permalinks are at some paths, whoever is logged in.
 *
 * @param string[] $paths Normalised paths.
 * @return array<string, int> IDs by path.
 */
function posts_at_paths( array $paths ): array {
	$found = array_filter( array( '' => Site\front_page_id() ) );
	$paths = array_diff( $paths, array( '' ) );

	foreach ( Ownership\find_owners( array_combine( $paths, $paths ) ) as $path => $owner ) {
		// A post also owns the paths of its feed and its later pages, which are not its permalink.
		if ( 'post' === $owner['type'] && permalink_path( $owner['id'] ) === (string) $path ) {
			$found[ $path ] = $owner['id'];
		}
	}

	return $found;
}

/** The file that a link names, relative to the uploads folder, such as `2025/report.pdf`. Empty for any other link. */
function upload_in_link( string $link ): string {
	$without_scheme = fn( string $url ): string => (string) preg_replace( '#^(?:https?:)?//(?:www\.)?#i', '//', $url );
	$base           = trailingslashit( wp_get_upload_dir()['baseurl'] );
	$address        = Site\without_query( $link );
	$address        = Site\is_url( $address ) ? $without_scheme( $address ) : '/' . ltrim( $address, '/' );

	// The link can be a full URL, a path from the host's root, or a path from the home URL.
	foreach ( array( $without_scheme( $base ), wp_make_link_relative( $base ), '/' . Site\link_to_path( $base ) ) as $prefix ) {
		if ( '/' !== $prefix && 0 === stripos( $address, $prefix ) ) {
			return rawurldecode( (string) substr( $address, strlen( $prefix ) ) );
		}
	}

	return '';
}

/**
 * Does for many files what attachment_url_to_postid() does for one. Each such query reads the meta of all attachments.
 *
 * @param array<string, string> $files Results of upload_in_link(), under any keys.
 * @return array<string, int> Attachment IDs under the same keys. A file without an attachment is left out.
 */
function attachments_with_files( array $files ): array {
	global $wpdb;

	// The database refuses a query with invalid UTF-8, which a percent-encoded link can decode to.
	$valid    = array_filter( $files, fn( string $file ): bool => (bool) preg_match( '//u', $file ) );
	$names    = array_map( __NAMESPACE__ . '\stored_names_of_upload', $valid );
	$sql      = "SELECT meta_value, post_id FROM $wpdb->postmeta WHERE meta_key = '_wp_attached_file' AND meta_value IN (%s) ORDER BY post_id DESC";
	$post_ids = $names ? array_column( Index\select( $sql, array_merge( ...array_values( $names ) ) ), 'post_id', 'meta_value' ) : array();

	return array_filter( array_map( fn( array $choices ): int => (int) current( wp_array_slice_assoc( $post_ids, $choices ) ), $names ) );
}

/**
 * The names that an attachment may have for an uploaded file, best first. Core attaches a copy of a photo that is very large or on its side.
 *
 * @return list<string>
 */
function stored_names_of_upload( string $file ): array {
	$with_suffix = fn( string $suffix ): string => (string) preg_replace( '/\.\w+$/', $suffix . '$0', $file );

	return str_starts_with( (string) wp_check_filetype( $file )['type'], 'image/' ) ? array( $file, $with_suffix( '-scaled' ), $with_suffix( '-rotated' ) ) : array( $file );
}
