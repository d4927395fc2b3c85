<?php

namespace Symlinks\Tests;

require_once __DIR__ . '/../admin/BulkTestCase.php';

class ImportTest extends BulkTestCase {
	private $one;

	protected function setUp(): void {
		parent::setUp();
		$this->act_as( 'editor' );
		$this->one = $this->post( 'post', 'one' );
	}

	/** Takes the result that each row should have, and checks that a dry run, the import and a second import agree. */
	private function assertImports( $header, $results ) {
		$content  = "$header\n" . implode( "\n", array_keys( $results ) );
		$expected = array_combine( range( 2, count( $results ) + 1 ), $results );
		$before   = $this->index();

		$this->assertSame( $expected, $this->import( $content, true ) );
		$this->assertSame( $before, $this->index() );
		$this->assertSame( $expected, $this->import( $content ) );

		$writes = array();
		add_filter(
			'query',
			function ( $sql ) use ( &$writes ) {
				$writes = array_merge( $writes, preg_grep( '/^\s*(INSERT|UPDATE|DELETE|REPLACE)/i', array( $sql ) ) );
				return $sql;
			}
		);
		$this->assertSame( array(), preg_grep( '/^add /', $this->import( $content ) ) );
		$this->assertSame( array(), $writes );
	}

	public function test_a_target_is_an_id_a_permalink_or_a_plain_link() {
		$year  = $this->post( 'course', '2024' );
		$front = $this->post( 'page', 'home' );
		$this->post( 'page', 'чай', null, array( 'post_status' => 'private' ) );
		update_option( 'show_on_front', 'page' );
		update_option( 'page_on_front', $front );

		$this->assertImports(
			'path,target',
			array(
				"a,$this->one"                           => 'add a',
				"b,$this->one.0"                         => 'add b',
				'c,ONE'                                  => 'add c',
				'd,' . home_url( '/one/' )               => 'add d',
				'e,' . home_url( "/?p=$this->one" )      => 'add e',
				'f,/courses/2024/'                       => 'add f',
				'g,/'                                    => 'add g',
				'h,/%D0%A7%D0%B0й/'                      => 'add h',
				'l,999999'                               => 'No such post',
				"m,https://example.org/?p=$this->one"    => 'The target is another site’s URL',
				'n,'                                     => 'The row names no post',
				'o,' . $this->post( 'ledger', 'hidden' ) => 'Posts of this type cannot have symlinks',
			)
		);

		$this->assertSame( array( 'a', 'b', 'c', 'd', 'e' ), array_column( $this->entries( $this->one ), 'slug' ) );
		$this->assertServes( $year, '/f/' );
		$this->assertSame( array( slug( 'g' ) ), $this->entries( $front ) );
	}

	public function test_a_query_string_or_fragment_in_a_target_is_never_dropped() {
		$targets = array( '/one/?utm=1', '/one/#top', '/?s=one', "/?p=$this->one&utm=1", "/?p=$this->one#top" );

		foreach ( array( 'path,target', 'slug,post' ) as $header ) {
			$this->assertImports( $header, array_fill_keys( preg_filter( '/^/', 'a,', $targets ), 'The target’s query string or fragment would be lost' ) );
		}
	}

	public function test_a_target_that_is_not_a_post_is_named_for_what_it_is() {
		$draft = $this->post(
			'post',
			'',
			null,
			array(
				'post_status' => 'draft',
				'post_title'  => 'Coming Soon',
			)
		);
		$child = $this->post(
			'page',
			'plan',
			null,
			array(
				'post_status' => 'pending',
				'post_parent' => $this->post(
					'page',
					'team'
				),
			)
		);
		wp_trash_post( $this->post( 'course', 'gone' ) );
		wp_insert_term( 'News', 'category' );

		$this->assertImports(
			'path,target',
			array(
				'a,/'                                      => 'The target is the home page, which lists posts and is not a post itself',
				'b,' . get_term_link( 'news', 'category' ) => 'The target is the archive of News (Category), not a post',
				'c,/coming-soon/'                          => "The target is a draft or is scheduled. Publish it first, or name it by its ID, $draft",
				'd,/team/plan/'                            => "The target is a draft or is scheduled. Publish it first, or name it by its ID, $child",
				'e,/courses/gone/'                         => 'The target is in the trash',
				'f,/feed/'                                 => 'The target is a feed, not a post',
				'g,/one/feed/'                             => 'The target leads to a post, but is not its permalink. It may be a feed or a later page',
				'h,/other/plan/'                           => 'No such post',
			)
		);

		$this->act_as( 'author' );
		$this->assertSame( array( 2 => 'No such post' ), $this->import( "path,target\nc,/coming-soon/" ), 'Another user’s draft stays secret.' );
	}

	public function test_a_rule_that_leads_to_another_rule_gets_the_final_post() {
		$two = $this->post( 'page', 'two' );

		$this->assertImports(
			'source,target,code',
			array(
				'/a,/B/,302'                   => 'add a',
				'/a,/two/,'                    => 'Line 2 has the same path',
				'/c,/two/,410'                 => 'The status “410” is not a redirect',
				'/c,/one/,'                    => 'add c',
				'/b,' . home_url( '/c' ) . ',' => 'add b',
				'/two,/one/,'                  => 'Used by the page two',
				'/d,/two,'                     => 'add d',
				'/e,/f,'                       => 'The rule leads into a loop of redirects',
				'/f,/g,'                       => 'The rule leads into a loop of redirects',
				'/g,/f/,'                      => 'The rule leads into a loop of redirects',
				'/h,/h/,'                      => 'The rule leads into a loop of redirects',
				'/i,/j,'                       => 'The rule leads to line 14, which is skipped',
				'/j,https://example.org/,'     => 'The target is another site’s URL',
				'/feed,/a,'                    => 'Used by a feed',
			)
		);

		$this->assertSame( array( slug( 'a', 302 ), slug( 'c', 301 ), slug( 'b', 301 ) ), $this->entries( $this->one ) );
		$this->assertSame( array( slug( 'd', 301 ) ), $this->entries( $two ) );
	}

	public function test_chains_work_under_index_php_permalinks_and_in_any_spelling() {
		$this->set_permalinks( '/index.php/%postname%' );

		$this->assertImports(
			'source,target',
			array(
				'/a,/index.php/%D0%A7%D0%B0%D0%B9' => 'add a',
				'/чай/,/1066/'                     => 'add чай',
				'/index.php/1066,/b c'             => 'add 1066',
				'/b%20c,/index.php/one'            => 'add b%20c',
			)
		);
	}

	public function test_a_chain_can_span_slices_in_either_direction() {
		$note    = str_repeat( 'x', 2000 );
		$rules   = array_map( fn( $number ) => "p$number,/p" . ( $number + 1 ) . ",$note", range( 1, 99 ) );
		$rules[] = 'p100,/one/,';

		foreach ( array( $rules, array_reverse( $rules ) ) as $lines ) {
			$this->assertCount( 100, preg_grep( '/^add /', $this->import( "path,target,note\n" . implode( "\n", $lines ), true ) ) );
		}
	}

	public function test_a_rule_that_leads_to_a_symlink_gets_the_post_that_answers_there() {
		$team = $this->post( 'page', 'team' );
		$book = $this->post( 'page', 'book', array( tree( under( $team ) ), slug( 'moved', 301 ) ) );
		$rule = $this->post( 'page', 'rule', null, array( 'post_parent' => $book ) );
		$this->update( $team, array( 'post_name' => 'crew' ) );

		$this->assertImports(
			'path,target',
			array(
				'a,/moved/'          => 'add a',
				'b,/team/book/'      => 'add b',
				'c,/crew/book/rule/' => 'add c',
			)
		);

		$this->assertServes( $book, '/a/' );
		$this->assertServes( $book, '/b/' );
		$this->assertServes( $rule, '/c/' );
	}

	public function test_a_clash_or_an_unusable_path_is_skipped_and_what_is_there_stays() {
		$two   = $this->post( 'page', 'two', array( slug( 'held', 302 ) ) );
		$draft = $this->post( 'post', 'soon', null, array( 'post_status' => 'draft' ) );

		$this->assertImports(
			'path,target,redirect',
			array(
				'two,/one/'                        => 'Used by the page two',
				'one,/one/'                        => 'Already this post’s own URL',
				'held,/one/'                       => 'Already a symlink of two',
				'Held/,/two/'                      => 'The post has this path already, but as a redirect (302)',
				'Held/,/two/,302'                  => 'Already there',
				'new,/two/'                        => 'add new',
				'NEW,/one/'                        => 'Line 7 has the same path',
				"later,$draft"                     => 'add later',
				"two,$draft"                       => 'Used by the page two',
				'../up,/one/'                      => 'Needs a path on this site, without “.” or “..” as a part',
				"\e[1mbold,/one/"                  => 'The path has a line break or another control character',
				str_repeat( 'x', 1001 ) . ',/one/' => 'The path is longer than 1,000 characters',
			)
		);

		$this->assertSame( array( slug( 'held', 302 ), slug( 'new' ) ), $this->entries( $two ) );
		$this->assertStates( array( 'unpublished' ), $draft );
	}

	public function test_rules_of_redirection_become_redirects() {
		$this->assertImports(
			'source,target,regex,code,type,hits,title,status',
			array(
				'"/a","/one/",0,301,"url",1,"x, y","active"' => 'add a',
				'/b c,/one/,0,307,url,1,,Active'           => 'add b%20c',
				'/d(.+),/one/,1,301,url,1,,active'         => 'A pattern or a wildcard cannot be a symlink',
				'/e,/one/,n/a,301,url,1,,active'           => 'The regex column must be 0 or 1, not “n/a”',
				'/f,/one/,0,301,url,1,,disabled'           => 'The rule is not active: its status is “disabled”',
				'/g,,0,410,error,1,,active'                => 'The status “410” is not a redirect',
				'/h?x=1,/one/,0,301,url,1,,active'         => 'A symlink cannot depend on a query string',
				'/i,/one/#part,0,301,url,1,,active'        => 'The target’s query string or fragment would be lost',
				'/j,https://example.org/,0,301,url,,,'     => 'The target is another site’s URL',
				'https://example.org/k,/one/,0,301,url,,,' => 'The path is another site’s URL',
			)
		);

		$this->assertRedirects( '/one/', '/a/' );
		$this->assertRedirects( '/one/', '/b%20c/', 302 );
	}

	/** @dataProvider other_layouts */
	public function test_other_layouts_of_redirect_plugins( $header, $active, $inactive ) {
		$results = $this->import( "$header\n$active\n$inactive" );

		$this->assertStringStartsWith( 'The rule is not active', $results[3] );
		$this->assertSame( array( slug( 'a', 302 ) ), $this->entries( $this->one ) );
	}

	public function other_layouts() {
		return array(
			'Redirection, header unlike rows' => array( 'source,target,regex,type,code,match,hits,title,status', '/a,/one/,0,302,url,3,,active', '/b,/one/,0,302,url,3,,disabled' ),
			'Safe Redirect Manager, WP-CLI'   => array( 'ID,redirect_from,redirect_to,status_code,enable_regex,post_status', '7,/a,/one/,302,,publish', '8,/b,/one/,302,,draft' ),
			'Safe Redirect Manager, admin'    => array( 'ID,Redirect From,Redirect To,HTTP Status Code,Enable Regex,Force HTTPS,Message,Status', '7,/a,/one/,302,false,,,publish', '8,/b,/one/,302,false,,,draft' ),
		);
	}

	public function test_in_a_subdirectory_a_path_may_start_at_the_host_or_at_the_home_url() {
		$home = home_url( '/blog' );
		add_filter( 'pre_option_home', fn() => $home );

		$this->assertImports(
			'source,target',
			array(
				'/blog/a,/blog/one/' => 'add a',
				'/b,/one/'           => 'add b',
				"$home/c,$home/one/" => 'add c',
			)
		);
	}

	public function test_under_plain_permalinks_a_post_goes_by_its_id() {
		$this->set_permalinks( '' );

		$this->assertImports(
			'path,target',
			array(
				"a,$this->one" => 'add a',
				'b,/one/'      => 'Under plain permalinks a post has no path. Name it by its ID',
			)
		);
		$this->assertStringContainsString( "\n$this->one,slug,a,", $this->export() );
	}

	public function test_each_row_needs_edit_post() {
		$this->post( 'post', 'own', null, array( 'post_author' => $this->act_as( 'author' ) ) );
		$hidden = $this->post( 'page', 'hidden', null, array( 'post_status' => 'private' ) );

		$this->assertImports(
			'post,slug,parent',
			array(
				'/own/,mine,'     => 'add mine',
				'/one/,theirs,'   => 'You may not edit this post',
				"/own/,x,$hidden" => 'No such parent',
				'/own/,hidden,'   => 'Used by another post',
			)
		);
	}

	public function test_a_site_can_keep_symlinks_from_a_user_who_may_edit_the_post() {
		$this->set_symlinks( $this->one, array( slug( 'kept' ) ) );
		$token = \Symlinks\Bulk\removal_token( \Symlinks\Index\rows_of_posts( array( $this->one ) )[0] );
		add_filter( 'auth_post_meta_symlinks', '__return_false' );

		$this->assertSame( array( 2 => 'You may not change this post’s symlinks' ), $this->import( "path,target\na,/one/" ) );
		$this->assertSame( 0, \Symlinks\Bulk\remove_by_tokens( array( $token ) ) );
		$this->assertSame( array( slug( 'kept' ) ), $this->entries( $this->one ) );
	}

	public function test_rows_past_a_posts_limit_are_reported() {
		$this->set_symlinks( $this->one, array_map( fn( $number ) => slug( "p-$number" ), range( 1, 499 ) ) );

		$this->assertImports(
			'path,target',
			array(
				'fits,/one/' => 'add fits',
				'over,/one/' => 'A post can have at most 500 symlinks',
			)
		);
	}

	public function test_a_second_run_finishes_an_import_that_was_cut_off_before_the_index() {
		$this->set_symlinks_by_sql( $this->one, array_map( fn( $number ) => slug( "p-$number" ), range( 1, 500 ) ) );

		$this->import( "path,target\np-500,/one/" );

		$this->assertCount( 500, $this->entries( $this->one ) );
		$this->assertServes( $this->one, '/p-500/' );
	}

	public function test_a_long_import_writes_each_post_once_and_asks_for_one_flush() {
		$posts   = $this->many_posts( 'c', 12, fn() => null );
		$content = "path,target\n" . implode( "\n", array_map( fn( $number ) => "p-$number," . $posts[ $number % 12 ], range( 1, 1200 ) ) );
		$this->visit( '/' );

		$raised = array();
		add_action(
			'update_option_symlinks_flush_rewrite_rules',
			function () use ( &$raised ) {
				$raised[] = count( $this->index() );
			}
		);
		$writes = did_action( 'added_post_meta' ) + did_action( 'updated_post_meta' );

		$this->import( $content );

		$this->assertSame( array( 1200 ), $raised );
		$this->assertSame( 12, did_action( 'added_post_meta' ) + did_action( 'updated_post_meta' ) - $writes );
		$this->assertServes( $posts[0], '/p-1200/' );
	}
}
