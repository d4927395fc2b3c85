<?php

namespace Symlinks\Tests;

use Symlinks\Csv;
use Symlinks\Csv\Reader;

require_once __DIR__ . '/../admin/BulkTestCase.php';

/**
 * What the reader makes of the files of other tools, before any post is looked up.
 */
class LayoutsTest extends \PHPUnit\Framework\TestCase {
	private const PATTERN   = 'A pattern or a wildcard cannot be a symlink';
	private const QUERY     = 'A symlink cannot depend on a query string';
	private const GONE      = 'The status “410” is not a redirect';
	private const CONDITION = 'The rule holds only under a condition';
	private const FOREIGN   = 'The path is another site’s URL';
	private const OPEN      = 'A quotation mark is not closed';

	/** By line: `<slug> <target> [<redirect>]`, or the reason for skipping it. */
	private function read( $content, $reader ) {
		$results = array();
		foreach ( $reader->read( $content, true ) as $row ) {
			$result = 'add' === $row->result ? trim( "{$row->entry['slug']} $row->target " . ( $row->entry['redirect'] ?? '' ) ) : $row->reason;

			$results[ $row->line ] = ( isset( $results[ $row->line ] ) ? $results[ $row->line ] . ' + ' : '' ) . str_replace( home_url(), '', $result );
		}

		return $results;
	}

	/** Takes the result of each line: null for one that needs no report. */
	private function assertReads( $layout, $lines, $reader ) {
		$expected = array_filter( array_combine( range( 1, count( $lines ) ), $lines ) );

		$this->assertSame( $expected, $this->read( implode( "\n", array_keys( $lines ) ), $reader ) );
		$this->assertSame( $layout, $reader->format->layout );

		return $reader;
	}

	/** @dataProvider files */
	public function test_a_file_is_read_as_it_is( $layout, $lines ) {
		$this->assertReads( $layout, $lines, new Reader( array(), 'old.example' ) );
	}

	public function files() {
		$yoast = array(
			'"/a","/one/","307","plain"' => 'a /one/ 302',
			'"/b","/","410","plain"'     => self::GONE,
			'"c","/one/","301","regex"'  => self::PATTERN,
		);

		return array(
			'Yoast'                          => array( 'yoast', array( 'Origin,Target,Type,Format' => null ) + $yoast ),
			'Yoast in German'                => array( 'yoast', array( 'Ursprung,Ziel,Typ,Format' => null ) + $yoast ),
			'Rank Math'                      => array(
				'rank-math',
				array(
					'id,source,matching,destination,type,category,status,ignore' => null,
					'1,a/,exact,/one/,301,"x, y",active,case' => 'a /one/ 301',
					'2,b,start,/one/,301,,active,'   => self::PATTERN,
					'3,c,exact,/one/,301,,inactive,' => 'The rule is not active: its status is “inactive”',
					'4,d,exact,,410,,active,'        => self::GONE,
					'5,"[{""pattern"":""e"",""comparison"":""exact""},{""pattern"":""f"",""comparison"":""end""}]",,/one/,302,,active' => 'e /one/ 302 + ' . self::PATTERN,
					'6,"[{""pattern"":""g""",,/one/,302,,active' => 'The list of sources cannot be read',
				),
			),
			'301 Redirects'                  => array(
				'eps',
				array(
					'off,a,7'           => 'The rule is not active: its status is “off”',
					'307,q&amp;a,7,410' => 'q&a 7 302',
					'404,b,7,0'         => 'The status “404” is not a redirect',
					'301,item,2,7,0'    => 'The row has too many cells, perhaps from a comma in a URL',
				),
			),
			'Simple 301 Redirects'           => array(
				'simple-301',
				array(
					'request,destination' => null,
					'/a,/one/'            => 'a /one/ 301',
					'/b/*,/one/'          => self::PATTERN,
				),
			),
			'Redirection, no header'         => array(
				'redirection',
				array(
					'/a|/one/'       => 'a /one/ 301',
					'/b|/one/|0|303' => 'b /one/ 302',
					'/c|/one/|1'     => self::PATTERN,
					'/d||0|410'      => self::GONE,
				),
			),
			'numbers of a spreadsheet'       => array( 'redirection', array( '007,7.0,0.0,3.02E+02' => '007 7 302' ) ),
			'a sheet'                        => array(
				'sheet',
				array(
					'HTTP status;New URL;old url'    => null,
					';/one/;/tea-(green)'            => 'tea-(green) /one/',
					'200;/one/;v1.2/about.html'      => 'v1.2/about.html /one/',
					'301 Moved;/one/;index.php/news' => 'index.php/news /one/ 301',
					'410;/one/;/a'                   => self::GONE,
					';/one/;/old/(.+)'               => self::PATTERN,
					';/one/;/news/:year'             => self::PATTERN,
					';/one/;/product.php?id=7'       => self::QUERY,
					';/one/;/#!/about'               => 'A symlink cannot depend on a fragment',
					';/one/;www.example.org/old/'    => self::FOREIGN,
					';/one/;shop.example.co.uk/old/' => self::FOREIGN,
				),
			),
			'a status with no header'        => array(
				'pairs',
				array(
					'/a,/one/'      => 'a /one/',
					'/b,/one/,302'  => 'b /one/ 302',
					'/c,/one/,410'  => self::GONE,
					'/d,/one/,,410' => 'Column 4 has “410”, which may be a status. Name the columns to read',
				),
			),
			'above the header'               => array(
				'pairs',
				array(
					'Our links, 2025' => null,
					'/early,/one/'    => 'The row stands above the header',
					'bare,one'        => 'The row stands above the header',
					'path,target'     => null,
					'/late,/one/'     => 'late /one/',
				),
			),
			'stray quotes'                   => array(
				'pairs',
				array(
					'path,target,note' => null,
					'/a,7,"Big sale'   => self::OPEN,
					'/b,7,'            => 'b 7',
					'/c,7,24"'         => 'c 7',
					'"/d,7,'           => self::OPEN,
					'/e",7,'           => 'The path has a stray quotation mark',
				),
			),
			'.htaccess'                      => array(
				'htaccess',
				array(
					'# Redirect /x /y'                     => null,
					'redirect "/a b" /one/'                => 'a%20b /one/ 302',
					'Redirect permanent /b /one/'          => 'b /one/ 301',
					'Redirect gone /c'                     => 'The status “gone” is not a redirect',
					'RedirectMatch 308 ^/d\.html$ /one/'   => 'd.html /one/ 301',
					'RedirectMatch /e /one/'               => self::PATTERN,
					'<IfModule mod_rewrite.c>'             => null,
					'RewriteCond %{HTTP_HOST} ^old'        => null,
					'RewriteRule ^f$ /one/ [R=301,L]'      => self::CONDITION,
					'RewriteRule ^/?g/?$ /one/? [NC,R]'    => 'g /one/ 302',
					'RewriteRule ^h.html$ /one/ [R]'       => self::PATTERN,
					'RewriteRule ^i$ - [G]'                => self::GONE,
					'RewriteRule . /index.php [L]'         => 'The rule does not redirect',
					'<If "%{HTTPS} == \'on\'">'            => null,
					'RedirectTemp /j /one/'                => self::CONDITION,
					'</If>'                                => null,
					'RewriteBase /shop'                    => null,
					'RewriteRule ^k$ one/ [R=permanent,L]' => 'shop/k /shop/one/ 301',
				),
			),
			'_redirects'                     => array(
				'netlify',
				array(
					'# Moved, at last'          => null,
					'/a  /one/ # For now'       => 'a /one/ 301',
					'/b  /one/ 200!'            => 'b /one/',
					'/c id=:id /one/ 301'       => self::CONDITION,
					'/d /one/ 302 Country=nz,a' => self::CONDITION,
					'/e/:year /one/'            => self::PATTERN,
					'/f'                        => 'The row names no post',
				),
			),
			'a comma in .htaccess'           => array( 'htaccess', array( 'Redirect /a,/b /one/' => 'a,/b /one/ 302' ) ),
			'a status in words'              => array(
				'sheet',
				array(
					'From,To,Type'            => null,
					'/a,7,Temporary redirect' => 'a 7 302',
					'/b,7,Gone (410)'         => 'The status “Gone (410)” is not a redirect',
				),
			),
			'Cloudflare'                     => array(
				'cloudflare',
				array(
					'old.example/a,https://old.example/one/,,TRUE,FALSE,FALSE,FALSE' => 'a /one/ 301',
					'https://old.example/b,https://old.example/one/,307,false,true' => 'b /one/ 302',
					'old.example/c,https://old.example/one/' => 'c /one/ 301',
					'old.example/d,https://old.example/one/,301,,,TRUE,TRUE' => 'The rule also matches the paths below its own (subpath matching), which a symlink does not',
					'old.example/e,https://old.example/one/,301,,,WAHR,' => 'Subpath matching must be TRUE or FALSE, not “WAHR”',
					'shop.example.de,https://old.example/one/,301,,,,' => self::FOREIGN,
				),
			),
			'Cloudflare, two columns'        => array( 'cloudflare', array( 'old.example/a,https://old.example/one/' => 'a /one/ 301' ) ),
			'Cloudflare, with schemes'       => array(
				'cloudflare',
				array(
					'https://old.example/a,https://old.example/one/' => 'a /one/ 301',
					'https://old.example/b,https://old.example/one/,,,,1' => 'The rule also matches the paths below its own (subpath matching), which a symlink does not',
				),
			),
			'Cloudflare, empty flags'        => array( 'cloudflare', array( 'https://old.example/a,https://old.example/one/,,,,,' => 'a /one/ 301' ) ),
			'Cloudflare, with a header'      => array(
				'cloudflare',
				array(
					'source_url,target_url,status_code,include_subdomains,subpath_matching' => null,
					'old.example/a,https://old.example/one/,302,TRUE,FALSE' => 'a /one/ 302',
				),
			),
			'two URLs are not Cloudflare'    => array( 'pairs', array( 'https://old.example/a,https://old.example/one/' => 'a /one/' ) ),
			'nor is a sheet with one host'   => array(
				'pairs',
				array(
					'/a,/one/' => 'a /one/',
					'old.example/b,https://old.example/one/' => 'b /one/',
				),
			),
			'nor is a script'                => array( 'pairs', array( 'news.php/a,https://old.example/one/' => 'news.php/a /one/' ) ),
			'the entries of an nginx map'    => array(
				'nginx-map',
				array(
					"/a\t/one/;"                 => 'a /one/ 301',
					'/b /one/; /c /two/; # Both' => 'b /one/ 301 + c /two/ 301',
					'"/d e" \'/one/\' ;'         => 'd%20e /one/ 301',
					'# /f /one/;'                => null,
					'~*^/g\.html/?$ /one/;'      => 'g.html /one/ 301',
					'~^/h/(.*) /$1;'             => self::PATTERN,
					'/i?id=7 /one/;'             => self::QUERY,
					'/j /one/#top;'              => 'The target’s query string or fragment would be lost',
					'/k /one/'                   => 'An entry of a map needs a path, a target and a semicolon on one line',
				),
			),
			'a whole nginx configuration'    => array(
				'nginx-map',
				array(
					'map $request_uri $new {'          => null,
					'  default "";'                    => null,
					'  include /etc/nginx/more.map;'   => 'The map includes another file. Import that file too',
					'  /a $scheme://$host/one/$is_args$args;' => 'a /one/ 301',
					'  /b /$language/one/;'            => 'The target has an nginx variable',
					'}'                                => null,
					'map $http_referer $other { /c /one/; }' => self::CONDITION,
					'server { root /var/www; location /x/ {' => null,
					'  if ($new) { return 301 $new; }' => null,
					'  rewrite ^/d$ /one/ permanent;'  => 'nginx’s “rewrite” lines cannot be imported, only the entries of a map',
				),
			),
			'a comment right after an entry' => array( 'nginx-map', array( '/a /one/;# Moved' => 'a /one/ 301' ) ),
			'semicolons are not nginx'       => array( 'pairs', array( '/a b; /one/;' => 'a-b /one/' ) ),
			'a status of the sheet’s own'    => array(
				'sheet',
				array(
					'From,To,Status,Active' => null,
					'/a,7,Done,'            => 'a 7',
					'/b,7,Pending,yes'      => 'b 7',
					'/c,7,Disabled,'        => 'The rule is not active: its status is “disabled”',
					'/d,7,Done,nein'        => 'The rule is not active: its status is “nein”',
				),
			),
			'a status of a tool'             => array(
				'srm',
				array(
					'Redirect From,Redirect To,Status' => null,
					'/a,7,pending'                     => 'The rule is not active: its status is “pending”',
				),
			),
			'_redirects with tabs'           => array( 'netlify', array( "/a\t/one/\t302!" => 'a /one/ 302' ) ),
		);
	}

	public function test_what_is_not_read_is_told() {
		$reader = new Reader();
		$rows   = $this->read( "from,to,Antwort,Note\n/a,/one/,,\"two\nlines\"\n/b,/one/,410,", $reader );

		$this->assertStringStartsWith( 'Column 3 has “410”', $rows[4] );
		$this->assertSame(
			array( 'This column is not read: 3 “Antwort”.', 'Lines between quotation marks were read as one cell, first at line 2.' ),
			Csv\file_warnings( $reader )
		);
	}

	/** @dataProvider warnings */
	public function test_what_is_ignored_gets_a_warning( $content, $warning ) {
		$reader = new Reader();
		$reader->read( $content, true );

		$this->assertCount( 1, Csv\file_warnings( $reader ) );
		$this->assertStringContainsString( $warning, Csv\file_warnings( $reader )[0] );
	}

	public function warnings() {
		return array(
			array( "source,target,status\n/a,/one/,Done", 'words such as “Done”, which are ignored' ),
			array( 'old.example/a,https://old.example/one/,,TRUE,TRUE', 'flags for query strings and subdomains' ),
			array( '/a /one/;', 'every rule becomes a 301' ),
			array( "post,type,slug,parent,redirect,url,state\n7,slug,a,,,,live", 'names posts only by ID' ),
		);
	}

	/** @dataProvider refused_files */
	public function test_json_and_nginx_rewrites_are_refused_by_name( $content, $name ) {
		$this->expectExceptionMessage( $name );
		( new Reader() )->read( $content, true );
	}

	public function refused_files() {
		return array(
			array( "{\n  \"redirects\": [\n    { \"source\": \"/a\", \"destination\": \"/one/\" }\n  ]\n}", 'a JSON file' ),
			array( "\xEF\xBB\xBF[[\"/a\",\"/one/\",301]]", 'a JSON file' ),
			array( "# Moved\nrewrite\t/a\t/one/\tpermanent;", 'nginx “rewrite”' ),
			array( "server {\n  location = /a { return 301 /one/; }\n}", 'nginx “rewrite” or “return”' ),
		);
	}

	public function test_columns_go_by_header_or_by_number() {
		$named = fn( ...$names ) => new Reader( array_combine( array( 'path', 'target', 'status' ), $names ) );

		$this->assertSame( array( 2 => 'a /one/ 302' ), $this->read( "Neu;Art;Alt\n/one/;307;/a", $named( 'alt', '1', 'Art' ) ) );
		$this->assertSame( array( 1 => 'a /one/' ), $this->read( '/one/,410,/a', $named( '3', '1', 'none' ) ) );
		$this->assertSame( array( 2 => self::PATTERN ), $this->read( "source,target,regex,x\n/a,/one/,1,", $named( '1', '2', 'x' ) ) );
		$this->assertStringContainsString( 'not active', $this->read( "from,to,code,status\n/a,/one/,301,off", $named( '1', '2', '3' ) )[2] );

		$this->expectExceptionMessage( 'The file has no column “Old”. Its columns are: 1 “Neu”, 2 “Alt”.' );
		$this->read( "Neu,Alt\n/one/,/a", $named( 'Old', '1', 'none' ) );
	}

	public function test_of_two_columns_that_could_be_the_path_neither_is_guessed() {
		$this->expectExceptionMessage( '1 “URL”, 2 “Old URL”, 3 “New URL”' );
		$this->read( "URL,Old URL,New URL\n/a,/b,/one/", new Reader() );
	}

	public function test_an_old_domain_is_this_site() {
		$lines = array(
			'path,target'                          => null,
			'HTTP://www.Old.example/a,/one/'       => 'a /one/',
			'old.example/b,//old.example/one/'     => 'b /one/',
			'https://other.example/news/c,/one/'   => 'c /one/',
			'https://other.example/d,/one/'        => self::FOREIGN,
			'https://old.example.example/e,/one/'  => self::FOREIGN,
			'https://other.example/newsroom,/one/' => self::FOREIGN,
		);

		$reader = $this->assertReads( 'pairs', $lines, new Reader( array(), 'https://old.example/, other.example/news' ) );

		$this->assertSame( 'other.example', Csv\old_host( $reader )['host'] );
	}
}
