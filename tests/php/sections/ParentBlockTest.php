<?php

namespace Symlinks\Tests;

/**
 * The Parent block and the two shortcodes. The course `fin` is under the pages `mba` and `msc`.
 */
final class ParentBlockTest extends TestCase {
	private const TITLE   = '<!-- wp:post-title /-->';
	private const CONTENT = '<!-- wp:post-content /-->';

	private $mba;
	private $msc;
	private $fin;

	protected function setUp(): void {
		parent::setUp();

		$this->mba = $this->post( 'page', 'mba', null, array( 'post_excerpt' => 'Two years' ) );
		$this->msc = $this->post( 'page', 'msc' );
		$this->fin = $this->post( 'course', 'fin', array( under( $this->mba ), under( $this->msc ), slug( 'money' ) ), array( 'post_content' => 'One<!--nextpage-->Two' ) );
		$this->observe( "the_post(); return do_shortcode( do_blocks( get_option( 'test_template' ) ) );" );
	}

	private static function block( $inner, ...$parents ) {
		return '<!-- wp:symlinks/parent ' . wp_json_encode( compact( 'parents' ) ) . " -->$inner<!-- /wp:symlinks/parent -->";
	}

	private function html( $path, $template, $options = array() ) {
		update_option( 'test_template', $template );

		return str_replace( home_url(), '', $this->visit( $path, $options )->seen );
	}

	private function text( $path, $template, $options = array() ) {
		return trim( preg_replace( '/(<[^>]*>|\s)+/', ' ', $this->html( $path, $template, $options ) ) );
	}

	public function test_cores_blocks_show_the_parent_inside_it_and_the_post_after_it() {
		$template = self::block( '<!-- wp:group --><div>' . self::TITLE . '<!-- wp:post-excerpt /--></div><!-- /wp:group -->' . self::CONTENT ) . self::TITLE . self::CONTENT;

		$this->assertSame( 'mba Two years Text of mba fin One', $this->text( '/mba/fin/', $template ) );
		$this->assertSame( 'msc Text of msc Text of msc fin Two', $this->text( '/msc/fin/2/', $template ) );

		foreach ( array( '/money/', "/courses/fin/?symlink_parent_context=$this->mba", '/mba/' ) as $path ) {
			$this->assertSame( '', $this->html( $path, self::block( 'Text' ) ), $path );
		}
	}

	public function test_the_featured_image_and_meta_bindings_are_the_parents() {
		$this->mu_plugin( "add_action( 'init', fn() => register_post_meta( 'page', 'dean', array( 'show_in_rest' => true, 'single' => true ) ) );" );
		update_post_meta( $this->mba, 'dean', 'Ada' );
		update_post_meta( $this->mba, '_thumbnail_id', wp_insert_attachment( array( 'post_mime_type' => 'image/png' ), 'campus.png' ) );
		$bound = '<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"core/post-meta","args":{"key":"dean"}}}}} --><p>Nobody</p><!-- /wp:paragraph -->';

		$this->assertMatchesRegularExpression( '#campus\.png.*>Ada<#s', $this->html( '/mba/fin/', self::block( "<!-- wp:post-featured-image /-->$bound" ) ) );
		$this->assertStringContainsString( 'campus.png', $this->html( '/mba/fin/', '[symlinks_parent field=image]' ) );
	}

	public function test_padding_does_not_widen_it() {
		$block = '<!-- wp:symlinks/parent {"style":{"spacing":{"padding":{"left":"2px"}}}} -->Text<!-- /wp:symlinks/parent -->';

		$this->assertStringContainsString( 'style="box-sizing:border-box;padding-left:2px', $this->html( '/mba/fin/', $block ) );
	}

	public function test_it_can_be_limited_to_some_parents_also_inside_another() {
		$template = self::block( self::TITLE . self::block( '<p>MBA only</p>', $this->mba ) ) . self::block( 'Neither', 2 ) . self::block( 'None', 0 );

		$this->assertSame( 'mba MBA only', $this->text( '/mba/fin/', $template ) );
		$this->assertSame( 'msc', $this->text( '/msc/fin/', $template ) );
	}

	public function test_a_list_inside_it_is_the_parents_and_does_not_disturb_what_follows() {
		$this->post( 'course', 'law', array( under( $this->mba ) ) );
		$this->post( 'post', 'exam', array( under( $this->fin ) ) );
		$list = '<!-- wp:query {"query":{"symlinkSection":"any","perPage":9,"orderBy":"symlink_order"}} --><!-- wp:post-template -->' . self::TITLE . '<!-- /wp:post-template --><!-- /wp:query -->';

		$this->assertSame( 'fin law mba Text of mba exam', $this->text( '/mba/fin/', self::block( $list . self::TITLE . self::CONTENT ) . $list ) );
	}

	public function test_a_parent_that_contains_the_block_or_the_shortcode_does_not_loop() {
		$this->update( $this->mba, array( 'post_content' => '<p>Intro</p>' . self::block( '<p>Hidden</p>' . self::CONTENT ) . '[symlinks_parent field=content]' ) );

		$this->assertSame( 'Intro', $this->text( '/mba/fin/', self::block( self::CONTENT ) ) );
		$this->assertSame( 'Intro', $this->text( '/mba/fin/', '[symlinks_parent field=content]' ) );
	}

	public function test_a_classic_parent_keeps_its_paragraphs_in_a_post_with_blocks() {
		$this->update( $this->mba, array( 'post_content' => "First.\n\nSecond." ) );
		$this->update( $this->fin, array( 'post_content' => '<!-- wp:shortcode -->[symlinks_parent field=content]<!-- /wp:shortcode -->' ) );

		$this->assertStringContainsString( "<p>First.</p>\n<p>Second.</p>", $this->html( '/mba/fin/', self::CONTENT ) );
	}

	public function test_a_parent_with_a_password_shows_nothing_until_it_is_given() {
		$this->update( $this->mba, array( 'post_password' => 'secret' ) );
		$template = self::block( self::CONTENT ) . '[symlinks_parent field=excerpt]';

		$this->assertSame( '', $this->html( '/mba/fin/', $template ) );

		$this->mu_plugin( "add_filter( 'post_password_required', '__return_false' );" );
		$this->assertSame( 'Text of mba Two years', $this->text( '/mba/fin/', $template ) );
	}

	public function test_under_a_term_it_has_the_term_and_no_post() {
		update_option( 'symlinks_taxonomies', array( 'category' ) );
		$gifts = wp_insert_term( 'Gifts', 'category', array( 'description' => 'To give' ) )['term_id'];
		$this->post( 'post', 'mug', null, array( 'post_category' => array( $gifts ) ) );
		$template = self::block( '<p>Here</p>' . self::TITLE ) . self::block( 'Limited', $gifts, 0 ) . '[symlinks_parent field=title] [symlinks_parent field=excerpt]' . self::TITLE;

		$this->assertSame( 'Here Gifts To give mug', $this->text( '/category/gifts/mug/', $template ) );
	}

	/** @group newest */
	public function test_cores_term_blocks_show_the_term() {
		update_option( 'symlinks_taxonomies', array( 'category' ) );
		$this->post( 'post', 'mug', null, array( 'post_category' => array( wp_insert_term( 'Gifts', 'category', array( 'description' => 'To give' ) )['term_id'] ) ) );

		$this->assertSame( 'Gifts To give', $this->text( '/category/gifts/mug/', self::block( '<!-- wp:term-name /--><!-- wp:term-description /-->' ) ) );
	}

	public function test_the_parents_shortcode() {
		$this->mu_plugin( "add_shortcode( 'slug', fn() => get_post()->post_name );" );
		$template = "[symlinks_parent /] [symlinks_parent field=url /] [symlinks_parent parents=\"2, $this->mba\"]In [slug][/symlinks_parent] [slug]";

		$this->assertSame( '<a href="/mba/">mba</a> /mba/ In mba fin', $this->html( '/mba/fin/', $template ) );
		$this->assertSame( '<a href="/msc/">msc</a> /msc/  fin', $this->html( '/msc/fin/', $template ) );
	}

	public function test_the_sections_shortcode() {
		update_post_meta( $this->mba, 'symlinks_order', array( $this->post( 'page', 'law', array( under( $this->mba ) ) ) ) );
		$list = '<ul class="symlinks-section"><li><a href="/mba/law/">law</a></li><li><a href="/mba/fin/">fin</a></li></ul>';

		$this->assertSame( $list, $this->html( '/mba/', '[symlinks_section]' ) );
		$this->assertSame( $list, $this->html( '/mba/fin/', '[symlinks_section]' ) );
		$this->assertSame( 'fin fin', $this->text( '/mba/', '[symlinks_section post_type=course] [symlinks_section orderby=title limit=1]' ) );
		$this->assertSame( '', $this->html( '/money/', '[symlinks_section]' ) );
	}

	public function test_only_editors_are_told_of_a_mistake_in_a_shortcode() {
		$template = '[symlinks_parent field=colour /][symlinks_section post_type=ledger]';

		$this->assertSame( '', $this->html( '/mba/fin/', $template ) );
		$this->assertMatchesRegularExpression( '/no field “colour”.*post type “ledger”/', $this->html( '/mba/fin/', $template, array( 'user' => 1 ) ) );
	}

	public function test_the_editor_previews_the_most_fitting_parent_that_the_user_may_see() {
		$request = fn( $query ) => $this->rest( 'GET', '/symlinks/v1/parent-preview', wp_parse_args( $query ) );
		$title   = fn( $query ) => $request( $query )->get_data()[0]['title'] ?? null;
		$secret  = $this->post( 'page', 'secret', null, array( 'post_status' => 'private' ) );

		$this->act_as( 'subscriber' );
		$this->assertSame( array( 403, 403 ), array( $request( 'post=0' )->get_status(), $request( "post=$this->fin" )->get_status() ) );

		$this->update( $this->fin, array( 'post_author' => $this->act_as( 'author' ) ) );
		$this->assertSame( 'mba', $title( "post=$this->fin" ) );
		$this->assertSame( 'msc', $title( "post=$this->fin&parents=$secret,99999,$this->msc" ) );
		$this->assertSame( 'msc', $title( 'post=0&template=single-course-under-msc' ) );
		$this->assertSame( 'msc', $title( "post=0&template=single-course-under-$this->msc" ) );
		$this->assertContains( $title( 'post=0&template=single-course' ), array( 'mba', 'msc' ) );
		$this->assertNull( $title( 'post=0&template=page' ) );
	}
}
