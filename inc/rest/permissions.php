<?php
/**
 * Who may list, add and remove symlinks. The routes and the abilities share these checks.
 *
 * @internal
 */

namespace Symlinks\Rest;

use Symlinks\Bulk;
use Symlinks\Entries;
use WP_Error;
use WP_REST_Request;

defined( 'ABSPATH' ) || exit;

/** @return true|WP_Error */
function can_list( WP_REST_Request $request ) {
	$post_id      = (int) $request['post'];
	$has_overview = current_user_can( Bulk\CAPABILITY );

	if ( $has_overview && $post_id && ! get_post( $post_id ) ) {
		return no_such_post();
	}

	$may_edit = $post_id && Bulk\has_known_type( $post_id ) && current_user_can( 'edit_post', $post_id );

	return $may_edit || ( $has_overview && ( ! $post_id || Bulk\can_read( $post_id ) ) )
		? true
		: new WP_Error( 'symlinks_cannot_list', __( 'Sorry, you are not allowed to list these symlinks.', 'symlinks' ), array( 'status' => rest_authorization_required_code() ) );
}

/** @return true|WP_Error */
function can_add( WP_REST_Request $request ) {
	$permission = can_change( $request );
	$entry      = Entries\parse_entries( array( requested_entry( $request ) ) )[0] ?? null;

	// To build the Allow header, core also calls this for requests that have no entry.
	return is_wp_error( $permission ) || ! $entry ? $permission : Bulk\parent_permission_error( (int) $request['post'], $entry ) ?? true;
}

/** @return true|WP_Error */
function can_change( WP_REST_Request $request ) {
	$post_id = (int) $request['post'];

	// Bulk lets WP-CLI do anything without a user. A route needs one wherever it runs.
	if ( ! is_user_logged_in() ) {
		return new WP_Error( 'symlinks_cannot_edit', Bulk\edit_refusal( $post_id ), array( 'status' => 401 ) );
	}

	return $post_id && get_post( $post_id ) ? Bulk\edit_permission_error( $post_id ) ?? true : no_such_post();
}

/**
 * The parameters that are an entry's properties.
 *
 * @return array<string, mixed>
 */
function requested_entry( WP_REST_Request $request ): array {
	return array_intersect_key( $request->get_params(), entry_properties() );
}

function no_such_post(): WP_Error {
	return new WP_Error( 'symlinks_no_post', __( 'No such post', 'symlinks' ), array( 'status' => 404 ) );
}
