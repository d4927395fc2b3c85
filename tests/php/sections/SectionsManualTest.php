<?php

namespace Symlinks\Tests;

/**
 * Runs the examples of docs/sections.md.
 */
final class SectionsManualTest extends TestCase {
	public function test_each_example_does_what_the_manual_says() {
		preg_match_all( '/^```\w+\n(.*?)```/ms', file_get_contents( dirname( __DIR__, 3 ) . '/docs/sections.md' ), $found );
		$this->assertCount( 6, $found[1] );
		list( $block, $query, $route, $link, $templates, $tree ) = $found[1];

		$this->post( 'page', 'mba', null, array( 'import_id' => 412 ) );
		$this->post( 'course', 'fin-200', array( under( 412 ) ), array( 'import_id' => 87 ) );
		$this->post( 'course', 'art' );
		$exams = $this->post( 'page', 'exams', null, array( 'post_parent' => $this->post( 'page', 'handbook' ) ) );

		$this->assertSame( '', ( new Process( $tree ) )->finish() );
		$this->assertServes( $exams, '/mba/handbook/exams/' );

		list( $request, $answer ) = explode( "\n\n", $route );
		$this->assertSame( json_decode( $answer, true ), json_decode( $this->visit( substr( $request, strlen( 'GET ' ) ) )->body, true ) );

		$this->mu_plugin( "foreach ( array( 'page', 'single' ) as \$type ) add_filter( \$type . '_template_hierarchy', fn( \$names ) => \$GLOBALS['names'] ??= \$names, 99 );" );
		$this->observe( "$query $link return array( array_column( \$section->posts, 'post_name' ), \$url, do_blocks( '$block' ), \$GLOBALS['names'][0] );" );
		list( $slugs, $url, $html, $single ) = $this->visit( '/mba/fin-200/' )->seen;
		$page                                = basename( $this->visit( '/mba/handbook/' )->seen[3], '.php' );

		$this->assertSame( array( 'fin-200', 'handbook' ), $slugs );
		$this->assertSame( home_url( '/mba/handbook/' ), $url );
		$this->assertStringContainsString( $url, $html );
		$this->assertSame( "$single\ntemplates/$page.html\n", $templates );
	}
}
