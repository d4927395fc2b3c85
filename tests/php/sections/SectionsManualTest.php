<?php

namespace Symlinks\Tests;

/**
 * Runs the examples of docs/sections.md.
 */
final class SectionsManualTest extends TestCase {
	public function test_each_example_does_what_the_manual_says() {
		preg_match_all( '/^```\w+\n(.*?)```/ms', file_get_contents( dirname( __DIR__, 3 ) . '/docs/sections.md' ), $found );
		$this->assertCount( 9, $found[1] );
		list( $list, $parent, $shortcodes, $order, $query, $route, $link, $templates, $tree ) = $found[1];

		$this->post( 'page', 'mba', null, array( 'import_id' => 412 ) );
		$exams = $this->post( 'page', 'exams', null, array( 'post_parent' => $this->post( 'page', 'handbook', null, array( 'post_date' => '2020-01-01' ) ) ) );
		$this->post( 'course', 'fin-200', array( under( 412 ) ), array( 'import_id' => 87 ) );
		$this->post( 'course', 'art' );

		$this->assertSame( '', ( new Process( $tree . $order ) )->finish() );
		$this->assertServes( $exams, '/mba/handbook/exams/' );

		list( $request, $answer ) = explode( "\n\n", $route );
		$this->assertSame( json_decode( $answer, true ), json_decode( $this->visit( substr( $request, strlen( 'GET ' ) ) )->body, true ) );

		$this->mu_plugin( "foreach ( array( 'page', 'single' ) as \$type ) add_filter( \$type . '_template_hierarchy', fn( \$names ) => \$GLOBALS['names'] ??= \$names, 99 );" );
		$this->observe( "$query $link return array( array_column( \$section->posts, 'post_name' ), \$url, do_blocks( '$list' ), do_blocks( '$parent' ), do_shortcode( '$shortcodes' ), \$GLOBALS['names'] );" );
		list( $slugs, $url, $list_html, $parent_html, $shortcode_html, $names ) = $this->visit( '/mba/fin-200/' )->seen;

		$page = basename( $this->visit( '/mba/handbook/' )->seen[5][1], '.php' );
		$text = fn( $html ) => trim( preg_replace( '/(<[^>]*>|\s)+/', ' ', $html ) );

		$this->assertSame( array( 'fin-200', 'handbook' ), $slugs );
		$this->assertSame( home_url( '/mba/handbook/' ), $url );
		$this->assertSame( 'fin-200 handbook', $text( $list_html ) );
		$this->assertSame( 'mba Required for the MBA.', $text( $parent_html ) );
		$this->assertSame( 'mba Text of mba Required for the MBA. fin-200', $text( $shortcode_html ) );
		$this->assertSame( "$names[0]\ntemplates/$page.html\n", $templates );
	}
}
