<?php

namespace Symlinks\Tests;

final class WarningsTest extends TestCase {
	private function renamed( $type, $old_slug, $fields = array() ) {
		$post_id = $this->post( $type, $old_slug, null, $fields + array( 'post_title' => 'Renamed' ) );
		$this->update( $post_id, array( 'post_name' => "new-$post_id" ) );

		return $post_id;
	}

	/** Those of the paths that the check warns of, with the warning. */
	private function warnings( $post, $paths ) {
		$symlinks = array_map( __NAMESPACE__ . '\slug', $paths );
		$answers  = $this->rest( 'POST', '/symlinks/v1/check', compact( 'post', 'symlinks' ) )->get_data()['symlinks'];

		return array_filter( array_combine( $paths, array_column( $answers, 'warning' ) ) );
	}

	public function test_the_check_warns_where_core_redirects_to_another_post() {
		$sale = $this->renamed( 'post', 'own' );
		$news = $this->renamed( 'post', 'news' );
		$this->renamed( 'course', 'fin' );
		$this->renamed( 'post', 'привет' );
		$this->renamed( 'page', 'team' );
		$this->renamed( 'post', 'reused' );
		$this->post( 'post', 'reused' );
		$this->act_as( 'editor' );

		$warnings = $this->warnings( $sale, array( 'News', 'courses/fin', 'привет', 'own', 'fin', 'old/news', 'team', 'reused' ) );

		$this->assertSame( array( 'News', 'courses/fin', 'привет' ), array_keys( $warnings ) );
		$this->assertStringContainsString( 'an old URL of “Renamed”', $warnings['News'] );

		// The warning is true.
		$this->assertRedirects( "/new-$news/", '/news/' );
		$this->set_symlinks( $sale, array( slug( 'news' ) ) );
		$this->assertServes( $sale, '/news/' );
	}

	public function test_an_old_slug_follows_the_permalink_structure() {
		$this->set_permalinks( '/%year%/%postname%.html' );
		$this->renamed( 'post', 'news', array( 'post_date' => '2020-05-05 12:00:00' ) );
		$this->act_as( 'editor' );

		$warnings = $this->warnings( $this->post( 'page', 'sale' ), array( '2020/news.html', '2019/news.html', 'news' ) );

		$this->assertSame( array( '2020/news.html' ), array_keys( $warnings ) );
	}

	public function test_a_draft_is_warned_too_and_an_unreadable_post_is_not_named() {
		$this->update( $this->renamed( 'post', 'merger' ), array( 'post_status' => 'private' ) );
		$fields = array(
			'post_status' => 'draft',
			'post_author' => $this->act_as( 'author' ),
		);

		$warnings = $this->warnings( $this->post( 'post', 'mine', null, $fields ), array( 'merger' ) );

		$this->assertStringContainsString( 'an old URL of another post', $warnings['merger'] );
	}

	public function test_a_former_path_and_a_tail_of_another_post_are_warned_of() {
		$team = $this->post( 'page', 'team' );
		$this->post( 'post', 'ann', array( under( $team ), slug( 'boss' ) ), array( 'post_content' => 'One<!--nextpage-->Two' ) );
		$sale = $this->post( 'post', 'sale', array( under( $team ), slug( 'offer' ) ) );
		$this->update( $team, array( 'post_name' => 'people' ) );
		$this->act_as( 'editor' );

		$this->assertSame(
			array(
				'team/ann'  => 'This is an old URL of “ann”. The symlink replaces the redirect to that post.',
				'boss/2'    => 'The symlink takes this URL away from “ann”.',
				'boss/feed' => 'The symlink takes this URL away from “ann”.',
			),
			$this->warnings( $sale, array( 'team/ann', 'team/sale', 'boss/2', 'boss/3', 'boss/feed', 'boss/other', 'offer/feed' ) )
		);
	}

	public function test_a_page_in_a_tree_or_a_url_under_a_term_is_warned_of_and_refused_to_an_author() {
		update_option( 'symlinks_taxonomies', array( 'category' ) );
		$this->post( 'page', 'rules', null, array( 'post_parent' => $this->post( 'page', 'handbook', array( tree( slug( 'guide' ) ) ) ) ) );
		$paths    = array( 'guide/rules', 'category/uncategorized/hello-world' );
		$symlinks = array_map( __NAMESPACE__ . '\slug', $paths );

		$post     = $this->post( 'post', 'mine', null, array( 'post_author' => $this->act_as( 'author' ) ) );
		$verdicts = $this->rest( 'POST', '/symlinks/v1/check', compact( 'post', 'symlinks' ) )->get_data()['symlinks'];
		$this->assertSame( array( 'taken', 'taken' ), array_column( $verdicts, 'state' ) );
		$this->assertSame( array( 'Used by “rules”, which this post’s author may not edit', home_url( '/guide/rules/' ) ), array( $verdicts[0]['message'], $verdicts[0]['link'] ) );

		// The warning stays once the symlink is live.
		$this->act_as( 'editor' );
		$this->assertSame(
			array( 'The symlink takes this URL away from “rules”.', 'The symlink takes this URL away from “Hello world!”.' ),
			array_values( $this->warnings( $this->post( 'post', 'sale', $symlinks ), $paths ) )
		);
	}

	public function test_a_scheduled_post_that_waits_for_the_path_is_warned_of() {
		$scheduled = array(
			'post_status' => 'future',
			'post_date'   => '2099-01-01 10:00:00',
		);
		$launch    = $this->post( 'post', 'launch', array( slug( 'soon' ) ), $scheduled );
		$this->post( 'post', 'sketch', array( slug( 'maybe' ) ), array( 'post_status' => 'draft' ) );
		$this->act_as( 'editor' );

		$warnings = $this->warnings( $this->post( 'post', 'sale' ), array( 'soon', 'launch', 'old/launch', 'maybe', 'sketch' ) );

		$this->assertSame( array( 'soon', 'launch' ), array_keys( $warnings ) );
		$this->assertStringContainsString( 'also a symlink of “launch”, which is scheduled', $warnings['soon'] );
		$this->assertStringContainsString( 'will be the permalink of “launch”', $warnings['launch'] );
		$this->assertSame( array(), $this->warnings( $launch, array( 'soon' ) ) );
	}
}
