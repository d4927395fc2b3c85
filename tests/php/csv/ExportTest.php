<?php

namespace Symlinks\Tests;

require_once __DIR__ . '/../admin/BulkTestCase.php';

class ExportTest extends BulkTestCase {
	protected function setUp(): void {
		parent::setUp();
		$this->act_as( 'editor' );
	}

	/** The rows without the types and slugs, and without `children` and `former_paths` where both are empty. */
	private function lines() {
		return array_slice( preg_split( '/(?:,,)?,[^,]*,[^,]*\r\n/', str_replace( home_url(), '', $this->export() ) ), 1, -1 );
	}

	public function test_the_download_is_a_csv_file_that_excel_reads_as_utf8() {
		$this->post( 'post', 'чай', array( slug( 'thé' ) ) );
		$this->log_in( 'editor' );

		$response = $this->request( '/wp-admin/tools.php?page=symlinks&action=export&_wpnonce=' . wp_create_nonce( 'symlinks-export' ) );

		$this->assertSame( 'text/csv; charset=utf-8', $response->type );
		$this->assertSame( "\xEF\xBB\xBFpost,type,slug,parent,redirect,url,state,children,former_paths,post_type_and_slug,parent_type_and_slug\r\n/чай/,slug,thé,,," . home_url( '/th%C3%A9/' ) . ",live,,,post:чай,\r\n", $response->body );
	}

	public function test_posts_go_by_path_and_by_id_where_there_is_none() {
		$mba   = $this->post( 'page', 'mba' );
		$draft = $this->post( 'page', 'soon', array( slug( 'later' ) ), array( 'post_status' => 'draft' ) );
		$this->post( 'course', 'tax', array( under( $mba ), under( $mba, 'core/tax', 302 ), under( $draft ) ) );

		$this->assertSame(
			array(
				"$draft,slug,later,,,/later/,unpublished",
				'/courses/tax/,parent,,/mba/,,/mba/tax/,live',
				'/courses/tax/,parent-slug,core/tax,/mba/,302,/mba/core/tax/,live',
				"/courses/tax/,parent,,$draft,,,orphaned",
			),
			$this->lines()
		);
	}

	public function test_the_file_restores_everything_on_a_copy_with_other_ids() {
		$build = fn() => array( $this->post( 'post', 'early' ), $this->post( 'page', 'mba' ), $this->post( 'course', 'tax' ) );
		$wants = fn( $mba ) => array( under( $mba ), under( $mba, 'core/tax', 302 ), slug( 'shared', 301 ) );

		list( $early, $mba, $tax ) = $build();
		$this->set_symlinks( $tax, $wants( $mba ) );
		$this->set_symlinks( $early, array( slug( 'shared' ) ) );
		$file = str_replace( home_url(), 'https://example.org', $this->export() );

		array_map( fn( $post_id ) => wp_delete_post( $post_id, true ), array( $early, $mba, $tax ) );
		list( $early, $mba, $tax ) = $build();

		$this->import( $file );

		$this->assertStates( array( 'duplicate' ), $early );
		$this->assertStates( array( 'live', 'live', 'live' ), $tax );
		$this->assertEquals( $wants( $mba ), $this->entries( $tax ) );
	}

	public function test_trees_and_former_paths_survive_a_move_to_a_copy() {
		$team = $this->post( 'page', 'team' );
		$book = $this->post( 'page', 'book', array( under( $team ) + array( 'children' => true ) ) );
		$rule = $this->post( 'page', 'rule', null, array( 'post_parent' => $book ) );
		$this->update( $team, array( 'post_name' => 'crew' ) );
		$this->update( $team, array( 'post_name' => 'people' ) );
		$this->assertSame( array( '/book/,parent,,/people/,,/people/book/,live,1,/team/book /crew/book' ), $this->lines() );

		$file = $this->export();
		$this->set_symlinks( $book, array() );
		delete_post_meta( $book, '_symlinks_former_paths' );
		$this->assertSame( array(), $this->index() );

		$this->assertSame( array( 2 => 'add people/book' ), $this->import( $file ) );
		$this->assertServes( $rule, '/people/book/rule/' );
		$this->assertRedirects( '/people/book/', '/team/book/' );

		// The entry is there, as after an import of an older export.
		delete_post_meta( $book, '_symlinks_former_paths' );
		$this->assertSame( array( 2 => 'add people/book' ), $this->import( $file ) );
		$this->assertSame( array( 2 => 'Already there' ), $this->import( $file ) );
		$this->assertCount( 1, $this->entries( $book ) );
		$this->assertRedirects( '/people/book/', '/crew/book/' );
	}

	public function test_a_path_that_two_posts_have_left_goes_with_the_last() {
		$team = $this->post( 'page', 'team' );
		foreach ( array( 'ann', 'bob' ) as $name ) {
			$this->post( 'post', $name, array( under( $team, 'lead' ) ) );
			$this->update( $team, array( 'post_name' => "was-$name" ) );
			$team = $this->post( 'page', 'team' );
		}

		$this->assertSame( array( 1 ), array_keys( preg_grep( '#/team/lead$#', $this->lines() ) ) );
	}

	public function test_a_drafts_id_does_not_attach_to_a_published_post_of_another_site() {
		$post    = $this->post( 'post', 'one' );
		$page    = $this->post( 'page', 'two' );
		$draft   = $this->post( 'post', 'soon', null, array( 'post_status' => 'draft' ) );
		$results = $this->import(
			"post,type,slug,parent,redirect,url,state\n$post,slug,a,,,https://example.org/a/,unpublished\n/one/,parent,,$page,,,orphaned\n"
			. "$draft,slug,b,,,https://example.org/b/,unpublished\n$post,slug,c,,," . home_url( '/c/' ) . ",unpublished\n$post,slug,d,,,,"
		);

		$this->assertStringStartsWith( "Post $post was not published", $results[2] );
		$this->assertStringStartsWith( "Post $page was not published", $results[3] );
		$this->assertSame( array( 'add b', 'add c', 'add d' ), array_slice( $results, 2 ) );
	}

	public function test_what_a_spreadsheet_would_run_or_convert_stays_text_and_imports_back() {
		$cells   = array(
			'=1+1'        => "'=1+1",
			'+a'          => "'+a",
			'-1'          => "'-1",
			'@a'          => "'@a",
			"'=a"         => "''=a",
			"'tis"        => "'tis",
			'a;=1'        => '"a;=1"',
			'"q",b\\'     => '"""q"",b\\"',
			'007'         => '/007',
			'1999/05'     => '/1999/05',
			'march-1'     => '/march-1',
			'1999/05/old' => '1999/05/old',
		);
		$entries = array_map( fn( $slug ) => slug( (string) $slug ), array_keys( $cells ) );
		$post    = $this->post( 'post', 'one', $entries );
		$file    = $this->export();

		foreach ( $cells as $cell ) {
			$this->assertStringContainsString( "\n/one/,slug,$cell,,,", $file );
		}

		$this->set_symlinks( $post, array() );
		$this->import( $file );
		$this->assertSame( $entries, $this->entries( $post ) );
	}

	public function test_the_meta_is_exported_even_where_the_index_is_behind() {
		$this->set_symlinks_by_sql( $this->post( 'post', 'one', array( slug( 'old' ) ) ), array( slug( '/New/' ), slug( 'feed' ) ) );

		$this->assertSame( array( '/one/,slug,new,,,/new/,live', '/one/,slug,feed,,,/feed/,taken' ), $this->lines() );
	}

	public function test_entries_from_a_field_are_left_out() {
		$mba = $this->post( 'page', 'mba' );
		$tax = $this->post( 'course', 'tax', array( slug( 'own' ) ) );
		$law = $this->post( 'course', 'law' );
		$this->in_admin( "update_option( 'symlinks_parent_fields', array( 'program' ) ); add_post_meta( $tax, 'program', $mba ); add_post_meta( $law, 'program', $mba );" );
		$this->assertServes( $tax, '/mba/tax/' );
		$this->assertServes( $law, '/mba/law/' );

		$this->assertSame( array( '/courses/tax/,slug,own,,,/own/,live' ), $this->lines() );
		$this->assertSame( $this->export(), $this->wp( array( 'symlinks', 'export', '--state=live' ) )->out );
	}

	public function test_no_post_is_lost_between_batches() {
		$this->many_posts( 'c', 260, fn( $number ) => array( slug( "p-$number" ) ) );

		$this->assertSame( array_map( fn( $number ) => "/courses/c-$number/,slug,p-$number,,,/p-$number/,live", range( 1, 260 ) ), $this->lines() );
	}
}
