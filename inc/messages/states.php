<?php
/**
 * Says in plain words what state a symlink is in, and why.
 *
 * @internal
 */

namespace Symlinks\Messages;

use Symlinks\Index;
use Symlinks\Index\Row;
use Symlinks\Site;
use WP_Post;
use WP_Term;

defined( 'ABSPATH' ) || exit;

/**
 * A row's state as plain text. It names no post that the current user may not read.
 *
 * @return array{message: string, link: string|null} The link leads to what is in the way.
 */
function explain( Row $row ): array {
	switch ( $row->state ) {
		case Row::TAKEN:
			return Index\DISPLACED === $row->owner_type ? explain_displaced( $row ) : explain_taken( $row );
		case Row::DUPLICATE:
			return explain_duplicate( $row );
		case Row::INCOMPLETE:
			return 'slug' !== $row->type && ! $row->parent_id
				? message( __( 'Choose a parent', 'symlinks' ) )
				: message( __( 'Needs a path on this site, without “.” or “..” as a part', 'symlinks' ) );
		case Row::ORPHANED:
			return message( why_orphaned( get_post( $row->parent_id ) ) );
		case Row::UNPUBLISHED:
			return message( why_unpublished( $row ) );
		default:
			return message( describe_live( $row ) );
	}
}

function describe_live( Row $row ): string {
	if ( ! Site\has_pretty_permalinks() ) {
		return __( 'Goes live when the site has pretty permalinks', 'symlinks' );
	}

	return is_private( $row->post_id ) ? __( 'Live, but private', 'symlinks' ) : __( 'Live', 'symlinks' );
}

/** Whether a post is private. An attachment has the status of the post that it is attached to. */
function is_private( int $post_id ): bool {
	return in_array( get_post_status( $post_id ), get_post_stati( array( 'private' => true ) ), true );
}

function why_unpublished( Row $row ): string {
	if ( ! is_post_type_viewable( $row->post_type ) ) {
		return __( 'Posts of this type have no public URLs', 'symlinks' );
	}

	if ( 'attachment' === $row->post_type && 'trash' === get_post_field( 'post_status', $row->post_id, 'raw' ) ) {
		return __( 'The file is in the trash', 'symlinks' );
	}

	if ( 'attachment' === $row->post_type ) {
		return Site\has_pretty_permalinks()
			? __( 'Goes live when the post that this file is attached to is published', 'symlinks' )
			: __( 'Goes live when the post that this file is attached to is published and the site has pretty permalinks', 'symlinks' );
	}

	return Site\has_pretty_permalinks()
		? __( 'Goes live when this post is published', 'symlinks' )
		: __( 'Goes live when this post is published and the site has pretty permalinks', 'symlinks' );
}

function why_orphaned( ?WP_Post $post ): string {
	if ( ! $post ) {
		return __( 'Its parent was deleted', 'symlinks' );
	}

	if ( 'trash' === $post->post_status ) {
		return __( 'Its parent is in the trash', 'symlinks' );
	}

	return is_post_publicly_viewable( $post )
		? __( 'Its parent has no path on this site', 'symlinks' )
		: __( 'Its parent is not public', 'symlinks' );
}

/**
 * @return array{message: string, link: string|null}
 */
function explain_duplicate( Row $row ): array {
	if ( $row->owner_id === $row->post_id ) {
		return message( __( 'Repeats an earlier symlink of this post', 'symlinks' ) );
	}

	$holder = readable_post( $row->owner_id );
	if ( ! $holder ) {
		return message( __( 'Already a symlink of another post', 'symlinks' ) );
	}

	/* translators: %s: Post title. */
	return message( sprintf( __( 'Already a symlink of %s', 'symlinks' ), title( $holder ) ), get_permalink( $holder ) );
}

/**
 * Another post answers at the path, in a tree or under a term, and the entry's author may not replace it.
 *
 * @return array{message: string, link: string|null}
 */
function explain_displaced( Row $row ): array {
	/* translators: %s: A post's title in quotation marks, or "another post". */
	$text = sprintf( __( 'Used by %s, which this post’s author may not edit', 'symlinks' ), quoted_title( $row->owner_id ) );

	return message( $text, readable_post( $row->owner_id ) ? Site\path_to_url( $row->path ) : null );
}

/**
 * @return array{message: string, link: string|null}
 */
function explain_taken( Row $row ): array {
	$post = 'post' === $row->owner_type ? readable_post( $row->owner_id ) : null;
	$term = 'term' === $row->owner_type ? get_term( $row->owner_id ) : null;

	if ( $post && $post->ID === $row->post_id ) {
		return message( 'attachment' === $post->post_type ? __( 'Already the URL of this file’s attachment page', 'symlinks' ) : __( 'Already this post’s own URL', 'symlinks' ) );
	}

	if ( $post && 'page' === $post->post_type ) {
		/* translators: %s: Page title. */
		return message( sprintf( __( 'Used by the page %s', 'symlinks' ), title( $post ) ), get_permalink( $post ) );
	}

	if ( $post ) {
		$type = get_post_type_object( $post->post_type )->labels->singular_name ?? $post->post_type;

		/* translators: 1: Post title, 2: Name of its post type. */
		return message( sprintf( __( 'Used by %1$s (%2$s)', 'symlinks' ), title( $post ), $type ), get_permalink( $post ) );
	}

	if ( $term instanceof WP_Term ) {
		$name = wp_specialchars_decode( $term->name, ENT_QUOTES );

		/* translators: %s: Name of a category, tag or other term. */
		return message( sprintf( __( 'Used by the archive of %s', 'symlinks' ), $name ), get_term_link( $term ) );
	}

	$messages = array(
		'post'     => __( 'Used by another post', 'symlinks' ),
		'author'   => __( 'Used by an author’s archive', 'symlinks' ),
		'archive'  => __( 'Used by an archive', 'symlinks' ),
		'feed'     => __( 'Used by a feed', 'symlinks' ),
		'sitemap'  => __( 'Used by the sitemap', 'symlinks' ),
		'rest'     => __( 'Used by the REST API', 'symlinks' ),
		'admin'    => __( 'Used by the WordPress admin', 'symlinks' ),
		'file'     => __( 'Used by a file or folder on the server', 'symlinks' ),
		'reserved' => __( 'Reserved for the site itself', 'symlinks' ),
		'site'     => __( 'Used by another site of this network', 'symlinks' ),
	);

	return message(
		$messages[ $row->owner_type ] ?? __( 'Used by WordPress or a plugin', 'symlinks' ),
		in_array( $row->owner_type, array( 'author', 'archive' ), true ) ? Site\path_to_url( $row->path ) : null
	);
}

/**
 * @param string $message Plain text.
 * @param mixed  $link    A URL, or the false or WP_Error that core's link functions can return.
 * @return array{message: string, link: string|null}
 */
function message( string $message, $link = null ): array {
	return array(
		'message' => $message,
		'link'    => is_string( $link ) && '' !== $link ? $link : null,
	);
}
