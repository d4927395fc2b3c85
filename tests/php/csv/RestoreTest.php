<?php

namespace Symlinks\Tests;

require_once __DIR__ . '/../admin/BulkTestCase.php';

/**
 * An export reproduces the symlinks on another site, or says which it could not.
 */
class RestoreTest extends BulkTestCase {
	protected function setUp(): void {
		parent::setUp();
		$this->act_as( 'editor' );
	}

	private function export_from_elsewhere() {
		return str_replace( home_url(), 'https://example.org', $this->export() );
	}

	/** Turns posts into unrelated ones that have their IDs. */
	private function replace( ...$post_ids ) {
		foreach ( $post_ids as $post_id ) {
			delete_post_meta( $post_id, 'symlinks' );
			$this->update(
				$post_id,
				array(
					'post_name'  => "other-$post_id",
					'post_title' => "Other $post_id",
				)
			);
		}
	}

	/** @dataProvider structures_with_ids */
	public function test_posts_and_parents_are_found_by_type_and_slug( $structure ) {
		$build = function () {
			$ids['school'] = $this->post( 'page', 'école' );
			$ids['mba']    = $this->post( 'page', 'mba', null, array( 'post_parent' => $ids['school'] ) );
			$ids['sale']   = $this->post( 'post', 'sale' );
			$ids['draft']  = $this->post(
				'post',
				'',
				null,
				array(
					'post_status' => 'draft',
					'post_title'  => 'Sale',
				)
			);
			$ids['later']  = $this->post(
				'course',
				'sale',
				null,
				array(
					'post_status' => 'future',
					'post_date'   => '2099-01-01 00:00:00',
				)
			);

			return $ids;
		};
		$wants = fn( $ids ) => array(
			'sale'  => array( slug( 'offer' ), under( $ids['mba'] ), under( $ids['draft'], 'x' ) ),
			'draft' => array( slug( 'soon' ) ),
			'later' => array( slug( 'later' ) ),
		);

		$this->post( 'page', 'mba' );
		$old = $build();
		foreach ( $wants( $old ) as $name => $entries ) {
			$this->set_symlinks( $old[ $name ], $entries );
		}
		$this->set_permalinks( $structure );
		$file = $this->export_from_elsewhere();

		$this->replace( ...array_values( $old ) );
		$new = $build();

		$this->assertCount( 5, preg_grep( '/^add /', $this->import( $file ) ) );
		foreach ( $wants( $new ) as $name => $entries ) {
			$this->assertEquals( $entries, $this->entries( $new[ $name ] ), $name );
			$this->assertSame( array(), $this->entries( $old[ $name ] ), $name );
		}
	}

	public function structures_with_ids() {
		return array( array( '' ), array( '/archives/%post_id%' ) );
	}

	public function test_a_row_is_refused_if_its_post_or_parent_cannot_be_told() {
		$draft  = fn( $title, $entries = null ) => $this->post(
			'post',
			'',
			$entries,
			array(
				'post_status' => 'draft',
				'post_title'  => $title,
			)
		);
		$gone   = $draft( 'Gone', array( slug( 'a' ) ) );
		$twin   = $draft( 'Twin', array( slug( 'b' ) ) );
		$parent = $this->post( 'page', 'deleted' );
		$draft( 'Twin' );
		$this->post( 'post', 'one', array( under( $parent ), under( $gone ) ) );
		wp_delete_post( $parent, true );

		$file = $this->export_from_elsewhere();
		$this->assertSame( 'Already there', $this->import( $this->export() )[3], 'On the same site, the ID tells two drafts apart.' );
		$this->replace( $gone );
		$this->set_symlinks( $twin, array() );

		$this->assertSame(
			array(
				2 => 'No post has the type and slug “post:gone”',
				3 => 'Several posts have the type and slug “post:twin”. Empty that cell, and name the post by its path or its ID on this site',
				4 => 'The parent was deleted or could not be read when it was exported. Name it by its path',
				5 => 'No post has the type and slug “post:gone”',
			),
			$this->import( $file )
		);
	}

	public function test_a_changed_post_cell_is_not_ignored() {
		$one  = $this->post( 'post', 'one', array( slug( 'a' ) ) );
		$two  = $this->post( 'post', 'two' );
		$file = str_replace( "\n/one/", "\n/two/", $this->export() );
		$this->set_symlinks( $one, array() );

		$this->assertStringStartsWith( 'The post at /two/ is not “post:one”', $this->import( $file )[2] );

		$this->import( str_replace( 'post:one', '', $file ) );
		$this->assertServes( $two, '/a/' );
	}

	public function test_blocked_entries_are_kept_with_their_former_paths() {
		$team = $this->post( 'page', 'team' );
		$ann  = $this->post( 'post', 'ann', array( under( $team ) ) );
		$soon = $this->post( 'post', 'soon', array( slug( 'feed' ) ), array( 'post_status' => 'draft' ) );
		$this->update( $team, array( 'post_name' => 'crew' ) );

		$while_live = $this->export_from_elsewhere();
		$this->post( 'page', 'ann', null, array( 'post_parent' => $team ) );

		foreach ( array( $this->export_from_elsewhere(), $while_live ) as $file ) {
			array_map( 'delete_post_meta', array( $ann, $ann, $soon ), array( 'symlinks', '_symlinks_former_paths', 'symlinks' ) );
			$this->assertSame( array(), $this->index() );

			$this->assertSame( array( 'add crew/ann', 'add feed' ), array_values( $this->import( $file ) ) );
			$this->assertStates( array( 'taken' ), $ann );
			$this->assertRedirects( '/ann/', '/team/ann/' );
			$this->assertSame( array( 'Already there', 'Already there' ), array_values( $this->import( $file ) ) );
		}
	}

	public function test_an_export_of_the_first_format_imports() {
		$mba  = $this->post( 'page', 'mba' );
		$tax  = $this->post( 'course', 'tax' );
		$soon = $this->post( 'post', 'soon', null, array( 'post_status' => 'draft' ) );

		$this->import(
			"\xEF\xBB\xBFpost,type,slug,parent,redirect,url,state\r\n"
			. "/courses/tax/,slug,/007,,302,https://example.org/007/,live\r\n"
			. "/courses/tax/,parent-slug,core/tax,/mba/,,https://example.org/mba/core/tax/,live\r\n"
			. "$soon,slug,later,,,https://example.org/later/,unpublished\r\n"
		);

		$this->assertEquals( array( slug( '007', 302 ), under( $mba, 'core/tax' ) ), $this->entries( $tax ) );
		$this->assertSame( array( slug( 'later' ) ), $this->entries( $soon ) );
	}

	public function test_an_export_of_the_second_format_imports() {
		$mba  = $this->post( 'page', 'mba' );
		$book = $this->post( 'page', 'book' );

		// The second row is from a site with plain permalinks.
		$this->import(
			"\xEF\xBB\xBFpost,type,slug,parent,redirect,url,state,children,former_paths\r\n"
			. "/book/,parent,,/mba/,,https://example.org/mba/book/,live,1,/emba/book /old/book\r\n"
			. "$book,parent-slug,rules,$mba,301,,live,,\r\n"
		);

		$this->assertEquals( array( tree( under( $mba ) ), under( $mba, 'rules', 301 ) ), $this->entries( $book ) );
		$this->assertRedirects( '/mba/book/', '/emba/book/' );
	}

	public function test_the_manuals_examples_are_what_is_written_and_read() {
		preg_match_all( '/```csv\n(.*?)```/s', file_get_contents( dirname( __DIR__, 3 ) . '/docs/import-export.md' ), $found );
		$export = str_replace( 'https://example.com', home_url(), $found[1][0] );

		$this->post( 'course', 'fin-200' );
		$this->post( 'page', 'handbook' );
		$this->post( 'page', 'mba', null, array( 'post_parent' => $this->post( 'page', 'programs' ) ) );
		$this->import( $export );

		$this->assertSame( "\xEF\xBB\xBF" . str_replace( "\n", "\r\n", $export ), $this->export() );
	}
}
