<?php

namespace Symlinks\Tests;

/**
 * An editor with the Linked here panel of the page `/mba/`.
 */
abstract class LinkingTestCase extends TestCase {
	protected $mba;

	protected function setUp(): void {
		parent::setUp();
		$this->mba = $this->post( 'page', 'mba' );
		$this->act_as( 'editor' );
	}

	protected function ask( $path = '', $params = array() ) {
		$method   = in_array( $path, array( '', '/candidates' ), true ) ? 'GET' : 'POST';
		$response = $this->rest( $method, "/symlinks/v1/linked/$this->mba$path", $params );

		return $response->is_error() ? $response->get_status() : json_decode( wp_json_encode( $response->get_data() ), true );
	}

	protected function titles( $params = array() ) {
		return array_column( $this->ask( '', $params )['items'], 'title' );
	}

	protected function remove_first() {
		return $this->ask( '/remove', array( 'token' => $this->ask()['items'][0]['token'] ) );
	}

	protected function undo( $report ) {
		return $this->ask( '/undo', array( 'key' => $report['undo'] ) );
	}

	protected function lock( $post_id ) {
		update_post_meta( $post_id, '_edit_lock', time() . ':1' );
	}
}
