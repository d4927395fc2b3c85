<?php

namespace Symlinks\Tests;

use Symlinks\Csv\Reader;

require_once __DIR__ . '/../admin/BulkTestCase.php';

/**
 * For generated and damaged files, each row that is given is reported once, under its line.
 */
class AccountingTest extends BulkTestCase {
	/** The header, if any, and a row with its path, its target and its status. */
	private const LAYOUTS = array(
		array( 'path,target,note', '/%1$s,%2$s,a note' ),
		array( 'New URL,Status Code,Old URL', '%2$s,%3$d,/%1$s' ),
		array( 'Origin,Target,Type,Format', '"/%1$s","%2$s","%3$d","plain"' ),
		array( 'id,source,matching,destination,type,category,status', '1,%1$s,exact,%2$s,%3$d,,active' ),
		array( 'source,target,regex,code,type,hits,title,status', '"/%1$s","%2$s",0,%3$d,"url",0,"","active"' ),
		array( 'post,type,slug,parent,redirect,url,state', '%2$s,slug,%1$s,,%3$d,,live' ),
		array( '', '%3$d,%1$s,%2$s,0' ),
		array( '', '/%1$s,%2$s,0,%3$d' ),
		array( '', 'Redirect %3$d /%1$s %2$s' ),
		array( '', '/%1$s %2$s %3$d' ),
		array( '', 'old.example/%1$s,https://old.example%2$s,%3$d,TRUE,FALSE,FALSE,FALSE' ),
	);

	private function pick( $choices ) {
		return $choices[ mt_rand( 0, count( $choices ) - 1 ) ];
	}

	/** An accident to a row, which spares the word that makes a line of `.htaccess` a rule. */
	private function damage( $row ) {
		$at = mt_rand( str_starts_with( $row, 'Redirect' ) ? 9 : 1, strlen( $row ) );

		return $this->pick(
			array(
				substr_replace( $row, $this->pick( array( '"', '""', ',', ';', ' ', '*', '?', "\xE9", "\xFF\xFE", '\\' ) ), $at, 0 ),
				substr( $row, 0, max( $at, 9 ) ),
				preg_replace( '/,(?=[^,]*$)/', ',"', $row ),
				preg_replace( '/"/', '', $row, 1 ),
				"$row\"",
				"$row,410",
			)
		);
	}

	/** A file, and the lines that have its rows. The first row is whole, since it may have to show the layout. */
	private function generate( $seed, $count ) {
		mt_srand( $seed );
		list( $header, $template ) = self::LAYOUTS[ $seed % count( self::LAYOUTS ) ];

		$make  = fn( $name ) => sprintf( $template, $name, $this->pick( array( '/one/', '/one/', '/none/' ) ), $this->pick( array( 301, 302, 410 ) ) );
		$lines = $header && ! mt_rand( 0, 3 ) ? array( $make( 'above' ) ) : array();
		$given = $lines ? array( 1 ) : array();
		$lines = array_merge( $lines, array_filter( array( $header ) ) );

		for ( $number = 0; $number < $count; $number++ ) {
			$row     = $make( "s$seed-" . mt_rand( 0, $count ) );
			$lines   = mt_rand( 0, 9 ) ? $lines : array_merge( $lines, array( '' ) );
			$lines[] = $number && ! mt_rand( 0, 2 ) ? $this->damage( $row ) : $row;
			$given[] = count( $lines );
		}

		$end  = $this->pick( array( "\n", "\r\n", "\r" ) );
		$text = implode( $end, $lines ) . $this->pick( array( '', "\n" ) );

		return array( $this->pick( array( $text, "\xEF\xBB\xBF$text", strtr( $text, ',', ';' ) ) ), $given );
	}

	public function test_the_rows_that_are_read_are_the_rows_given() {
		foreach ( range( 1, 300 ) as $seed ) {
			list( $file, $given ) = $this->generate( $seed, $seed > 3 ? 12 : 2500 );

			$reader = new Reader();
			$lines  = array();
			do {
				$is_last = $reader->offset + Reader::SLICE >= strlen( $file );
				$lines   = array_merge( $lines, array_column( $reader->read( substr( $file, $reader->offset, Reader::SLICE ), $is_last ), 'line' ) );
			} while ( isset( $file[ $reader->offset ] ) );

			$this->assertSame( $given, $lines, "Seed $seed:\n" . strtr( substr( $file, 0, 1000 ), "\r", "\n" ) );
		}
	}

	public function test_the_results_add_up_and_what_is_added_is_stored() {
		$this->act_as( 'editor' );
		$post  = $this->post( 'post', 'one' );
		$added = array();

		foreach ( range( 1, 20 ) as $seed ) {
			list( $file, $given ) = $this->generate( $seed, 12 );

			$results = $this->import( $file );
			$added   = array_merge( $added, preg_filter( '/^add /', '', $results ) );

			$this->assertSame( $given, array_keys( array_filter( $results ) ), "Seed $seed" );
		}

		$this->assertGreaterThan( 40, count( $added ) );
		$this->assertSame( $added, array_column( $this->entries( $post ), 'slug' ) );
	}
}
