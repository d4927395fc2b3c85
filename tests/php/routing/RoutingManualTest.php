<?php

namespace Symlinks\Tests;

/**
 * Runs the examples of docs/automatic.md and docs/requests.md.
 */
final class RoutingManualTest extends TestCase {
	private const MUG    = 55;
	private const COURSE = 87;

	/** The code blocks of both pages, by the heading above each. */
	private static function examples() {
		$read = fn( $name ) => file_get_contents( dirname( __DIR__, 3 ) . "/docs/$name.md" );
		preg_match_all( '/^#+ (.+)\n(?:(?!#|```).*\n)*```php\n((?s:.*?))```/m', $read( 'automatic' ) . $read( 'requests' ), $found );

		return array_combine( str_replace( '`', '', $found[1] ), $found[2] );
	}

	public function test_no_example_is_without_a_check() {
		$this->assertSame( array_keys( self::examples() ), array_keys( $this->checks() ) );
	}

	/** @dataProvider checks */
	public function test_the_example_does_what_the_manual_says( $check ) {
		$this->post( 'page', 'mba', null, array( 'import_id' => 412 ) + array( 'post_parent' => $this->post( 'page', 'programs' ) ) );
		$this->post( 'course', 'fin-200', null, array( 'import_id' => self::COURSE ) );
		$this->post( 'post', 'mug', null, array( 'import_id' => self::MUG ) );
		wp_set_object_terms( self::MUG, 'Gifts', 'category' );
		$this->in_admin( self::examples()['The options'] );

		$check->call( $this, self::examples()[ $this->dataName() ] );
	}

	public function checks() {
		$checks = array(
			'The options'                                 => function () {
				$this->assertServes( self::MUG, '/category/gifts/mug/' );
			},
			'Links and search engines'                    => function ( $code ) {
				$this->observe( "\$before = get_permalink( 55 ); $code return array( \$before, get_permalink( 55 ) );" );
				$this->assertSame( array( home_url( '/category/gifts/mug/' ), home_url( '/mug/' ) ), $this->visit( '/category/gifts/' )->seen );
			},
			'symlink_term_context'                        => function ( $code ) {
				$this->observe( "ob_start(); $code return ob_get_clean();" );
				$this->assertSame( array( 'Gifts', '' ), array( $this->visit( '/category/gifts/mug/' )->seen, $this->visit( '/mug/' )->seen ) );
			},
			'Symlinks\get_term_context()'                 => function ( $code ) {
				$this->observe( "$code return get_body_class();" );
				$this->assertContains( 'via-term-' . get_cat_ID( 'Gifts' ), $this->visit( '/category/gifts/mug/' )->seen );
				$this->assertContains( 'via-term-0', $this->visit( '/mug/' )->seen );
			},
			'Symlinks\get_url_under_term( $post, $term )' => function ( $code ) {
				$this->observe( "$code return \$url;" );
				$this->assertSame( home_url( '/category/gifts/mug/' ), $this->visit( '/' )->seen );
			},
			'Under the posts that a field names'          => function ( $code ) {
				$this->in_admin( $code );
				$this->assertSame( '412', $this->assertServes( self::COURSE, '/programs/mba/fin-200/' )->parent );
			},
			'What does not carry over'                    => function ( $code ) {
				$this->mu_plugin( $code );
				$staff = $this->post( 'page', 'staff', array( slug( 'inside' ) ) );

				$this->assertStringStartsWith( '/wp-login.php', $this->visit( '/inside/' )->location );
				$this->assertServes( $staff, '/inside/', array( 'user' => 1 ) );
			},
		);

		return array_map( fn( $check ) => array( $check ), $checks );
	}
}
