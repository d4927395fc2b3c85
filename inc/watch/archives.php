<?php
/**
 * Tells the index when a term's, an author's or a date's archive comes, moves or goes.
 *
 * @package Symlinks
 */

namespace Symlinks\Watch\Archives;

use Symlinks\Index\Changes;
use Symlinks\Index\Sources;
use Symlinks\Index\Stale;
use Symlinks\Ownership\Content;
use Symlinks\Paths;
use Symlinks\Watch\Settings;
use WP_Post;
use WP_Term;
use WP_User;

/**
 * Hooks the changes.
 *
 * @internal
 */
function bootstrap(): void {
	add_action( 'created_term', __NAMESPACE__ . '\term_created' );
	add_action( 'edit_terms', __NAMESPACE__ . '\before_term_changes' );
	add_action( 'pre_delete_term', __NAMESPACE__ . '\before_term_changes' );

	add_action( 'user_register', __NAMESPACE__ . '\author_changed' );
	add_action( 'add_user_to_blog', __NAMESPACE__ . '\author_changed' );
	add_action( 'set_user_role', __NAMESPACE__ . '\author_changed' );
	add_action( 'deleted_user', __NAMESPACE__ . '\author_changed' );
	add_action( 'profile_update', __NAMESPACE__ . '\profile_updated', 10, 2 );

	add_action( 'transition_post_status', __NAMESPACE__ . '\status_set', 10, 3 );
	add_action( 'post_updated', __NAMESPACE__ . '\post_updated', 10, 3 );
	add_action( 'after_delete_post', __NAMESPACE__ . '\post_deleted', 10, 2 );
}

/**
 * Rechecks the paths of a new term.
 *
 * @internal
 *
 * @param int $term_id The term.
 */
function term_created( $term_id ): void {
	$term = get_term( $term_id );

	if ( $term instanceof WP_Term && is_taxonomy_viewable( $term->taxonomy ) ) {
		Changes\recheck( fn(): int => mark_archive_of( $term ) );
	}
}

/**
 * Notes a term that is about to be edited or deleted, to follow it afterwards if its URL changed.
 *
 * @internal
 *
 * @param int $term_id The term.
 */
function before_term_changes( $term_id ): void {
	$before = get_term( $term_id );
	if ( ! $before instanceof WP_Term || ! is_taxonomy_viewable( $before->taxonomy ) ) {
		return;
	}

	$children = get_term_children( $before->term_id, $before->taxonomy );
	$term_ids = array_merge( array( $before->term_id ), is_array( $children ) ? $children : array() );
	$follow   = function ( $changed_id ) use ( $before, $term_ids, &$follow ): void {
		if ( (int) $changed_id !== $before->term_id ) {
			return;
		}
		remove_action( 'saved_term', $follow );
		remove_action( 'delete_term', $follow );

		$after = get_term( $before->term_id );
		if ( ! $after instanceof WP_Term || $after->slug !== $before->slug || $after->parent !== $before->parent ) {
			terms_moved( $term_ids, $before->taxonomy );
		}
	};

	add_action( 'saved_term', $follow );
	add_action( 'delete_term', $follow );
}

/**
 * Rechecks all that depends on the URLs of terms.
 *
 * @internal
 *
 * @param int[]  $term_ids A term and those below it. Some may be gone.
 * @param string $taxonomy Their taxonomy.
 */
function terms_moved( array $term_ids, string $taxonomy ): void {
	$terms = array_filter( array_map( 'get_term', $term_ids ), fn( $term ): bool => $term instanceof WP_Term );

	Changes\recheck( fn(): int => Stale\mark_taken_by( 'term', $term_ids ) + Stale\mark_children_of_posts_in( $term_ids ) + array_sum( array_map( __NAMESPACE__ . '\mark_archive_of', $terms ) ) );
	rebuild_if_permalinks_have( "%$taxonomy%" );
}

/**
 * Marks the rows where a term's archive answers: core also finds it by its slug alone.
 *
 * @internal
 *
 * @param WP_Term $term The term.
 */
function mark_archive_of( WP_Term $term ): int {
	global $wp_rewrite;

	$link  = get_term_link( $term );
	$paths = array(
		is_string( $link ) ? Paths\from_url( $link ) : null,
		path_in( (string) $wp_rewrite->get_extra_permastruct( $term->taxonomy ), "%$term->taxonomy%", $term->slug ),
		path_in( (string) get_option( 'permalink_structure' ), "%$term->taxonomy%", $term->slug ),
	);

	return array_sum( array_map( 'Symlinks\Index\Stale\mark_under', array_unique( $paths ) ) );
}

/**
 * Rechecks the paths of an author's archive.
 *
 * @internal
 *
 * @param int $user_id The user, who may be gone.
 */
function author_changed( $user_id ): void {
	Changes\recheck(
		function () use ( $user_id ): int {
			$user  = get_userdata( $user_id );
			$paths = $user ? array( Paths\with_site_rewrite( fn() => Paths\from_url( get_author_posts_url( $user->ID ) ) ), path_in( (string) get_option( 'permalink_structure' ), '%author%', $user->user_nicename ) ) : array();

			return Stale\mark_taken_by( 'author', array( (int) $user_id ) ) + array_sum( array_map( 'Symlinks\Index\Stale\mark_under', $paths ) );
		}
	);
}

/**
 * Follows an author's new slug, on each of their sites.
 *
 * @internal
 *
 * @param int     $user_id The user.
 * @param WP_User $before  As they were.
 */
function profile_updated( $user_id, $before ): void {
	if ( get_the_author_meta( 'user_nicename', $user_id ) === $before->user_nicename ) {
		return;
	}

	foreach ( array_keys( get_blogs_of_user( $user_id ) ) as $site_id ) {
		$is_switched = get_current_blog_id() !== $site_id && switch_to_blog( $site_id );

		author_changed( $user_id );
		rebuild_if_permalinks_have( '%author%' );

		if ( $is_switched ) {
			restore_current_blog();
		}
	}
}

/**
 * Follows the date archives of a post that was published or withdrawn.
 *
 * @internal
 *
 * @param string  $new_status Its status.
 * @param string  $old_status The one before.
 * @param WP_Post $post       The post.
 */
function status_set( $new_status, $old_status, $post ): void {
	if ( $new_status !== $old_status && array_intersect( array( $new_status, $old_status ), Sources\published_statuses() ) ) {
		date_changed( $post );
	}
}

/**
 * Follows the date archives of a post that got another date or type.
 *
 * @internal
 *
 * @param int     $post_id Unused.
 * @param WP_Post $after   As it is.
 * @param WP_Post $before  As it was.
 */
function post_updated( $post_id, $after, $before ): void {
	if ( in_array( $before->post_status, Sources\published_statuses(), true ) && ( $after->post_date !== $before->post_date || $after->post_type !== $before->post_type ) ) {
		date_changed( $before );
		date_changed( $after );
	}
}

/**
 * Follows the date archives of a deleted post.
 *
 * @internal
 *
 * @param int     $post_id Unused.
 * @param WP_Post $post    As it was.
 */
function post_deleted( $post_id, $post ): void {
	status_set( '', $post->post_status, $post );
}

/**
 * Rechecks the widest period whose archive stands or falls with one post.
 *
 * @internal
 *
 * @param WP_Post $post A post that joined or left its date's archives.
 */
function date_changed( WP_Post $post ): void {
	if ( 'post' !== $post->post_type ) {
		return;
	}

	$date = array_map( 'intval', explode( '-', $post->post_date ) );

	foreach ( array( 'get_year_link', 'get_month_link', 'get_day_link' ) as $depth => $get_link ) {
		$period = array_slice( $date, 0, $depth + 1 );

		if ( ! Content::period_has_posts( $period, 'post', $post->ID ) ) {
			Changes\recheck( fn(): int => Stale\mark_under( Paths\with_site_rewrite( fn() => Paths\from_url( $get_link( ...$period ) ) ) ) );
			return;
		}
	}
}

/**
 * The path that a structure gives up to and including one tag.
 *
 * @internal
 *
 * @param string $structure A permalink structure.
 * @param string $tag       Such as `%category%`.
 * @param string $slug      What stands for it.
 */
function path_in( string $structure, string $tag, string $slug ): ?string {
	$start = strstr( $structure, $tag, true );

	return false === $start ? null : Paths\from_url( home_url( $start . $slug ) );
}

/**
 * Asks for a rebuild if posts' permalinks contain a tag whose value has changed: any number of them has moved.
 *
 * @internal
 *
 * @param string $tag Such as `%category%`.
 */
function rebuild_if_permalinks_have( string $tag ): void {
	global $wp_rewrite;

	$structures = array_column( array_intersect_key( $wp_rewrite->extra_permastructs, get_post_types() ), 'struct' );

	if ( str_contains( get_option( 'permalink_structure' ) . implode( ' ', $structures ), $tag ) ) {
		Settings\rebuild();
	}
}
