<?php
/**
 * Says why a row's target is not a post that can get the symlink.
 *
 * @internal
 */

namespace Symlinks\Csv;

use Symlinks\Bulk;
use Symlinks\Ownership;
use Symlinks\Site;
use WP_Post;
use WP_Term;

defined( 'ABSPATH' ) || exit;

/**
 * Skips rows whose post was not found, each with its reason. If a rule's target is a path, it is noted for Chains.
 *
 * @param Import_Row[] $rows One batch.
 */
function explain_missing_targets( array $rows ): void {
	$paths = array();
	foreach ( array_column( $rows, 'target' ) as $target ) {
		// In a subdirectory, the last one is the path without the site's folder.
		$paths[ $target ] = array_slice( Bulk\paths_in_link( $target ), -1 )[0] ?? null;
	}

	$others = array_values( array_diff( array_filter( $paths, 'is_string' ), array( '' ) ) );
	$owners = Ownership\find_owners( array_combine( $others, $others ) );
	$drafts = unpublished_posts_at( $others );

	foreach ( $rows as $row ) {
		$path      = $paths[ $row->target ];
		$row->next = $row->is_rule ? (string) $path : '';

		$row->skip( explain_missing_target( $row->target, $path, $owners[ (string) $path ] ?? null, $drafts[ (string) $path ] ?? null ) );
	}
}

/**
 * @param string|null  $path  The target's normalised path, if it has one on this site.
 * @param Owner|null   $owner What answers at that path.
 * @param WP_Post|null $draft The unpublished post that would have that path.
 */
function explain_missing_target( string $target, ?string $path, ?array $owner, ?WP_Post $draft ): string {
	if ( '' !== Bulk\upload_in_link( $target ) ) {
		return __( 'No attachment in the media library has this file. For an image, use the URL of the full size', 'symlinks' );
	}

	if ( Bulk\is_foreign_url( $target ) ) {
		return __( 'The target is another site’s URL', 'symlinks' );
	}

	if ( '' === $path ) {
		return __( 'The target is the home page, which lists posts and is not a post itself', 'symlinks' );
	}

	if ( null !== $path && ! Site\has_pretty_permalinks() ) {
		return __( 'Under plain permalinks a post has no path. Name it by its ID', 'symlinks' );
	}

	if ( $owner ) {
		return explain_other_content( $owner );
	}

	if ( $draft && 'trash' === $draft->post_status ) {
		return __( 'The target is in the trash', 'symlinks' );
	}

	return $draft
		/* translators: %d: A post's ID. */
		? sprintf( __( 'The target is a draft or is scheduled. Publish it first, or name it by its ID, %d', 'symlinks' ), $draft->ID )
		: __( 'No such post', 'symlinks' );
}

/** @param Owner $owner What answers at the target's path. */
function explain_other_content( array $owner ): string {
	$term = 'term' === $owner['type'] ? get_term( $owner['id'] ) : null;

	if ( $term instanceof WP_Term ) {
		$taxonomy = get_taxonomy( $term->taxonomy );

		return sprintf(
			/* translators: 1: Name of a term, 2: Name of its taxonomy, such as "Category". */
			__( 'The target is the archive of %1$s (%2$s), not a post', 'symlinks' ),
			wp_specialchars_decode( $term->name, ENT_QUOTES ),
			$taxonomy ? $taxonomy->labels->singular_name : $term->taxonomy
		);
	}

	$messages = array(
		'post'    => __( 'The target leads to a post, but is not its permalink. It may be a feed or a later page', 'symlinks' ),
		'author'  => __( 'The target is an author’s archive, not a post', 'symlinks' ),
		'archive' => __( 'The target is an archive, not a post', 'symlinks' ),
		'feed'    => __( 'The target is a feed, not a post', 'symlinks' ),
		'file'    => __( 'The target is a file or folder on the server, and is not in the media library', 'symlinks' ),
		'site'    => __( 'The target is on another site of this network', 'symlinks' ),
	);

	return $messages[ $owner['type'] ] ?? __( 'The target is a page of WordPress or of a plugin, not a post', 'symlinks' );
}

/**
 * The unpublished posts that would have some paths once they are published. Those that the user may not read are left out.
 *
 * @param list<string> $paths Normalised paths.
 * @return array<string, WP_Post> By path.
 */
function unpublished_posts_at( array $paths ): array {
	$drafts = array();

	// A permalink structure can add a file ending to the slug.
	foreach ( posts_with_slugs( array_merge( $paths, (array) preg_replace( '/\.\w+$/', '', $paths ) ) ) as $post ) {
		$is_published = in_array( get_post_status( $post ), Site\published_statuses(), true );

		if ( ! $is_published && is_post_type_viewable( $post->post_type ) && Bulk\can_read( $post->ID ) ) {
			$published            = clone $post;
			$published->post_name = own_slug( $post );

			$drafts[ (string) Site\post_path( $published ) ] = $post;
		}
	}

	return $drafts;
}
