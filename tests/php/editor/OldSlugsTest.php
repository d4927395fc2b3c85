<?php

namespace Symlinks\Tests;

final class OldSlugsTest extends TestCase {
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

	public function test_it_follows_the_permalink_structure() {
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
}
