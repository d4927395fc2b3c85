<?php

namespace Symlinks\Tests;

final class QueryLoopTest extends TestCase {
	private const QUERY = array(
		'symlinkSection' => 'any',
		'postType'       => 'page',
		'perPage'        => 9,
		'orderBy'        => 'title',
		'order'          => 'asc',
	);

	private $mba;
	private $fin;

	protected function setUp(): void {
		parent::setUp();

		$this->mba = $this->post( 'page', 'mba' );
		$this->fin = $this->post( 'course', 'fin', array( slug( 'money' ), under( $this->mba ) ) );
		$this->post( 'page', 'fees', array( under( $this->mba ) ) );
		$this->post( 'course', 'secret', array( under( $this->mba ) ), array( 'post_status' => 'private' ) );
	}

	private static function loop( $query = array(), $after = '' ) {
		$attributes = wp_json_encode( array( 'query' => $query + self::QUERY ) );

		return "<!-- wp:query $attributes --><!-- wp:post-template --><!-- wp:post-title {\"isLink\":true} /--><!-- /wp:post-template -->$after<!-- /wp:query -->";
	}

	private function links( $path, $blocks ) {
		$this->observe( 'return do_blocks( ' . var_export( $blocks, true ) . ' );' );
		preg_match_all( '#href="(.*?)"#', $this->visit( $path )->seen, $found );

		return array_map( 'wp_make_link_relative', $found[1] );
	}

	private function preview( $post, $query = array() ) {
		return $this->rest( 'GET', '/symlinks/v1/section-preview', compact( 'post' ) + array( 'query' => $query + self::QUERY ) );
	}

	public function test_lists_the_posts_own_section_or_else_the_one_that_the_visitor_is_in() {
		$this->assertSame( array( '/mba/fees/', '/mba/fin/' ), $this->links( '/mba/', self::loop() ) );
		$this->assertSame( array( '/mba/fees/', '/mba/fin/' ), $this->links( '/mba/fin/', self::loop() ) );
		$this->assertSame( array(), $this->links( '/courses/fin/', self::loop() ) );

		$exam = $this->post( 'post', 'exam', array( under( $this->fin ) ) );
		$this->assertSame( array( '/courses/fin/exam/' ), $this->links( '/mba/fin/', self::loop() ) );

		wp_trash_post( $exam );
		$this->assertCount( 2, $this->links( '/mba/fin/', self::loop() ) );
	}

	public function test_lists_one_type_when_asked() {
		$this->assertSame( array( '/mba/fin/' ), $this->links( '/mba/', self::loop( wp_parse_args( 'symlinkSection=postType&postType=course' ) ) ) );
	}

	public function test_pages_through_the_section_of_each_post_in_an_outer_loop() {
		$inner = self::loop( array( 'perPage' => 1 ), '<!-- wp:query-pagination-next /-->' );
		$outer = '<!-- wp:query {"query":{"postType":"page","search":"mba"}} --><!-- wp:post-template -->' . $inner . '<!-- /wp:post-template --><!-- /wp:query -->';

		$this->assertSame( array( '/fees/', '/sample-page/?query-page=2' ), $this->links( '/sample-page/', $outer ) );
	}

	public function test_the_posts_pages_template_lists_that_pages_section() {
		update_option( 'show_on_front', 'page' );
		update_option( 'page_on_front', $this->post( 'page', 'home' ) );
		update_option( 'page_for_posts', $this->mba );

		$this->assertSame( array( '/mba/fees/', '/mba/fin/' ), $this->links( '/mba/', self::loop() ) );
	}

	public function test_the_preview_is_for_those_who_edit_the_post_and_has_only_public_posts() {
		$titles = fn( $post ) => array_map( fn( $item ) => get_post_field( 'post_title', $item['id'] ), $this->preview( $post )->get_data() );

		$this->assertSame( 401, $this->preview( $this->mba )->get_status() );

		$this->update( $this->fin, array( 'post_author' => $this->act_as( 'author' ) ) );
		$this->assertSame( 403, $this->preview( $this->mba )->get_status() );
		$this->assertSame( array( 'fees', 'fin' ), $titles( $this->fin ) );

		$this->act_as( 'editor' );
		$this->assertSame( array( 'fees', 'fin' ), $titles( $this->mba ) );
		$this->assertSame( 400, $this->preview( $this->mba, array( 'perPage' => 101 ) )->get_status() );
	}

	public function test_the_list_and_its_preview_follow_the_sections_order() {
		update_post_meta( $this->mba, 'symlinks_order', array( $this->post( 'post', 'news', array( under( $this->mba ) ) ) ) );
		$query = array( 'orderBy' => 'symlink_order' );

		$this->assertSame( array( '/mba/news/', '/mba/fin/', '/mba/fees/' ), $this->links( '/mba/', self::loop( $query ) ) );

		$this->act_as( 'editor' );
		$this->assertSame( array( 'post', 'course', 'page' ), array_column( $this->preview( $this->mba, $query )->get_data(), 'type' ) );
	}

	public function test_a_sidebar_after_the_loop_lists_the_archives_section_and_another_loop_lists_each_posts() {
		update_option( 'symlinks_taxonomies', array( 'category' ) );
		$gifts = wp_insert_term( 'Gifts', 'category' )['term_id'];
		$this->post( 'post', 'cup', null, wp_parse_args( "post_date=2024-01-01 10:00:00&post_category[]=$gifts" ) );
		$mug = $this->post( 'post', 'mug', null, array( 'post_category' => array( $gifts ) ) );
		$this->post( 'page', 'care', array( under( $mug ) ) );

		$outer = '<!-- wp:query {"query":{"postType":"post","search":"mug"}} --><!-- wp:post-template -->' . self::loop() . '<!-- /wp:post-template --><!-- /wp:query -->';
		$this->assertSame( array( '/care/' ), $this->links( '/category/gifts/', $outer ) );

		$this->observe( "while ( have_posts() ) { the_post(); } return do_shortcode( '[symlinks_section]' );" );
		$this->assertSame( 'cupmug', wp_strip_all_tags( $this->visit( '/category/gifts/' )->seen ) );
	}
}
