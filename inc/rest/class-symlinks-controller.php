<?php
/**
 * `symlinks/v1/symlinks`: lists symlinks, and adds or removes one.
 *
 * @internal
 */

namespace Symlinks\Rest;

use Symlinks\Bulk;
use Symlinks\Entries;
use Symlinks\Index;
use Symlinks\Index\Listing;
use Symlinks\Index\Row;
use Symlinks\Linking;
use Symlinks\Site;
use Symlinks\Visits;
use WP_Error;
use WP_REST_Controller;
use WP_REST_Request;
use WP_REST_Response;
use WP_REST_Server;

use function Symlinks\add_symlink;
use function Symlinks\remove_symlink;

defined( 'ABSPATH' ) || exit;

/** A symlink has no ID, so all three methods are on the collection's route. */
final class Symlinks_Controller extends WP_REST_Controller {
	public const ROUTE = '/symlinks/v1/symlinks';

	public function register_routes(): void {
		register_rest_route(
			'symlinks/v1',
			'/symlinks',
			array(
				array(
					'methods'             => WP_REST_Server::READABLE,
					'callback'            => array( $this, 'get_items' ),
					'permission_callback' => __NAMESPACE__ . '\can_list',
					'args'                => list_args(),
				),
				array(
					'methods'             => WP_REST_Server::CREATABLE,
					'callback'            => array( $this, 'create_item' ),
					'permission_callback' => __NAMESPACE__ . '\can_add',
					'args'                => add_args(),
				),
				array(
					'methods'             => WP_REST_Server::DELETABLE,
					'callback'            => array( $this, 'delete_item' ),
					'permission_callback' => __NAMESPACE__ . '\can_change',
					'args'                => remove_args(),
				),
				'schema' => array( $this, 'get_public_item_schema' ),
			)
		);
	}

	/** @return array<string, mixed> */
	public function get_item_schema(): array {
		return array(
			'$schema' => 'http://json-schema.org/draft-04/schema#',
			'title'   => 'symlink',
		) + symlink_schema();
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return WP_REST_Response|WP_Error
	 */
	public function get_items( $request ) {
		return Index\try_query( fn() => $this->get_page( $request ) )
			?? new WP_Error( 'symlinks_no_index', __( 'The index of symlinks could not be read.', 'symlinks' ), array( 'status' => 500 ) );
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return WP_REST_Response|WP_Error
	 */
	public function create_item( $request ) {
		$symlink = add_symlink( $request['post'], requested_entry( $request ) );
		if ( is_wp_error( $symlink ) ) {
			return $symlink;
		}

		// An entry that was only updated can have been visited.
		$row            = new Row();
		$row->post_id   = $request['post'];
		$row->entry_key = Entries\entry_key( Entries\parse_entries( array( $symlink ) )[0] );

		$symlink['post']       = $row->post_id;
		$symlink['last_visit'] = Visits\last_visits( array( $row ) )[ $row->id ];

		return new WP_REST_Response( $symlink, 201 );
	}

	/**
	 * @param WP_REST_Request<array<string, mixed>> $request
	 * @return WP_REST_Response|WP_Error
	 */
	public function delete_item( $request ) {
		if ( isset( $request['path'] ) === isset( $request['type'] ) ) {
			return new WP_Error( 'rest_invalid_param', __( 'Name the symlink either by its path, or by its type, slug and parent.', 'symlinks' ), array( 'status' => 400 ) );
		}

		$removed = remove_symlink( $request['post'], $request['path'] ?? requested_entry( $request ) );

		return is_wp_error( $removed ) ? $removed : new WP_REST_Response( array( 'deleted' => true ) );
	}

	/**
	 * One page of the collection, with core's paging headers.
	 *
	 * @return WP_REST_Response|WP_Error
	 */
	private function get_page( WP_REST_Request $request ) {
		$page     = $request['page'];
		$per_page = $request['per_page'];
		$offset   = ( $page - 1 ) * $per_page;

		list( $rows, $total ) = $this->get_listing( $request )->counted_page( isset( $request['post'] ) ? 'position' : '', false, $offset, $per_page );

		$pages = (int) ceil( $total / $per_page );
		if ( $page > $pages && $total > 0 ) {
			return new WP_Error( 'rest_invalid_page_number', __( 'The page number requested is larger than the number of pages available.', 'symlinks' ), array( 'status' => 400 ) );
		}

		// With `post`, the permission callback has checked that post.
		$response = new WP_REST_Response( $this->prepare_items( isset( $request['post'] ) ? $rows : Bulk\readable_rows( $rows ) ) );
		$base     = add_query_arg( urlencode_deep( $request->get_query_params() ), rest_url( self::ROUTE ) );

		$response->header( 'X-WP-Total', (string) $total );
		$response->header( 'X-WP-TotalPages', (string) $pages );

		if ( $page > 1 && $total > 0 ) {
			$response->link_header( 'prev', add_query_arg( 'page', $page - 1, $base ) );
		}
		if ( $page < $pages ) {
			$response->link_header( 'next', add_query_arg( 'page', $page + 1, $base ) );
		}

		return $response;
	}

	/** The symlinks that the request asks for, among those that the user may read. */
	private function get_listing( WP_REST_Request $request ): Listing {
		$search  = trim( (string) $request['search'] );
		$listing = isset( $request['post'] )
			? ( new Listing() )->of_post( $request['post'] )
			: Linking\readable_symlinks();

		$listing = isset( $request['post_type'] ) ? $listing->of_post_type( $request['post_type'] ) : $listing;
		$listing = $request['state'] ? $listing->in_states( $request['state'] ) : $listing;

		return '' === $search ? $listing : Bulk\search_listing( $listing, $search );
	}

	/**
	 * Rows as get_symlinks() gives them, plus `post` and `last_visit`, without a query for each post.
	 *
	 * @param list<Row> $rows
	 * @return list<array<string, mixed>>
	 */
	private function prepare_items( array $rows ): array {
		update_postmeta_cache( array_column( $rows, 'post_id' ) );

		$visits  = Visits\last_visits( $rows );
		$entries = array();
		$items   = array();

		foreach ( $rows as $row ) {
			$entries[ $row->post_id ] ??= Entries\get_entries( $row->post_id );

			$entry = $entries[ $row->post_id ][ $row->position ] ?? null;

			// A field's entry is not in the meta. Nor is a removed entry, while the index is out of date.
			if ( '' !== $row->source || ! $entry || Entries\entry_key( $entry ) !== $row->entry_key ) {
				$entry = array_filter(
					array(
						'type'   => $row->type,
						'parent' => $row->parent_id,
						'source' => $row->source,
					)
				);
			}

			$items[] = $entry + array_filter( array( 'redirect' => $row->redirect ) ) + array(
				'path'       => $row->path,
				'url'        => Site\path_to_url( $row->path ),
				'state'      => $row->state,
				'post'       => $row->post_id,
				'last_visit' => $visits[ $row->id ],
			);
		}//end foreach

		return $items;
	}
}
