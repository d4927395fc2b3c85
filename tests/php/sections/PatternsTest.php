<?php

namespace Symlinks\Tests;

use WP_Block_Patterns_Registry;

/**
 * The course `fin` and the handbook's tree are under `mba`.
 */
final class PatternsTest extends TestCase {
	private $mba;

	protected function setUp(): void {
		parent::setUp();

		$this->mba = $this->post( 'page', 'mba' );
		$this->post( 'course', 'fin', array( under( $this->mba ) ) );
		$top = $this->post( 'page', 'handbook', array( tree( under( $this->mba ) ) ) );
		$this->post( 'page', 'rules', null, array( 'post_parent' => $top ) );
		$this->post( 'page', 'fees', null, array( 'post_parent' => $top ) );
		$this->observe( "return do_blocks( get_option( 'test_template' ) );" );
	}

	private static function pattern( $name ) {
		return WP_Block_Patterns_Registry::get_instance()->get_registered( "symlinks/$name" )['content'];
	}

	/** The headings and the links' paths on a page with this template. */
	private function outline( $path, $template ) {
		update_option( 'test_template', $template );
		preg_match_all( '#(?|<h2.*?>(.*?)<|href="(.*?)")#', str_replace( home_url(), '', $this->visit( $path )->seen ), $found );

		return implode( ' ', $found[1] );
	}

	public function test_the_navigation_shows_the_way_up_down_and_sideways_and_nothing_outside_a_section() {
		$navigation = self::pattern( 'section-navigation' );
		$list       = 'In this section /mba/fin/ /mba/handbook/';

		$this->assertSame( $list, $this->outline( '/mba/', $navigation ) );
		$this->assertSame( "/mba/ $list", $this->outline( '/mba/fin/', $navigation ) );
		$this->assertSame( "/mba/ Pages /mba/handbook/fees/ /mba/handbook/rules/ $list", $this->outline( '/mba/handbook/', $navigation ) );
		$this->assertSame( "/mba/handbook/ $list", $this->outline( '/mba/handbook/fees/', $navigation ) );

		foreach ( array( '/', '/handbook/', '/handbook/fees/', '/courses/', '/courses/fin/', '/no-such-page/' ) as $path ) {
			$this->assertSame( '', $this->outline( $path, $navigation ), $path );
		}
	}

	public function test_child_pages_are_listed_outside_a_tree_too() {
		$this->assertSame( 'Pages /handbook/fees/ /handbook/rules/', $this->outline( '/handbook/', self::pattern( 'child-pages' ) ) );
		$this->assertSame( '', $this->outline( '/mba/fin/', self::pattern( 'child-pages' ) ) );
	}

	public function test_a_templates_list_yields_to_the_same_list_in_the_content() {
		$list   = self::pattern( 'section-list' );
		$own    = str_replace( 'In this section', 'Ours', $list );
		$synced = $this->post( 'wp_block', 'list', null, array( 'post_content' => $own ) );
		$cases  = array(
			"<!-- wp:group --><div>$own</div><!-- /wp:group -->" => 'Ours /mba/fin/ /mba/handbook/',
			"<!-- wp:block {\"ref\":$synced} /-->" => 'Ours /mba/fin/ /mba/handbook/',
			'[symlinks_section]'                   => '/mba/fin/ /mba/handbook/',
			self::pattern( 'child-pages' )         => 'In this section /mba/fin/ /mba/handbook/',
		);

		foreach ( $cases as $content => $outline ) {
			$this->update( $this->mba, array( 'post_content' => $content ) );

			$this->assertSame( $outline, $this->outline( '/mba/', "$list<!-- wp:post-content /-->" ) );
			$this->assertSame( $outline, $this->outline( '/mba/', "<!-- wp:post-content /-->$list" ) );
		}
	}

	public function test_a_list_of_one_post_type_replaces_only_a_list_of_that_type() {
		$all   = self::pattern( 'section-list' );
		$only  = fn( $type ) => str_replace( array( '"any","postType":"page"', 'In this section' ), array( "\"postType\",\"postType\":\"$type\"", $type ), $all );
		$cases = array(
			array( $only( 'course' ), $only( 'page' ), 'course /mba/fin/ page /mba/handbook/' ),
			array( $only( 'course' ), '[symlinks_section post_type="page"]', 'course /mba/fin/ /mba/handbook/' ),
			array( $all, $only( 'page' ), 'In this section /mba/fin/ /mba/handbook/ page /mba/handbook/' ),
			array( $only( 'course' ), $only( 'course' ), 'course /mba/fin/' ),
			array( $only( 'course' ), '[symlinks_section post_type="post,course"]', '/mba/fin/' ),
			array( $only( 'course' ), $all, 'In this section /mba/fin/ /mba/handbook/' ),
		);

		foreach ( $cases as list( $template, $content, $outline ) ) {
			$this->update( $this->mba, array( 'post_content' => $content ) );

			$this->assertSame( $outline, $this->outline( '/mba/', "$template<!-- wp:post-content /-->" ) );
		}
	}
}
