<?php

namespace Symlinks\Tests;

final class WayBackTest extends TestCase {
	private $sale;

	protected function setUp(): void {
		parent::setUp();

		$this->sale = $this->post( 'post', 'sale', array( slug( 'offer' ) ), array( 'comment_status' => 'open' ) );
		$this->mu_plugin( "add_filter( 'wp_is_comment_flood', '__return_false', 99 );" );
	}

	/** Where a comment from the form at a path leads, without its ID. */
	private function comment_at( $path, $fields = array() ) {
		$this->observe( 'ob_start(); comment_form(); return ob_get_clean();' );
		preg_match_all( '/type=.hidden. name=.(\w+)[^>]* value=["\'](.*?)["\']/', $this->visit( $path )->seen, $found );

		$post = $fields + array_combine( $found[1], $found[2] ) + array( 'comment' => uniqid() );
		$user = 1;

		return preg_replace( '/-\d+$/', '', $this->visit( '/wp-comments-post.php', compact( 'post', 'user' ) )->location );
	}

	public function test_a_comment_returns_to_where_it_was_written() {
		$this->assertSame( '/offer/#comment', $this->comment_at( '/offer/' ) );
		$this->assertSame( '/sale/#comment', $this->comment_at( '/sale/' ) );
	}

	public function test_a_comment_returns_to_its_page_of_comments() {
		wp_insert_comment( wp_parse_args( "comment_post_ID=$this->sale&comment_date=2020-01-01 10:00:00" ) );
		update_option( 'page_comments', 1 );
		update_option( 'comments_per_page', 1 );

		$this->assertSame( '/offer/comment-page-2/#comment', $this->comment_at( '/offer/' ) );
	}

	public function test_a_comment_returns_into_a_tree() {
		$top = $this->post( 'page', 'handbook', array( slug( 'book' ) + array( 'children' => true ) ) );
		$this->post( 'page', 'rules', null, wp_parse_args( "post_parent=$top&comment_status=open" ) );

		$this->assertSame( '/book/rules/#comment', $this->comment_at( '/book/rules/' ) );
	}

	public function test_a_comment_returns_under_a_term() {
		update_option( 'symlinks_taxonomies', array( 'category' ) );

		$this->assertSame( '/category/uncategorized/sale/#comment', $this->comment_at( '/category/uncategorized/sale/' ) );
	}

	public function test_a_forms_own_target_wins_and_what_is_not_the_posts_symlink_is_ignored() {
		$this->post( 'post', 'other', array( slug( 'another' ) ) );

		$this->assertSame( '/thanks/#comment', $this->comment_at( '/offer/', array( 'redirect_to' => home_url( '/thanks/' ) ) ) );

		foreach ( array( home_url( '/another/' ), 'https://example.test/offer/', array( 'offer' ) ) as $value ) {
			$this->assertSame( '/sale/#comment', $this->comment_at( '/offer/', array( 'symlink_url' => $value ) ) );
		}
	}

	public function test_logging_in_and_out_and_replying_return_to_the_symlink() {
		$comment = wp_insert_comment( array( 'comment_post_ID' => $this->sale ) );
		$this->observe( "return array( wp_login_url( get_permalink() ), wp_logout_url( get_permalink() ), get_comment_link( $comment ), get_comment_reply_link( 'depth=1&max_depth=5', $comment ), wp_login_url( admin_url() ) );" );

		$links = array_map( 'urldecode', $this->visit( '/offer/' )->seen );

		$this->assertSame( array( 0, 1, 2, 3 ), array_keys( preg_grep( '#/offer/#', $links ) ) );
		$this->assertSame( array(), preg_grep( '#/sale/#', $links ) );
	}
}
