<?php

namespace Symlinks\Tests;

/**
 * @group newest
 */
final class CoreBreadcrumbsTest extends TestCase {
	private $programs;
	private $mba;
	private $fin;

	protected function setUp(): void {
		parent::setUp();

		$this->programs = $this->post( 'page', 'programs' );
		$this->mba      = $this->post( 'page', 'mba', null, array( 'post_parent' => $this->programs ) );
		$this->fin      = $this->post( 'course', 'fin', array( under( $this->mba ), slug( 'plain' ) ), array( 'post_content' => 'One<!--nextpage-->Two' ) );
	}

	private function trail( $path, $blocks = '<!-- wp:breadcrumbs /-->' ) {
		$this->observe( 'return do_blocks( ' . var_export( $blocks, true ) . ' );' );
		preg_match_all( '#<li><(?:a href="(.*?)"|span.*?)>(.*?)</(?:a|span)></li>#', str_replace( home_url(), '', $this->visit( $path )->seen ), $found );

		return implode( ' > ', array_map( fn( $url, $label ) => trim( "$label $url" ), $found[1], $found[2] ) );
	}

	public function test_the_trail_follows_a_symlinks_parent_and_is_cores_own_elsewhere() {
		$this->assertSame( 'Home / > programs /programs/ > mba /programs/mba/ > fin', $this->trail( '/programs/mba/fin/' ) );
		$this->assertSame( 'Home / > Course /courses/ > fin', $this->trail( '/courses/fin/' ) );
		$this->assertSame( 'Home / > Course /courses/ > fin', $this->trail( '/plain/' ) );
	}

	public function test_the_blocks_settings_and_page_numbers_hold() {
		$middle = 'programs /programs/ > mba /programs/mba/';

		$this->assertSame( "Home / > $middle > fin /programs/mba/fin/ > Page 2", $this->trail( '/programs/mba/fin/2/' ) );
		$this->assertSame( "$middle > fin", $this->trail( '/programs/mba/fin/', '<!-- wp:breadcrumbs {"showHomeItem":false} /-->' ) );
		$this->assertSame( "Home / > $middle", $this->trail( '/programs/mba/fin/', '<!-- wp:breadcrumbs {"showCurrentItem":false} /-->' ) );
		$this->assertSame( "$middle > fin /programs/mba/fin/", $this->trail( '/programs/mba/fin/2/', '<!-- wp:breadcrumbs {"showHomeItem":false,"showCurrentItem":false} /-->' ) );
	}

	public function test_a_parent_brings_its_archive_and_the_front_page_is_not_repeated() {
		update_option( 'show_on_front', 'page' );
		update_option( 'page_on_front', $this->programs );
		$this->post( 'page', 'syllabus', array( under( $this->fin ), under( $this->programs, 'top' ) ) );

		$this->assertSame( 'Home / > Course /courses/ > fin /courses/fin/ > syllabus', $this->trail( '/courses/fin/syllabus/' ) );
		$this->assertSame( 'Home / > syllabus', $this->trail( '/top/' ) );
	}

	public function test_titles_keep_only_their_formatting_and_a_private_ancestor_is_left_out() {
		kses_remove_filters();
		$this->update( $this->mba, array( 'post_title' => '<em>MBA</em><img src=x>' ) );
		$this->update( $this->programs, array( 'post_status' => 'private' ) );

		$this->assertSame( 'Home / > <em>MBA</em> /programs/mba/ > fin', $this->trail( '/programs/mba/fin/' ) );
	}

	public function test_another_posts_trail_in_a_loop_is_untouched() {
		$this->post( 'guide', 'howto' );
		$loop = '<!-- wp:query {"query":{"postType":"guide","perPage":9}} --><!-- wp:post-template --><!-- wp:breadcrumbs /--><!-- /wp:post-template --><!-- /wp:query -->';

		$this->assertSame( 'Home / > howto', $this->trail( '/programs/mba/fin/', $loop ) );
	}

	public function test_the_trail_follows_a_term() {
		update_option( 'symlinks_taxonomies', array( 'category' ) );
		$this->post( 'post', 'mug', null, array( 'post_category' => array( 1, wp_insert_term( 'zebra', 'category' )['term_id'] ) ) );

		$this->assertSame( 'Home / > zebra /category/zebra/ > mug', $this->trail( '/category/zebra/mug/' ) );
	}
}
