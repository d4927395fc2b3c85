<?php

namespace Symlinks\Tests;

use function Symlinks\generate_path;
use function Symlinks\get_symlinks;

final class ServingTest extends TestCase {
	public function test_each_type_of_entry_serves_the_post_with_its_parent_context() {
		$mba    = $this->post( 'page', 'mba', null, array( 'post_parent' => $this->post( 'page', 'programs' ) ) );
		$course = $this->post( 'course', 'fin', array( slug( 'courses/online' ) + array( 'parent' => $mba ), under( $mba ), under( $mba, 'core/finance' ) ) );

		$contexts = array(
			'/courses/fin/'               => '',
			'/courses/online/'            => '',
			'/programs/mba/fin/'          => (string) $mba,
			'/programs/mba/core/finance/' => (string) $mba,
		);
		foreach ( $contexts as $url => $context ) {
			$visit = $this->assertServes( $course, $url );
			$this->assertSame( $context, $visit->parent, $url );
			$this->assertSame( '/courses/fin/' !== $url, ! empty( $visit->vars['do_not_redirect'] ), $url );
		}
	}

	public function test_every_viewable_type_is_served() {
		foreach ( array( 'post', 'page', 'guide' ) as $type ) {
			$this->assertServes( $this->post( $type, "a-$type", array( slug( "go/$type" ) ) ), "/go/$type/" );
		}
	}

	public function test_the_public_functions_describe_the_entries() {
		$mba    = $this->post( 'page', 'mba' );
		$course = $this->post( 'course', 'fin', array( under( $mba, '' ), slug( '..' ) ) );
		$this->observe( 'return Symlinks\get_parent_context();' );

		$this->assertSame(
			array(
				under( $mba, '' ) + array(
					'path'  => 'mba/fin',
					'url'   => home_url( '/mba/fin/' ),
					'state' => 'live',
				),
				slug( '..' ) + array(
					'path'  => '',
					'url'   => '',
					'state' => 'incomplete',
				),
			),
			get_symlinks( get_post( $course ) )
		);
		$this->assertSame( array(), get_symlinks( 99999 ) );
		$this->assertSame( 'mba/a/b', generate_path( under( $mba, '/A/b/' ), $course ) );
		$this->assertSame( $mba, $this->visit( '/mba/fin/' )->seen );
		$this->assertSame( 0, $this->visit( '/courses/fin/' )->seen );
	}

	public function test_neither_a_query_string_nor_a_form_sets_the_context() {
		$mba  = $this->post( 'page', 'mba' );
		$sale = $this->post( 'post', 'sale', array( under( $mba ), slug( 'offer' ) ) );

		$this->assertSame( '', $this->assertServes( $sale, '/sale/?symlink_parent_context=2' )->parent );
		$this->assertSame( '', $this->assertServes( $sale, '/offer/?symlink_parent_context[]=2' )->parent );
		$this->assertSame( (string) $mba, $this->assertServes( $sale, '/mba/sale/', array( 'post' => array( 'symlink_parent_context' => 2 ) ) )->parent );
		$this->assertArrayNotHasKey( 'do_not_redirect', $this->assertServes( $sale, '/sale/?do_not_redirect=1' )->vars );
	}

	public function test_a_home_url_with_a_query_string_still_gives_paths() {
		add_filter( 'home_url', fn( $url ) => add_query_arg( 'lang', 'de', $url ) );

		$sale = $this->post( 'post', 'sale', array( under( $this->post( 'page', 'mba' ) ) ) );

		$this->assertSame( get_option( 'home' ) . '/mba/sale/', \Symlinks\get_symlinks( $sale )[0]['url'] );
		$this->assertServes( $sale, '/mba/sale/' );
	}

	public function test_the_canonical_tag_names_the_permalink() {
		$this->post( 'course', 'fin', array( slug( 'money' ) ) );

		$this->assertStringContainsString( '<link rel="canonical" href="' . home_url( '/courses/fin/' ) . '"', $this->visit( '/money/', array( 'theme' => true ) )->body );
	}

	public function test_a_path_matches_whole_as_text_in_any_spelling() {
		$sale = $this->post( 'post', 'sale', array_map( __NAMESPACE__ . '\slug', array( 'c++/(intro)', 'v1.0/x', 'Résumé', 'οδος', "it's", 'a%20b', '100%', '$matches[1]&x=1' ) ) );

		foreach ( array( '/c++/(intro)/', '/C%2B%2B/%28intro%29/', '/v1.0/x/', '/r%C3%A9sum%C3%A9/', '/R%c3%89SUMe%CC%81/', '/' . rawurlencode( 'ΟΔΟΣ' ) . '/', "/it's/", '/it%27s/', '/a%20b/', '/100%25/', '/$matches[1]&x=1/' ) as $url ) {
			$this->assertServes( $sale, $url );
		}
		foreach ( array( '/v1x0/x/', '/resume/', '/a+b/', '/a-b/', '/a%2520b/', '/v1.0/x%0A', '/v1.0/x/more/', '/x/v1.0/x/', '/%FF/' ) as $url ) {
			$visit = $this->visit( $url );

			$this->assertContains( $visit->status, array( 301, 404 ), $url );
			$this->assertArrayNotHasKey( 'x-symlink', $visit->headers, $url );
		}
	}

	public function test_slashes_are_put_right_once_and_keep_the_query_string() {
		$sale = $this->post( 'post', 'sale', array( slug( 'deals/offer' ), slug( 'old/About.html' ), slug( 'wow!' ) ) );

		$this->assertRedirects( '/deals/offer/?a=1&b=x%20y&c=%24%27', '/deals/offer?a=1&b=x%20y&c=$\'' );
		$this->assertRedirects( '/deals/offer/', '/deals//offer/' );
		$this->assertRedirects( '/deals/offer/', '/index.php/deals/offer/' );
		$this->assertRedirects( '/old/about.html', '/old/about.html/' );
		$this->assertServes( $sale, '/old/ABOUT.html' );
		$this->assertServes( $sale, '/wow!/' );
		$this->assertServes( $sale, '/deals/offer', array( 'post' => array( 'field' => 1 ) ) );
	}

	public function test_access_is_as_at_the_permalink() {
		$private = $this->post( 'post', 'merger', array( slug( 'staff' ) ), array( 'post_status' => 'private' ) );
		$this->post( 'post', 'locked', array( slug( 'members' ) ), array( 'post_password' => 'secret' ) );
		$this->post( 'post', 'sketch', array( slug( 'soon' ) ), array( 'post_status' => 'draft' ) );

		$this->assertNotFound( '/staff/' );
		$this->assertNotFound( '/staff' );
		$this->assertNotFound( '/staff/', array( 'user' => $this->user( 'subscriber' ) ) );
		$this->assertServes( $private, '/staff/', array( 'user' => $this->user( 'editor' ) ) );
		$this->assertNotFound( '/soon/', array( 'user' => 1 ) );

		$body = $this->visit( '/members/', array( 'theme' => true ) )->body;
		$this->assertStringContainsString( 'post-password-form', $body );
		$this->assertStringContainsString( 'name="redirect_to" value="' . home_url( '/members/' ), $body );
		$this->assertStringNotContainsString( 'Text of locked', $body );
	}

	public function test_url_to_postid_knows_symlinks_from_the_moment_they_change() {
		$course = $this->post( 'course', 'fin', array( slug( 'café' ), slug( 'money' ) ) );
		$hidden = $this->post( 'post', 'merger', array( slug( 'staff' ) ), array( 'post_status' => 'private' ) );
		$ids    = fn( ...$urls ) => array_map( 'url_to_postid', $urls );

		$this->assertSame( array( $course, $course, $course, $course ), $ids( home_url( '/CAF%c3%a9/' ), home_url( '/money?a=1#b' ), '/money/', home_url( '/money/embed/' ) ) );
		$this->assertSame( array( 0, 0, 0 ), $ids( home_url( '/nothing/' ), 'https://example.org/money/', home_url( '/staff/' ) ) );

		wp_set_current_user( 1 );
		$this->assertSame( $hidden, url_to_postid( home_url( '/staff/' ) ) );

		$this->visit( '/' );
		delete_post_meta( $course, 'symlinks' );
		$this->assertSame( 0, url_to_postid( home_url( '/money/' ) ) );
	}

	public function test_a_query_string_does_what_it_does_at_the_permalink() {
		$this->post( 'post', 'sale', array( slug( 'offer' ) ), array( 'post_content' => 'One<!--nextpage-->Two' ) );

		foreach ( array( 'page_id=2', 'page=7', 'page=2', 'page=summary', 'paged=2&cat=1', 'year=1999', 'name[]=x' ) as $query ) {
			list( $real, $ours ) = array( $this->visit( "/sale/?$query" ), $this->visit( "/offer/?$query" ) );

			$this->assertSame( array( $real->status, $real->id, str_replace( 'sale', 'offer', "$real->location" ) ), array( $ours->status, $ours->id, "$ours->location" ), $query );
		}
	}

	public function test_punctuation_after_a_symlink_leads_to_it_unless_it_is_part_of_one() {
		$this->post( 'post', 'offer-of-2019' );
		$sale = $this->post( 'post', 'sale', array( slug( 'offer' ), slug( 'a/b.html' ), slug( 'offer!' ), slug( 'old', 302 ) ), array( 'post_content' => 'One<!--nextpage-->Two' ) );

		foreach ( array( '/offer.', '/offer/).', '/offer%E2%80%9D,', '/offer%20' ) as $url ) {
			$this->assertRedirects( '/offer/?a=1', "$url?a=1" );
		}
		$this->assertRedirects( '/a/b.html', '/a/b.html.' );
		$this->assertRedirects( '/offer/2/', '/offer/2.' );
		$this->assertRedirects( '/sale/', '/old.', 302 );
		$this->assertServes( $sale, '/offer!/' );
	}

	/**
	 * @testWith ["/%postname%/", "/a/b/12-shoes/"]
	 *           ["/index.php/%postname%/", "/index.php/a/b/12-shoes/"]
	 */
	public function test_an_old_sites_index_php_is_usable_under_any_structure( $structure, $url ) {
		$this->set_permalinks( $structure );
		$sale = $this->post( 'post', 'sale', array( slug( '/Index.php/a/b/12-shoes' ), slug( 'index.php' ) ) );

		$this->assertStates( array( 'live', 'incomplete' ), $sale );
		$this->assertRedirects( $url, '/index.php/a/b/12-shoes' );
		$this->assertServes( $sale, $url );
	}

	public function test_the_canonical_tag_is_there_where_core_prints_none() {
		update_option( 'posts_per_page', 1 );
		update_option( 'show_on_front', 'page' );
		update_option( 'page_on_front', 2 );
		update_option( 'page_for_posts', $this->post( 'page', 'blog', array( slug( 'news' ) ) ) );
		$this->post( 'post', 'second' );
		$this->post( 'page', 'merger', array( slug( 'staff' ) ), array( 'post_status' => 'private' ) );
		$this->observe( 'ob_start(); wp_head(); preg_match_all( \'/rel="canonical" href="(.*?)"/\', ob_get_clean(), $found ); return array_map( "wp_make_link_relative", $found[1] );' );

		$this->assertSame( array( '/blog/' ), $this->visit( '/news/' )->seen );
		$this->assertSame( array( '/blog/page/2/' ), $this->visit( '/news/page/2/' )->seen );
		$this->assertSame( array( '/merger/' ), $this->visit( '/staff/', array( 'user' => 1 ) )->seen );
		$this->assertSame( array(), $this->visit( '/staff/' )->seen );
	}

	public function test_a_path_of_2000_segments_is_one_small_query() {
		$sale = $this->post( 'post', 'sale', array( slug( str_repeat( 'a/', 40 ) ) ) );
		$this->assertServes( $sale, '/' . str_repeat( 'a/', 40 ) . 'print/' );

		$queries = $this->visit( '/' . str_repeat( 'b/', 2000 ) )->queries_matching( '/symlinks_index/' );

		$this->assertCount( 1, $queries );
		$this->assertLessThan( 1000, strlen( $queries[0] ) );
	}

	public function test_a_path_that_repeats_the_slug_of_a_page_is_free() {
		$mba = $this->post( 'page', 'mba', null, array( 'post_parent' => $this->post( 'page', 'programs' ) ) );

		$this->assertServes( $this->post( 'course', 'mba', array( under( $mba ) ) ), '/programs/mba/mba/' );
	}

	public function test_a_wrong_password_is_reported_as_at_the_permalink() {
		update_option( 'symlinks_taxonomies', array( 'category' ) );
		$locked = array( 'post_password' => 'secret' );
		$top    = $this->post( 'page', 'top', array( tree( slug( 'café' ) ) ), $locked );
		$this->post( 'page', 'child', null, $locked + array( 'post_parent' => $top ) );
		$this->update( 1, $locked );
		$this->mu_plugin( '$_COOKIE[ "wp-postpass_" . md5( get_site_option( "siteurl" ) ) ] = "wrong"; $_SERVER["HTTP_REFERER"] = home_url( $_POST["from"] ?? "" );' );
		$this->observe( 'return str_contains( get_the_password_form(), "Invalid password" );' );
		$is_reported = fn( $url, $from ) => $this->visit( $url, array( 'post' => compact( 'from' ) ) )->seen;

		foreach ( array( '/top/', '/caf%C3%A9/', '/caf%c3%a9/child/', '/category/uncategorized/hello-world/' ) as $url ) {
			$this->assertSame( array( true, false ), array( $is_reported( $url, $url ), $is_reported( $url, '/sample-page/' ) ), $url );
		}
	}

	public function test_url_to_postid_agrees_with_the_request_for_a_reserved_path() {
		$sale = $this->post( 'post', 'sale', array( slug( 'app/latest' ) ) );
		$this->visit( '/' );
		$this->assertSame( $sale, url_to_postid( home_url( '/app/latest/' ) ) );

		add_filter( 'symlinks/reserved_paths', fn() => array( 'app/' ) );

		$this->assertSame( 0, url_to_postid( home_url( '/app/latest/' ) ) );
	}

	public function test_url_to_postid_follows_no_rule_that_a_blocked_flush_left_behind() {
		$sale = $this->post( 'post', 'sale', array( slug( 'offer' ), slug( 'gone' ), slug( 'about' ) ) );
		$this->visit( '/' );
		$this->mu_plugin( "add_filter( 'pre_update_option_rewrite_rules', fn( \$new, \$old ) => \$old, 99, 2 );" );

		delete_post_meta( $sale, 'symlinks' );
		$this->set_symlinks( 1, array( slug( 'offer' ) ) );
		$about = $this->post( 'page', 'about' );
		$this->visit( '/' );

		$this->assertSame( array( 1, 0, $about ), array_map( 'url_to_postid', array( '/offer/', '/gone/', '/about/' ) ) );
	}

	public function test_url_to_postid_makes_no_query_the_second_time() {
		$top    = $this->post( 'page', 'top', array( tree( slug( 'guide-book' ) ) ) );
		$page   = $this->post( 'page', 'child', null, array( 'post_parent' => $top ) );
		$ask    = fn() => array_map( 'url_to_postid', array( '/guide-book/', '/guide-book/child/', '/hello-world/', '/nothing/' ) );
		$ask();
		$before = get_num_queries();

		$this->assertSame( array( $top, $page, 1, 0 ), $ask() );
		$this->assertSame( $before, get_num_queries() );
	}

	public function test_a_page_that_wordpress_finds_loads_nothing_for_following_or_purging() {
		$this->post( 'post', 'sale', array( slug( 'offer' ) ) );
		$this->visit( '/' );
		$this->mu_plugin( 'add_action( "symlinks/purge_urls", "__return_null" );' );
		$this->observe( 'return array_values( preg_filter( "#.*/inc/(routing/follow|routing/class-route|purge/posts)\.php$#", "$1", get_included_files() ) );' );

		$this->assertSame( array(), $this->visit( '/sale/' )->seen );
		$this->assertSame( array( 'routing/class-route', 'routing/follow' ), $this->visit( '/offer/' )->seen );
	}
}
