<?php

namespace Symlinks\Tests;

/**
 * Runs the examples of docs/developers.md. The JavaScript one is run by a browser test.
 */
final class DocsTest extends TestCase {
	private const COURSE = 87;
	private const PAGE   = 412;

	/** The code blocks of the page, by the heading above each. */
	private static function examples() {
		preg_match_all( '/^#+ (.+)\n(?:(?!#|```).*\n)*```\w+\n((?s:.*?))```/m', file_get_contents( dirname( __DIR__, 2 ) . '/docs/developers.md' ), $found );

		return array_combine( str_replace( '`', '', $found[1] ), $found[2] );
	}

	/** Runs an example in this process, and returns its variables. */
	private function run_example( $code ) {
		global $wpdb;

		eval( $code ); // phpcs:ignore Squiz.PHP.Eval -- The project's own manual.

		return get_defined_vars();
	}

	public function test_no_example_is_without_a_check() {
		$manual = file_get_contents( dirname( __DIR__, 2 ) . '/docs/developers.md' );

		$this->assertCount( preg_match_all( '/^```\w/m', $manual ), self::examples() );
		$this->assertSame( array( 'symlinks.postSelectControlExcludedPostTypes', 'Abilities' ), array_keys( array_diff_key( self::examples(), $this->checks() ) ) );
	}

	/** Makes the posts that the examples assume. */
	private function set_up_site() {
		$this->post(
			'page',
			'mba',
			null,
			array(
				'import_id'   => self::PAGE,
				'post_parent' => $this->post(
					'page',
					'programs'
				),
			)
		);
		$this->post( 'course', 'fin-200', null, array( 'import_id' => self::COURSE ) );
		$this->run_example( self::examples()['The data'] );
	}

	/** @dataProvider checks */
	public function test_the_example_does_what_the_manual_says( $check ) {
		$this->set_up_site();

		$check->call( $this, self::examples()[ $this->dataName() ] );
	}

	/** @group newest */
	public function test_the_example_of_the_abilities() {
		$this->set_up_site();
		$this->act_as( 'editor' );

		$results = $this->run_example( self::examples()['Abilities'] );

		$this->assertSame( 'live', $results['added']['state'] );
		$this->assertSame( $results['added'], $results['found'][4] );
		$this->assertSame( self::COURSE, $results['resolved']['id'] );
		$this->assertSame( array( 'deleted' => true ), $results['removed'] );
		$this->assertCount( 4, get_post_meta( self::COURSE, 'symlinks', true ) );
	}

	public function checks() {
		$route = function ( $example ) {
			list( $request, $answer ) = explode( "\n\n", str_replace( 'https://example.org', home_url(), $example ) );

			$this->assertSame( json_decode( $answer, true ), json_decode( $this->visit( substr( $request, strlen( 'GET ' ) ) )->body, true ) );
		};

		$editors_route = function ( $example ) {
			list( $request, $answer )    = explode( "\n\n", str_replace( 'https://example.org', home_url(), $example ) );
			list( $method, $url, $body ) = preg_split( '/\s/', "$request ", 3 );

			$request = \WP_REST_Request::from_url( home_url( $url ) );
			$request->set_method( $method );
			$request->set_header( 'Content-Type', 'application/json' );
			$request->set_body( trim( $body ) );
			$this->act_as( 'editor' );

			$this->assertSame( json_decode( $answer, true ), rest_do_request( $request )->get_data() );
		};

		$checks = array(
			'The data'                                 => function () {
				foreach ( array( '/courses/fin-200-online/', '/programs/mba/fin-200/', '/programs/mba/core/finance/' ) as $url ) {
					$this->assertServes( self::COURSE, $url );
				}
				$this->assertRedirects( '/courses/fin-200/', '/catalog/fin200.html' );
			},
			'symlink_parent_context'                   => function ( $code ) {
				$this->observe( "ob_start(); $code return ob_get_clean();" );
				$this->assertSame( '<a href="' . home_url( '/programs/mba/' ) . '">mba</a>', $this->visit( '/programs/mba/fin-200/' )->seen );
				$this->assertSame( '', $this->visit( '/courses/fin-200/' )->seen );
			},
			'Symlinks\get_parent_context()'            => function ( $code ) {
				$this->observe( "$code return get_body_class();" );
				$this->assertContains( 'via-412', $this->visit( '/programs/mba/fin-200/' )->seen );
			},
			'The Parent Link block'                    => function ( $markup ) {
				$this->update( self::COURSE, array( 'post_content' => $markup ) );
				$this->observe( 'the_post(); return do_blocks( get_the_content() );' );
				$this->assertStringContainsString( 'href="' . home_url( '/programs/mba/' ), $this->visit( '/programs/mba/fin-200/' )->seen );
			},
			'do_not_redirect'                          => function ( $code ) {
				$this->mu_plugin( $code );
				$this->assertRedirects( '/courses/', '/courses/fin-200/', 302 );
				$this->assertServes( self::COURSE, '/programs/mba/fin-200/' );
			},
			'symlinks/enable_context_permalinks'       => function ( $code ) {
				$this->observe( "\$before = get_permalink( 87 ); $code return array( \$before, get_permalink( 87 ) );" );
				$this->assertSame( array( home_url( '/programs/mba/fin-200/' ), home_url( '/courses/fin-200/' ) ), $this->visit( '/programs/mba/' )->seen );
			},
			'Symlinks\get_symlinks( $post )'           => function ( $code ) {
				$this->assertSame( array_map( 'home_url', array( '/courses/fin-200-online/', '/programs/mba/fin-200/', '/programs/mba/core/finance/', '/catalog/fin200.html' ) ), $this->run_example( $code )['urls'] );
			},
			'Symlinks\generate_path( $entry, $post )'  => function ( $code ) {
				$this->assertSame( 'programs/mba/fin-200', $this->run_example( $code )['path'] );
			},
			'Symlinks\rebuild_index()'                 => function ( $code ) {
				$this->run_example( $code );
				$this->assertNotFound( '/courses/fin-200-online/' );
			},
			'auth_post_meta_symlinks'                  => function ( $code ) {
				$author = $this->user( 'author' );
				$post   = $this->post( 'post', 'news', null, array( 'post_author' => $author ) );
				$this->assertTrue( user_can( $author, 'edit_post_meta', $post, 'symlinks' ) );

				$this->run_example( $code );
				$this->assertFalse( user_can( $author, 'edit_post_meta', $post, 'symlinks' ) );
				$this->assertTrue( user_can( $this->user( 'editor' ), 'edit_post_meta', $post, 'symlinks' ) );
			},
			'symlinks/reserved_paths'                  => function ( $code ) {
				$post = $this->post( 'post', 'news', array( slug( 'ads.txt' ), slug( 'app/latest' ), slug( 'apple' ) ) );

				$this->mu_plugin( $code );
				$this->assertNotFound( '/ads.txt' );
				$this->assertNotFound( '/app/latest/' );
				$this->assertServes( $post, '/apple/' );
			},
			'symlinks/purge_urls'                      => function ( $code ) {
				( new Process( "$code update_post_meta( 87, 'symlinks', array( array( 'type' => 'slug', 'slug' => 'new' ) ) );" ) )->finish();
				$this->assertContains( home_url( '/new/' ), get_option( 'my_cdn_queue' ) );
				$this->assertContains( home_url( '/programs/mba/fin-200/' ), get_option( 'my_cdn_queue' ) );
			},
			'symlinks/max_stored_rules'                => function ( $code ) {
				$this->mu_plugin( $code );
				$this->assertServes( self::COURSE, '/programs/mba/fin-200/' );
				$this->assertSame( array(), preg_grep( '/do_not_redirect/', get_option( 'rewrite_rules' ) ) );
			},
			'Symlinks\get_current_symlink()'           => function ( $code ) {
				$this->observe( "ob_start(); $code return ob_get_clean();" );
				$this->assertSame( '<input type="hidden" name="campaign" value="programs/mba/fin-200">', $this->visit( '/programs/mba/fin-200/' )->seen );
				$this->assertSame( '', $this->visit( '/courses/fin-200/' )->seen );
			},
			'Symlinks\add_symlink( $post, $entry )'    => function ( $code ) {
				$this->expectOutputString( 'spring-sale' );
				$this->run_example( $code );
				$this->assertRedirects( '/courses/fin-200/', '/spring-sale/', 302 );
			},
			'Symlinks\remove_symlink( $post, $which )' => function ( $code ) {
				$this->run_example( $code );
				$this->assertSame( array( 'programs/mba/core/finance', 'catalog/fin200.html' ), array_column( \Symlinks\get_symlinks( self::COURSE ), 'path' ) );
			},
			'symlinks/can_link_under'                  => function ( $code ) {
				$post = $this->post( 'post', 'news', null, array( 'post_author' => $this->act_as( 'author' ) ) );
				$link = fn() => $this->rest( 'POST', '/symlinks/v1/symlinks', array( 'post' => $post ) + under( self::PAGE ) )->get_status();

				$this->run_example( $code );
				$this->assertSame( 403, $link() );
				$this->act_as( 'editor' );
				$this->assertSame( 201, $link() );
			},
			'symlinks/visited'                         => function ( $code ) {
				$this->mu_plugin( $code );
				$this->assertSame( 'catalog%2Ffin200.html', $this->visit( '/catalog/fin200.html' )->headers['x-campaign'] );
				$this->assertArrayNotHasKey( 'x-campaign', $this->visit( '/courses/fin-200/' )->headers );
			},
			'symlinks/record_visits'                   => function ( $code ) {
				$this->visit( '/courses/fin-200-online/' );
				$this->mu_plugin( $code );
				$this->visit( '/programs/mba/fin-200/' );

				$this->act_as( 'editor' );
				$this->assertSame( array( wp_date( 'Y-m-d' ), '', '', '' ), array_column( $this->rest( 'GET', '/symlinks/v1/symlinks' )->get_data(), 'last_visit' ) );
			},
			'GET symlinks/v1/symlinks'                 => $editors_route,
			'POST symlinks/v1/symlinks'                => $editors_route,
			'DELETE symlinks/v1/symlinks'              => $editors_route,
			'symlinks/v1/resolve'                      => $route,
			'wiley/v1/find-post-by/id/<id>'            => $route,
		);

		return array_map( fn( $check ) => array( $check ), $checks );
	}
}
