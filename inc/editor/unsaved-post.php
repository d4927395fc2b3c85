<?php
/**
 * Forecasts a post's symlinks as they will be once the editor's unsaved changes are saved and it is published.
 *
 * @internal
 */

namespace Symlinks\Editor;

use Symlinks\Index;
use Symlinks\Index\Row;
use Symlinks\Ownership;
use Symlinks\Site;
use WP_Post;
use WP_Term;

defined( 'ABSPATH' ) || exit;

/**
 * The rows that some entries would get.
 *
 * @param list<Entry> $entries
 * @param Unsaved     $unsaved What the editor holds of the parts of a permalink. A missing part is as saved.
 * @return list<Row>
 */
function preview_unsaved( WP_Post $post, array $entries, array $unsaved ): array {
	$future = as_published( $post, $unsaved );

	if ( 'attachment' === $post->post_type ) {
		return Index\preview_rows( $future, $entries );
	}

	$categories     = isset( $unsaved['categories'] ) ? array_map( fn( int $id ) => get_term( $id, 'category' ), $unsaved['categories'] ) : null;
	$use_categories = fn( $terms, $post_id, $taxonomy ) => null !== $categories && 'category' === $taxonomy && $post->ID === $post_id
		? array_values( array_filter( $categories, fn( $term ): bool => $term instanceof WP_Term ) )
		: $terms;

	add_filter( 'get_the_terms', $use_categories, PHP_INT_MIN, 3 );
	try {
		return preview_moved( $post, $future, $entries );
	} finally {
		remove_filter( 'get_the_terms', $use_categories, PHP_INT_MIN );
	}
}

/**
 * A copy of a post as publishing it would leave it.
 *
 * @param Unsaved $unsaved
 */
function as_published( WP_Post $post, array $unsaved ): WP_Post {
	$future = clone $post;

	// An attachment is published when it is attached to no post.
	if ( 'attachment' === $post->post_type ) {
		$future->post_status = 'inherit';
		$future->post_parent = 0;
	} else {
		$future->post_status = 'publish';
		$future->post_parent = max( 0, $unsaved['parent'] ?? $post->post_parent );
	}

	if ( isset( $unsaved['author'] ) && current_user_can( get_post_type_object( $post->post_type )->cap->edit_others_posts ?? 'do_not_allow' ) ) {
		$future->post_author = (string) $unsaved['author'];
	}

	// A date that is still being typed is not valid yet.
	$future->post_date  = rest_get_date_with_gmt( $unsaved['date'] ?? '' )[0] ?? $post->post_date;
	$future->post_title = $unsaved['title'] ?? ( 'auto-draft' === $post->post_status ? '' : $post->post_title );

	$slug   = $unsaved['slug'] ?? $post->post_name;
	$wanted = sanitize_title( '' === $slug ? $future->post_title : $slug );

	$future->post_name = '' === $wanted ? '' : wp_unique_post_slug( $wanted, $post->ID, $future->post_status, $post->post_type, $future->post_parent );

	return $future;
}

/**
 * The database still has the post at its old permalink, so this corrects the owners of paths for the move.
 *
 * @param WP_Post     $future What as_published() made of the post.
 * @param list<Entry> $entries
 * @return list<Row>
 */
function preview_moved( WP_Post $post, WP_Post $future, array $entries ): array {
	$old_path = Index\is_published( $post ) ? Site\post_path( $post ) : null;
	$new_path = '' === $future->post_name ? null : Site\post_path( $future );

	$correct_owner = function ( ?array $owner, string $path ) use ( $post, $old_path, $new_path ): ?array {
		if ( $path === $new_path ) {
			return Ownership\owner( 'post', $post->ID );
		}

		if ( $old_path === $new_path ) {
			return $owner;
		}

		if ( $old_path && Site\is_path_under( $path, $old_path ) && 'post' === ( $owner['type'] ?? '' ) && is_self_or_descendant( $owner['id'], $post ) ) {
			return null;
		}

		return $owner ?? ( $new_path ? descendant_owner( $post, Site\rest_after( $new_path, $path ) ) : null );
	};

	add_filter( 'symlinks/path_owner', $correct_owner, PHP_INT_MAX, 2 );
	try {
		return Index\preview_rows( $future, $entries );
	} finally {
		remove_filter( 'symlinks/path_owner', $correct_owner, PHP_INT_MAX );
	}
}

function is_self_or_descendant( int $post_id, WP_Post $ancestor ): bool {
	return $post_id === $ancestor->ID || in_array( $ancestor->ID, get_post_ancestors( $post_id ), true );
}

/**
 * @param string|null $below A path relative to the post's permalink.
 * @return Owner|null The published descendant at that path.
 */
function descendant_owner( WP_Post $post, ?string $below ): ?array {
	$page = $below && is_post_type_hierarchical( $post->post_type ) ? get_page_by_path( get_page_uri( $post ) . "/$below", OBJECT, array( $post->post_type ) ) : null;

	return $page && Index\is_published( $page ) ? Ownership\owner( 'post', $page->ID ) : null;
}
