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
		$this->assertSame( array( 'symlinks.postSelectControlExcludedPostTypes' ), array_keys( array_diff_key( self::examples(), $this->checks() ) ) );
	}

	/** @dataProvider checks */
	public function test_the_example_does_what_the_manual_says( $check ) {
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

		$check->call( $this, self::examples()[ $this->dataName() ] );
	}

	public function checks() {
		$route = function ( $example ) {
			list( $request, $answer ) = explode( "\n\n", str_replace( 'https://example.org', home_url(), $example ) );

			$this->assertSame( json_decode( $answer, true ), json_decode( $this->visit( substr( $request, strlen( 'GET ' ) ) )->body, true ) );
		};

		$checks = array(
			'The data'                                => function () {
				foreach ( array( '/courses/fin-200-online/', '/programs/mba/fin-200/', '/programs/mba/core/finance/' ) as $url ) {
					$this->assertServes( self::COURSE, $url );
				}
				$this->assertRedirects( '/courses/fin-200/', '/catalog/fin200.html' );
			},
			'symlink_parent_context'                  => function ( $code ) {
				$this->observe( "ob_start(); $code return ob_get_clean();" );
				$this->assertSame( '<a href="' . home_url( '/programs/mba/' ) . '">mba</a>', $this->visit( '/programs/mba/fin-200/' )->seen );
				$this->assertSame( '', $this->visit( '/courses/fin-200/' )->seen );
			},
			'Symlinks\get_parent_context()'           => function ( $code ) {
				$this->observe( "$code return get_body_class();" );
				$this->assertContains( 'via-412', $this->visit( '/programs/mba/fin-200/' )->seen );
			},
			'The Parent Link block'                   => function ( $markup ) {
				$this->update( self::COURSE, array( 'post_content' => $markup ) );
				$this->observe( 'the_post(); return do_blocks( get_the_content() );' );
				$this->assertStringContainsString( 'href="' . home_url( '/programs/mba/' ), $this->visit( '/programs/mba/fin-200/' )->seen );
			},
			'do_not_redirect'                         => function ( $code ) {
				$this->mu_plugin( $code );
				$this->assertRedirects( '/courses/', '/courses/fin-200/', 302 );
				$this->assertServes( self::COURSE, '/programs/mba/fin-200/' );
			},
			'symlinks/enable_context_permalinks'      => function ( $code ) {
				$this->observe( "\$before = get_permalink( 87 ); $code return array( \$before, get_permalink( 87 ) );" );
				$this->assertSame( array( home_url( '/programs/mba/fin-200/' ), home_url( '/courses/fin-200/' ) ), $this->visit( '/programs/mba/' )->seen );
			},
			'Symlinks\get_symlinks( $post )'          => function ( $code ) {
				$this->assertSame( array_map( 'home_url', array( '/courses/fin-200-online/', '/programs/mba/fin-200/', '/programs/mba/core/finance/', '/catalog/fin200.html' ) ), $this->run_example( $code )['urls'] );
			},
			'Symlinks\generate_path( $entry, $post )' => function ( $code ) {
				$this->assertSame( 'programs/mba/fin-200', $this->run_example( $code )['path'] );
			},
			'Symlinks\rebuild_index()'                => function ( $code ) {
				$this->run_example( $code );
				$this->assertNotFound( '/courses/fin-200-online/' );
			},
			'auth_post_meta_symlinks'                 => function ( $code ) {
				$author = $this->user( 'author' );
				$post   = $this->post( 'post', 'news', null, array( 'post_author' => $author ) );
				$this->assertTrue( user_can( $author, 'edit_post_meta', $post, 'symlinks' ) );

				$this->run_example( $code );
				$this->assertFalse( user_can( $author, 'edit_post_meta', $post, 'symlinks' ) );
				$this->assertTrue( user_can( $this->user( 'editor' ), 'edit_post_meta', $post, 'symlinks' ) );
			},
			'symlinks/reserved_paths'                 => function ( $code ) {
				$post = $this->post( 'post', 'news', array( slug( 'ads.txt' ), slug( 'app/latest' ), slug( 'apple' ) ) );

				$this->mu_plugin( $code );
				$this->assertNotFound( '/ads.txt' );
				$this->assertNotFound( '/app/latest/' );
				$this->assertServes( $post, '/apple/' );
			},
			'symlinks/purge_urls'                     => function ( $code ) {
				( new Process( "$code update_post_meta( 87, 'symlinks', array( array( 'type' => 'slug', 'slug' => 'new' ) ) );" ) )->finish();
				$this->assertContains( home_url( '/new/' ), get_option( 'my_cdn_queue' ) );
				$this->assertContains( home_url( '/programs/mba/fin-200/' ), get_option( 'my_cdn_queue' ) );
			},
			'symlinks/max_stored_rules'               => function ( $code ) {
				$this->mu_plugin( $code );
				$this->assertServes( self::COURSE, '/programs/mba/fin-200/' );
				$this->assertSame( array(), preg_grep( '/do_not_redirect/', get_option( 'rewrite_rules' ) ) );
			},
			'symlinks/v1/resolve'                     => $route,
			'wiley/v1/find-post-by/id/<id>'           => $route,
		);

		return array_map( fn( $check ) => array( $check ), $checks );
	}
}
