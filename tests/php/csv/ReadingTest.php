<?php

namespace Symlinks\Tests;

require_once __DIR__ . '/../admin/BulkTestCase.php';

/**
 * A file as people save it gives the same result as a clean one.
 */
class ReadingTest extends BulkTestCase {
	private const CLEAN = "path,target\ncrème,/one/\n\"a,b\",/one/\nlost,/none/\n";

	protected function setUp(): void {
		parent::setUp();
		$this->act_as( 'editor' );
		$this->post( 'post', 'one' );
	}

	/** @dataProvider saved_forms */
	public function test_a_saved_form_reads_as_the_clean_file( $content, $lines = array( 2, 3, 4 ) ) {
		$this->assertSame( array_combine( $lines, array( 'add crème', 'add a,b', 'No such post' ) ), $this->import( $content, true ) );
	}

	public function saved_forms() {
		$tabs = "path\ttarget\r\ncrème\t/one/\r\na,b\t/one/\r\nlost\t/none/\r\n";

		return array(
			'clean'               => array( self::CLEAN ),
			'BOM'                 => array( "\xEF\xBB\xBF" . self::CLEAN ),
			'BOM and quotes'      => array( "\xEF\xBB\xBF" . str_replace( 'path,target', '"path","target"', self::CLEAN ) ),
			'UTF-16LE with tabs'  => array( "\xFF\xFE" . mb_convert_encoding( $tabs, 'UTF-16LE', 'UTF-8' ) ),
			'UTF-16BE'            => array( "\xFE\xFF" . mb_convert_encoding( self::CLEAN, 'UTF-16BE', 'UTF-8' ) ),
			'UTF-16 with no mark' => array( mb_convert_encoding( self::CLEAN, 'UTF-16LE', 'UTF-8' ) ),
			'Windows-1252'        => array( str_replace( 'è', "\xE8", self::CLEAN ) ),
			'decomposed accents'  => array( str_replace( 'è', "e\u{300}", self::CLEAN ) ),
			'semicolons'          => array( str_replace( "\t", ';', $tabs ) ),
			'CR'                  => array( str_replace( "\n", "\r", self::CLEAN ) ),
			'no last line end'    => array( rtrim( self::CLEAN ) ),
			'spaces'              => array( "path , target\u{A0}\n crème , /one/\n \"a,b\" , \"/one/\"\nlost,\u{A0}/none/\n" ),
			'other case, order'   => array( "Note,TARGET,Path,\nx,/one/,crème,\n,/one/,\"a,b\",\n,/none/,lost,\n" ),
			'empty rows'          => array( "\npath,target\n,\ncrème,/one/\r\n  \r\"a,b\",/one/\nlost,/none/\n,,\n\n", array( 4, 6, 7 ) ),
			'a title'             => array( "sep=,\nOur links; spring, 2025\n\n" . self::CLEAN, array( 5, 6, 7 ) ),
			'a line break inside' => array( "path,target,note\ncrème,/one/,\"one\n\"\"two\"\"\"\n\"a,b\",/one/\nlost,/none/", array( 2, 4, 5 ) ),
			'no header'           => array( substr( self::CLEAN, 12 ), array( 1, 2, 3 ) ),
		);
	}

	/** @dataProvider encodings */
	public function test_no_row_is_lost_or_cut_between_slices( $encoding ) {
		$content  = "path,target,note\r\n";
		$expected = array();
		foreach ( range( 1, 450 ) as $number ) {
			$content                .= "é😀-$number,/one/,\"" . str_repeat( '😀é,', $number % 97 ) . "\r\nend\"\r\n";
			$expected[ 2 * $number ] = "add é😀-$number";
		}

		$this->assertSame( $expected, $this->import( mb_convert_encoding( $content, $encoding, 'UTF-8' ), true ) );
	}

	public function encodings() {
		return array( array( 'UTF-8' ), array( 'UTF-16LE' ) );
	}

	public function test_an_open_quote_costs_one_row() {
		$this->assertSame(
			array(
				2 => 'A quotation mark is not closed',
				3 => 'add next',
			),
			$this->import( "path,target\n\"open,/one/\n\"next\",/one/\n" )
		);
	}

	public function test_another_code_page_is_not_taken_for_windows_1252() {
		$rows = array(
			'Windows-1251' => 'о-нас',
			'GBK'          => '关于我们',
			'SJIS'         => 'ニュース',
		);

		foreach ( $rows as $encoding => $path ) {
			$this->assertStringContainsString( 'neither UTF-8 nor', $this->import( mb_convert_encoding( "path,target\n$path,/one/", $encoding, 'UTF-8' ) )[2], $encoding );
		}
		$this->assertSame( array( 2 => 'add promoção-à-l’œil' ), $this->import( mb_convert_encoding( "path,target\npromoção-à-l’œil,/one/", 'Windows-1252', 'UTF-8' ) ) );
	}

	/** @dataProvider unreadable_files */
	public function test_an_unreadable_file_is_refused_and_changes_nothing( $make, $message ) {
		$this->expectExceptionMessage( $message );

		try {
			$this->import( $make() );
		} finally {
			$this->assertSame( array(), $this->index() );
		}
	}

	public function unreadable_files() {
		return array(
			'empty'       => array( fn() => "\xEF\xBB\xBF\n", 'The file is empty.' ),
			'no bytes'    => array( fn() => '', 'The file is empty.' ),
			'other data'  => array( fn() => "name,email\nAnn,ann@example.com\n", 'No header was found.' ),
			'workbook'    => array( fn() => "PK\x03\x04\x14\0\x06\0", 'This is a workbook' ),
			'a vast line' => array( fn() => "path,target\nfine,/one/\n" . str_repeat( 'x', 200000 ), 'Line 3 is too long' ),
			'too long'    => array( fn() => "path,target\n" . str_repeat( "a,/one/\n", 500000 ), 'up to 100 MB and 500,000 lines' ),
		);
	}
}
