<?php

namespace Symlinks\Tests;

final class AttachmentStatesTest extends TestCase {
	public function test_an_attachments_state_follows_the_post_that_it_is_attached_to() {
		$report = $this->post( 'post', 'report', null, array( 'post_status' => 'draft' ) );
		$file   = wp_insert_attachment( array( 'post_title' => 'A file' ), 'report.pdf', $report );
		$this->set_symlinks( $file, array( slug( 'annual' ) ) );
		$indexed = fn() => array_column( $this->index(), 'redirect', 'state' );

		$this->assertSame( array( 'unpublished' => '302' ), $indexed() );

		$this->update( $report, array( 'post_status' => 'publish' ) );
		$this->assertSame( array( 'live' => '302' ), $indexed() );

		wp_trash_post( $report );
		$this->assertSame( array( 'unpublished' => '302' ), $indexed() );

		$this->in_admin( "wp_delete_post( $report, true );" );
		$this->visit( '/' );
		$this->assertSame( array( 'live' => '302' ), $indexed() );
	}
}
