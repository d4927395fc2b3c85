<?php

namespace Symlinks\Tests;

use Symlinks\Site;

final class SpellingTest extends TestCase {
	/** @dataProvider spellings */
	public function test_what_is_typed_is_normalised( $typed, $expected ) {
		$host = preg_replace( '#^https?://#', '', home_url() );

		$this->assertSame( $expected, Site\normalize_typed( str_replace( 'HOST', $host, $typed ) ) );
	}

	public function spellings() {
		return array(
			'outer whitespace and slashes' => array( " \u{a0}//Deals//Two/ \n", 'deals/two' ),
			'inner whitespace'             => array( "Big \t Deal / of\u{3000}it", 'big-deal/of-it' ),
			'query and fragment'           => array( 'offer?a=1#b', 'offer' ),
			'this site'                    => array( 'http://HOST/a/b/?c#d', 'a/b' ),
			'other scheme, www, index.php' => array( 'HTTPS://www.HOST/index.php/a', 'a' ),
			'no scheme'                    => array( '//HOST/a', 'a' ),
			'no scheme and no slashes'     => array( 'HOST/a/b/', 'a/b' ),
			'the address after a slash'    => array( '/www.HOST/a', 'a' ),
			'a path like another address'  => array( 'example.org/a', 'example.org/a' ),
			'encoded space'                => array( 'A%20b', 'a%20b' ),
			'encoded letters'              => array( 'CAF%C3%89', 'café' ),
			'decomposed'                   => array( "Cafe\u{301}", 'café' ),
			'dotted capital I'             => array( 'İstanbul', 'istanbul' ),
			'percent sign'                 => array( '100%', '100%25' ),
			'encoded twice'                => array( '%2541', '%2541' ),
			'encoded question mark'        => array( 'why%3F', 'why%3f' ),
			'a zero'                       => array( '0', '0' ),
			'longest'                      => array( str_repeat( 'é', 1000 ), str_repeat( 'é', 1000 ) ),
			'too long'                     => array( str_repeat( 'x', 1001 ), null ),
			'empty'                        => array( ' / ', null ),
			'the home page'                => array( 'http://HOST/', null ),
			'dot'                          => array( 'a/./b', null ),
			'encoded dots'                 => array( 'a/%2e%2E', null ),
			'line break'                   => array( "a\r\nb", null ),
			'encoded null'                 => array( 'a%00', null ),
			'not UTF-8'                    => array( "caf\xe9", null ),
			'another site'                 => array( 'https://example.org/a', null ),
			'another site, no scheme'      => array( '//example.org/a', null ),
			'this host as a user name'     => array( 'http://HOST@example.org/a', null ),
			'another protocol'             => array( 'ftp://HOST/a', null ),
		);
	}

	public function test_normalising_any_bytes_never_throws_and_twice_changes_nothing() {
		$pieces = array( '/', '//', ' ', "\t", '%', '%20', '%25', '%2F', '%2e', '%3F', '%C3', '%A9', '%c2%a0', '.', '..', '?', '#', ':', '\\', '+', 'a', 'Z', '4', 'f', 'É', 'e', "\u{301}", "\u{307}", 'İ', 'ß', 'Σ', 'ς', 'ǅ', "\u{212a}", "\u{2000}", "\u{2028}", "\u{feff}", "\u{200d}", '🔥', '한', "\u{1161}", 'http://', 'index.php', home_url() );
		$usable = 0;
		mt_srand( 20240607 ); // phpcs:ignore WordPress.WP.AlternativeFunctions

		for ( $round = 0; $round < 30000; $round++ ) {
			$typed = '';
			for ( $length = mt_rand( 0, 8 ); $length > 0; $length-- ) {
				$typed .= mt_rand( 0, 15 ) ? $pieces[ mt_rand( 0, count( $pieces ) - 1 ) ] : chr( mt_rand( 0, 255 ) );
			}

			$path = Site\normalize_typed( $typed );
			if ( null !== $path ) {
				++$usable;
				$again = array( Site\normalize_typed( $path ), Site\normalize_encoded( Site\encode_path( $path ) ) );
				$this->assertSame( array( $path, $path ), $again, 'Typed: ' . rawurlencode( $typed ) );
			}
		}

		$this->assertGreaterThan( 10000, $usable );
	}
}
