<?php

namespace Symlinks\Tests;

use Symlinks\Index;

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

	public function test_the_column_marks_redirects_trees_and_symlinks_from_fields() {
		update_option( 'symlinks_parent_fields', array( 'programs' ) );
		$mba      = $this->post( 'page', 'mba' );
		$handbook = $this->post( 'page', 'handbook', array( slug( 'old', 301 ), tree( slug( 'guide' ) ) ), array( 'meta_input' => array( 'programs' => array( $mba, $this->post( 'page', 'law' ) ) ) ) );
		$this->in_admin( 'Symlinks\rebuild_index();' );
		$this->log_in( 'editor' );

		$this->assertSame(
			'/old/ Redirects (301) /guide/ Includes child pages /mba/handbook/ From the field “programs” 1 more',
			$this->cells( array( 'post_type' => 'page' ) )[ $handbook ]
		);
	}

	public function test_the_symlink_that_the_list_is_filtered_by_comes_first() {
		$mba    = $this->post( 'page', 'mba' );
		$course = $this->post( 'course', 'fin', array( slug( 'a' ), slug( 'b' ), slug( 'c' ), under( $mba ) ) );
		$this->log_in( 'editor' );

		$this->assertSame( array( $course => '/mba/fin/ /a/ /b/ 1 more' ), $this->cells( array( 'linked_under' => $mba ) ) );

		$quick_edit = array(
			'action'       => 'inline-save',
			'post_ID'      => $course,
			'post_type'    => 'course',
			'screen'       => 'edit-course',
			'post_view'    => 'list',
			'_status'      => 'publish',
			'_inline_edit' => wp_create_nonce( 'inlineeditnonce' ),
		);
		$row        = $this->request( '/wp-admin/admin-ajax.php', $quick_edit, array( 'Referer: ' . admin_url( "edit.php?post_type=course&linked_under=$mba" ) ) )->body;
		$this->assertStringContainsString( '/mba/fin//a/', wp_strip_all_tags( $row ) );
	}

	public function test_an_author_cannot_tell_that_a_private_post_is_linked() {
		$hub = $this->post( 'course', 'hub', null, array( 'post_author' => $this->log_in( 'author' ) ) );
		$this->post( 'course', 'secret', array( under( $hub ) ), array( 'post_status' => 'private' ) );
		$traces = '/Parent of|data-symlinks-urls|id="symlinks-filter"/';
		$editor = fn() => $this->request( "/wp-admin/post.php?action=edit&post=$hub" )->body;

		$this->assertSame( 0, preg_match_all( $traces, $this->screen( array( 'all_posts' => 1 ) )->body ) );
		$this->assertStringContainsString( "\"emptyParent\":$hub", $editor() );

		$this->log_in( 'editor' );
		$this->assertSame( 3, preg_match_all( $traces, $this->screen( array() )->body ) );
		$this->assertStringContainsString( '"emptyParent":null', $editor() );
	}

	public function test_without_the_table_linking_gives_a_clear_error() {
		$this->expect_database_errors();
		$mba    = $this->post( 'page', 'mba' );
		$course = $this->post( 'course', 'fin' );
		$this->log_in( 'editor' );
		$this->mu_plugin( "add_filter( 'query', fn( \$sql ) => preg_replace( '/^CREATE TABLE.*/s', 'SELECT 1 FROM denied', \$sql ) );" );
		Index\drop_tables();
		$this->visit( '/nothing/' );

		$message = 'The database table for symlinks cannot be used';
		$nonce   = array( 'X-WP-Nonce: ' . wp_create_nonce( 'wp_rest' ) );
		$route   = "/wp-json/symlinks/v1/linked/$mba";

		$this->assertStringContainsString( $message, $this->link( array( $course ), $mba ) );
		$this->assertStringContainsString( $message, $this->request( "$route/add", "{\"posts\":[$course]}", $nonce )->body );
		$this->assertStringContainsString( $message, $this->request( $route, null, $nonce )->body );
		$this->assertSame( 200, $this->request( "/wp-admin/post.php?action=edit&post=$mba" )->status );
		$this->assertSame( array(), $this->entries( $course ) );
	}

	public function test_the_bulk_action_obeys_can_link_under() {
		$course = $this->post( 'course', 'fin' );
		$this->log_in( 'editor' );
		$this->mu_plugin( 'add_filter( "symlinks/can_link_under", "__return_false" );' );

		$this->assertStringContainsString( 'You may not link posts under this parent.', $this->link( array( $course ), $this->post( 'page', 'mba' ) ) );
		$this->assertSame( array(), $this->entries( $course ) );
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

		$this->assertContains( $few[0], array( '5', '6' ), 'Pages take one more query, for their descendants.' );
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
		$list = $this->screen( array( 'linked_under' => $secret ) )->body;
		$this->assertMatchesRegularExpression( "/#$secret\s*<\/option>/", $list );
		$this->assertStringNotContainsString( 'secret-plan', $list );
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

		$list = $this->screen( array( 'post_type' => 'ledger' ) )->body;
		$this->assertStringContainsString( "id=\"post-$entry\"", $list );
		$this->assertDoesNotMatchRegularExpression( '/column-symlinks|symlinks_link|posts-list\.js/', $list );
	}
}
