<?php
/**
 * What the public routes take and give, as JSON Schema. The abilities use the same schemas.
 *
 * @internal
 */

namespace Symlinks\Rest;

use Symlinks\Entries;
use Symlinks\Index\Listing;

defined( 'ABSPATH' ) || exit;

/**
 * @param string|string[]      $type
 * @param array<string, mixed> $keywords Further keywords of JSON Schema.
 * @return array<string, mixed>
 */
function property( $type, string $description, array $keywords = array() ): array {
	return compact( 'type', 'description' ) + $keywords;
}

/**
 * @param array<string, array<string, mixed>> $properties
 * @return array<string, mixed>
 */
function object_schema( array $properties ): array {
	return array( 'type' => 'object' ) + compact( 'properties' );
}

/** @return array<string, array<string, mixed>> */
function entry_properties(): array {
	$descriptions = array(
		'type'     => __( 'How the path is built: “slug” is a path from the home URL, “parent” is the parent’s path and the post’s own slug, and “parent-slug” is the parent’s path and the given slug.', 'symlinks' ),
		'slug'     => __( 'A path of one or more segments.', 'symlinks' ),
		'parent'   => __( 'The ID of the post whose path comes first.', 'symlinks' ),
		'redirect' => __( 'The status with which visitors are redirected to the permalink. Without it, the post is served at the symlink.', 'symlinks' ),
		'children' => __( 'Whether the post’s descendants answer below the symlink too.', 'symlinks' ),
	);

	$properties = Entries\schema()['items']['properties'];
	foreach ( $descriptions as $name => $description ) {
		$descriptions[ $name ] = $properties[ $name ] + compact( 'description' );
	}

	return $descriptions;
}

/** @return array<string, mixed> */
function symlink_schema(): array {
	$read_only  = array( 'readonly' => true );
	$properties = entry_properties();

	// Other code can have stored a slug that is too long.
	unset( $properties['slug']['maxLength'] );

	return object_schema(
		$properties + array(
			'source'     => property( 'string', __( 'For a symlink that comes from a field, the field’s meta key. Such a symlink is changed by editing the field.', 'symlinks' ), $read_only ),
			'path'       => property( 'string', __( 'The path from the home URL, without outer slashes. Empty if there is none.', 'symlinks' ), $read_only ),
			'url'        => property( 'string', __( 'The full URL. Empty if there is none.', 'symlinks' ), $read_only ),
			'state'      => property( 'string', __( 'Only a live symlink is served.', 'symlinks' ), $read_only + array( 'enum' => Listing::STATES ) ),
			'post'       => property( 'integer', __( 'The ID of the post that has the symlink.', 'symlinks' ) ),
			'last_visit' => property( 'string', __( 'The day of the last visit as YYYY-MM-DD, in the site’s time zone. Empty if none was recorded.', 'symlinks' ), $read_only ),
		)
	);
}

/** @return array<string, array<string, mixed>> */
function list_args(): array {
	$states = array(
		'type' => 'string',
		'enum' => Listing::STATES,
	);

	return array(
		'post'      => property( 'integer', __( 'Only the symlinks of the post with this ID.', 'symlinks' ), array( 'minimum' => 1 ) ),
		'post_type' => property( 'string', __( 'Only the symlinks of posts of this type.', 'symlinks' ) ),
		'state'     => property( 'array', __( 'Only symlinks in these states.', 'symlinks' ), array( 'items' => $states ) ),
		'search'    => property( 'string', __( 'Part of a path or of a post’s title, a URL at which a symlink answers, or a post’s permalink.', 'symlinks' ) ),
		'page'      => property( 'integer', __( 'Current page of the collection.', 'symlinks' ), counting_to( 100000000, 1 ) ),
		'per_page'  => property( 'integer', __( 'Maximum number of items to be returned in result set.', 'symlinks' ), counting_to( 100, 10 ) ),
	);
}

/** @return array<string, int> */
function counting_to( int $maximum, int $default ): array {
	return array( 'minimum' => 1 ) + compact( 'maximum', 'default' );
}

/** @return array<string, array<string, mixed>> */
function add_args(): array {
	$args = post_arg() + entry_properties();

	$args['type']['required'] = true;

	return $args;
}

/** @return array<string, array<string, mixed>> */
function remove_args(): array {
	$path = property( 'string', __( 'The symlink’s path or URL. For a symlink that has no path, give its type, slug and parent instead.', 'symlinks' ) );

	return post_arg() + compact( 'path' ) + wp_array_slice_assoc( entry_properties(), array( 'type', 'slug', 'parent' ) );
}

/** @return array<string, array<string, mixed>> */
function post_arg(): array {
	$keywords = array(
		'minimum'  => 1,
		'required' => true,
	);

	return array( 'post' => property( 'integer', __( 'The ID of the post that has the symlink.', 'symlinks' ), $keywords ) );
}

/** @return array<string, array<string, mixed>> */
function resolve_args(): array {
	return array( 'path' => property( 'string', __( 'A path relative to the home URL, or a full URL of this site.', 'symlinks' ), array( 'required' => true ) ) );
}

/** @return array<string, mixed> */
function resolved_schema(): array {
	return object_schema(
		array(
			'id'       => property( 'integer', __( 'The ID of the post that answers at the path.', 'symlinks' ) ),
			'type'     => property( 'string', __( 'The post’s type.', 'symlinks' ) ),
			'parent'   => property( 'integer', __( 'The ID of the parent that the symlink is under, or 0.', 'symlinks' ) ),
			'link'     => property( 'string', __( 'The post’s permalink. For a media item, the URL of its file.', 'symlinks' ) ),
			'redirect' => property( array( 'integer', 'null' ), __( 'The status with which the path redirects to the link, or null if the post is served there.', 'symlinks' ) ),
			'term'     => property( 'integer', __( 'The ID of the term that the path is under, or 0.', 'symlinks' ) ),
		)
	);
}
