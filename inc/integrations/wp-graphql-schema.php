<?php
/**
 * WPGraphQL: the field `symlinks` and the argument `symlinkParent`.
 *
 * @internal
 */

namespace Symlinks\Integrations;

use Symlinks\Entries;
use Symlinks\Index\Row;

use function Symlinks\get_symlinks;

defined( 'ABSPATH' ) || exit;

function wpgraphql_register_field(): void {
	if ( ! function_exists( 'register_graphql_object_type' ) || ! function_exists( 'register_graphql_field' ) ) {
		return;
	}

	$field = fn( string $type, string $description ): array => compact( 'type', 'description' );

	register_graphql_object_type(
		'Symlink',
		array(
			'description' => __( 'An extra URL of a post.', 'symlinks' ),
			'fields'      => array(
				'type'     => $field( 'String', __( 'How the path is built: slug, parent or parent-slug.', 'symlinks' ) ),
				'slug'     => $field( 'String', __( 'The typed part of the path.', 'symlinks' ) ),
				'parent'   => $field( 'Int', __( 'The database ID of the post whose path comes first.', 'symlinks' ) ),
				'redirect' => $field( 'Int', __( '301 or 302, if it redirects to the permalink.', 'symlinks' ) ),
				'children' => $field( 'Boolean', __( 'Whether child pages answer below it.', 'symlinks' ) ),
				'source'   => $field( 'String', __( 'The meta key of the field that names the parent. Null for a symlink that was added by hand.', 'symlinks' ) ),
				'path'     => $field( 'String', __( 'The path relative to the home URL, without outer slashes.', 'symlinks' ) ),
				'uri'      => $field( 'String', __( 'The URL relative to the home URL, like the uri of a node.', 'symlinks' ) ),
				'url'      => $field( 'String', __( 'The full URL.', 'symlinks' ) ),
				'state'    => $field( 'String', __( 'Whether it is live, or why not.', 'symlinks' ) ),
			),
		)
	);

	register_graphql_field(
		'ContentNode',
		'symlinks',
		array(
			'type'        => array( 'list_of' => array( 'non_null' => 'Symlink' ) ),
			'description' => __( 'The extra URLs. Only those who may edit them see the ones that are not live.', 'symlinks' ),
			// phpcs:ignore WordPress.NamingConventions.ValidVariableName -- WPGraphQL's name.
			'resolve'     => fn( $node ): array => wpgraphql_visible_symlinks( (int) $node->databaseId ),
		)
	);
}

/** @return list<array<string, mixed>> */
function wpgraphql_visible_symlinks( int $node_id ): array {
	// A preview's node is a revision.
	$revised  = wp_is_post_revision( $node_id );
	$post_id  = $revised ? $revised : $node_id;
	$symlinks = $post_id ? get_symlinks( $post_id ) : array();

	if ( $symlinks && ! current_user_can( 'edit_post_meta', $post_id, Entries\KEY ) ) {
		$symlinks = wp_list_filter( $symlinks, array( 'state' => Row::LIVE ) );
	}

	$to_node = fn( array $symlink ): array => array(
		'parent'   => 'slug' === $symlink['type'] ? null : $symlink['parent'] ?? null,
		'children' => ! empty( $symlink['children'] ),
		'uri'      => str_replace( untrailingslashit( home_url() ), '', $symlink['url'] ),
	) + $symlink;

	return array_values( array_map( $to_node, $symlinks ) );
}

/**
 * Adds the argument to the `where` of every connection to posts.
 *
 * @param mixed $fields
 * @param mixed $type_name
 * @param mixed $config
 * @return mixed
 */
function wpgraphql_add_parent_argument( $fields, $type_name = '', $config = array() ) {
	if ( is_array( $fields ) && 'WP_Query' === ( $config['queryClass'] ?? null ) ) {
		$fields['symlinkParent'] = array(
			'type'        => 'ID',
			'description' => __( 'Only the posts with a live symlink under this post. Takes a database ID or a global ID.', 'symlinks' ),
		);
	}

	return $fields;
}

/**
 * @param mixed $query_args Those of WP_Query.
 * @param mixed $where      The connection's arguments.
 * @return mixed
 */
function wpgraphql_map_parent_argument( $query_args, $where = array() ) {
	$id = $where['symlinkParent'] ?? null;

	if ( is_array( $query_args ) && is_scalar( $id ) ) {
		// phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions -- A global ID is `post:412`, encoded.
		$parent_id = (int) ( is_numeric( $id ) ? $id : preg_replace( '/^post:/', '', (string) base64_decode( (string) $id, true ) ) );

		// An invalid ID must find no posts, so it becomes an ID that no post has.
		$query_args['symlink_parent'] = $parent_id > 0 ? $parent_id : PHP_INT_MAX;
	}

	return $query_args;
}
