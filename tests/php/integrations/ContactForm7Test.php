<?php

namespace Symlinks\Tests;

final class ContactForm7Test extends TestCase {
	public function test_a_posted_form_is_sent_once() {
		$this->post( 'page', 'contact', array( slug( 'ask-us' ) ) );
		$this->mu_plugin(
			'define( "WPCF7_VERSION", "1" );
			function wpcf7_control_init() { $GLOBALS["sent"][] = $_POST["_wpcf7"] ?? null; }
			add_action( "parse_request", "wpcf7_control_init", 20, 0 );'
		);
		$this->observe( 'return $GLOBALS["sent"];' );

		foreach ( array( '/contact/', '/ask-us/', '/ask-us/?tag=x' ) as $path ) {
			$this->assertSame( array( '7' ), $this->visit( $path, array( 'post' => array( '_wpcf7' => 7 ) ) )->seen, $path );
		}
	}
}
