<?php

namespace Symlinks\Tests;

require_once dirname( __DIR__ ) . '/admin/BulkTestCase.php';

final class PostsListTest extends BulkTestCase {
	private function screen( $params ) {
		return $this->request( '/wp-admin/edit.php?' . http_build_query( $params + array( 'post_type' => 'course' ) ) );
	}

	/** The text of the Symlinks cells, by post ID. */
	private function cells( $params = array() ) {
		preg_match_all( '#<tr id="post-(\d+)".*?<td class=.symlinks [^>]*>(.*?)</td>#s', $this->screen( $params )->body, $found );

		return array_combine( $found[1], array_map( fn( $html ) => trim( wp_strip_all_tags( str_replace( '</li>', ' ', $html ) ) ), $found[2] ) );
	}

	/** Runs the bulk action, and gives the page that follows. */
	private function link( $post_ids, $parent, $nonce = null ) {
		$response = $this->screen(
			array(
				'action'           => 'symlinks_link',
				'post'             => $post_ids,
				'symlinks_parent'  => $parent,
				'_wpnonce'         => $nonce ?? wp_create_nonce( 'bulk-posts' ),
				'_wp_http_referer' => '/wp-admin/edit.php?post_type=course',
			)
		);

		return 302 === $response->status ? $this->request( strstr( $response->location, '/wp-admin/' ) )->body : $response->status;
	}

	public function test_the_column_shows_paths_states_and_what_depends_on_a_post() {
		$hub    = $this->post( 'course', 'hub' );
		$many   = $this->post( 'course', 'many', array( under( $hub ), slug( 'courses/hub' ), slug( 'c' ), slug( 'd' ), slug( 'e' ) ) );
		$none   = $this->post( 'course', 'none' );
		$secret = $this->post( 'course', 'secret', array( slug( 'launch' ) ), array( 'post_status' => 'draft' ) );
		$this->log_in( 'author' );

		$this->assertEquals(
			array(
				$hub    => 'Parent of 1 URL',
				$many   => '/courses/hub/many/ /courses/hub/ &mdash; Taken /c/ 2 more',
				$none   => '&mdash;No symlinks',
				$secret => '&mdash;',
			),
			$this->cells( array( 'all_posts' => 1 ) )
		);
	}

	/**
	 * @testWith ["course"]
	 *           ["page"]
	 */
	public function test_no_row_costs_a_query( $post_type ) {
		$this->log_in( 'editor' );
		$this->mu_plugin( 'add_filter( "query", function ( $sql ) { $GLOBALS["seen"][] = $sql; return $sql; } ); add_action( "admin_footer", fn() => print "[ours " . count( preg_grep( "/symlinks_index/", $GLOBALS["seen"] ) ) . " all " . count( $GLOBALS["seen"] ) . "]" );' );
		$mba     = $this->post( 'page', 'mba' );
		$add     = fn( $number ) => $this->post( $post_type, "unit-$number", array( under( $mba ), slug( 'mba' ) ) );
		$queries = function () use ( $post_type ) {
			// The first visit fills caches, and flushes the rules.
			$this->screen( compact( 'post_type' ) );
			preg_match( '/\[ours (\d+) all (\d+)\]/', $this->screen( compact( 'post_type' ) )->body, $found );

			return array_slice( $found, 1 );
		};

		array_map( $add, array( 1, 2 ) );
		$few = $queries();
		array_map( $add, range( 3, 10 ) );

		$this->assertSame( '3', $few[0] );
		$this->assertSame( $few, $queries() );
	}

	public function test_the_filter_finds_all_that_is_under_a_parent_and_names_no_secret_one() {
		$mba    = $this->post( 'page', 'mba' );
		$secret = $this->post( 'page', 'secret-plan', null, array( 'post_status' => 'draft' ) );
		$twice  = $this->post( 'course', 'twice', array( under( $mba ), under( $mba, 'again' ) ) );
		$draft  = $this->post( 'course', 'draft', array( under( $mba ) ), array( 'post_status' => 'draft' ) );
		$this->post( 'course', 'other', array( under( $secret ) ) );

		$this->log_in( 'editor' );
		$this->assertEqualsCanonicalizing( array( $twice, $draft ), array_keys( $this->cells( array( 'linked_under' => $mba ) ) ) );
		$this->assertCount( 3, $this->cells( array( 'linked_under' => array( 'junk' ) ) ) );
		$this->assertMatchesRegularExpression( '#secret-plan\s*</option>#', $this->screen( array() )->body );

		$this->log_in( 'author' );
		$this->assertStringNotContainsString( 'secret-plan', $this->screen( array( 'linked_under' => $secret ) )->body );
	}

	public function test_the_bulk_action_says_what_it_added_and_what_it_skipped() {
		$mba    = $this->post( 'page', 'mba' );
		$others = $this->post( 'course', 'others', null, array( 'post_title' => '1 &lt; 2' ) );
		$mine   = $this->post( 'course', 'mine', null, array( 'post_author' => $this->log_in( 'author' ) ) );

		$this->assertSame( 403, $this->link( array( $mine ), $mba, 'wrong' ) );
		$this->assertStringContainsString( 'Choose a parent first', $this->link( array( $mine ), '' ) );
		$this->assertSame( array(), $this->entries( $mine ) );

		$page = $this->link( array( $mine, $others ), $mba );
		$this->assertStringContainsString( '1 post linked under “mba”.', $page );
		$this->assertStringContainsString( '1 &lt; 2</span></strong> &mdash; You may not edit', $page );
		$this->assertServes( $mine, '/mba/mine/' );
		$this->assertSame( array(), $this->entries( $others ) );
	}

	public function test_a_type_without_symlinks_is_left_alone() {
		$entry = $this->post( 'ledger', 'entry' );
		$this->log_in( 'editor' );
		$editor = $this->request( "/wp-admin/post.php?action=edit&post=$entry" );

		$this->assertSame( array( 200, false ), array( $editor->status, str_contains( $editor->body, 'linked-here' ) ) );
		$this->assertDoesNotMatchRegularExpression( '/column-symlinks|symlinks_link|posts-list\.js/', $this->screen( array( 'post_type' => 'ledger' ) )->body );
	}
}
