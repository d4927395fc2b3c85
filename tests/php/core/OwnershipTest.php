<?php

namespace Symlinks\Tests;

use Symlinks\Index;

use function Symlinks\rebuild_index;

final class OwnershipTest extends TestCase {
	private function claim( ...$paths ) {
		return $this->post( 'course', 'claimant', array_map( __NAMESPACE__ . '\slug', $paths ) );
	}

	public function test_what_is_real_cannot_be_taken() {
		$this->post( 'page', 'about', null, array( 'post_content' => 'One<!--nextpage-->Two' ) );
		$this->post( 'page', 'board', null, array( 'post_status' => 'private' ) );
		$this->post( 'post', 'да', null, array( 'post_date' => '2019-03-05 10:00:00' ) );
		$this->file( ABSPATH . 'Ads.txt', '' );

		$paths  = array( 'ABOUT', 'about/2', 'about/feed', 'about/embed', 'about/print/a4', 'board', 'ДА', 'courses', 'courses/claimant', 'courses/page/2', 'category/uncategorized', 'category/uncategorized/feed', 'author/administrator', '2019', '2019/03', '2019/03/05', 'page/2', 'search/x', 'feed', 'comments/feed', 'wp-sitemap.xml', 'wp-sitemap-posts-post-1.xml', 'wp-json', 'wp-json/x/v1', 'wp-admin/x.php', 'wp-login.php', 'login', 'xmlrpc.php', 'wp-content/plugins', 'ads.txt', 'robots.txt', '.well-known/acme-challenge/x', 'index.php/about', '0' );
		$states = array_column( \Symlinks\get_symlinks( $this->claim( ...$paths ) ), 'state' );

		$this->assertSame( array_fill_keys( $paths, 'taken' ), array_combine( $paths, $states ) );
	}

	public function test_what_merely_fits_a_rule_is_free() {
		update_option( 'wp_attachment_pages_enabled', 1 );
		$about = $this->post( 'page', 'about' );
		$this->post( 'page', 'sketch', null, array( 'post_status' => 'draft' ) );
		wp_insert_attachment(
			array(
				'post_name'  => 'logo',
				'post_title' => 'logo',
			),
			false,
			$about
		);

		$paths  = array( 'courses/no-such-course', '2019/03/old-post', '1999', 'category/none', 'tag/none', 'author/nobody', 'about/2024', 'about/us', 'about!', 'sketch', 'brand/logo', 'wp-content/uploads/gone.pdf', 'administration' );
		$course = $this->claim( ...$paths );

		foreach ( \Symlinks\get_symlinks( $course ) as $symlink ) {
			$this->assertServes( $course, wp_make_link_relative( $symlink['url'] ) );
		}
		$this->assertStates( array_fill( 0, count( $paths ), 'live' ), $course );
	}

	/** @dataProvider arrivals */
	public function test_real_content_wins_when_it_comes_later_and_frees_the_path_when_it_goes( $path, $arrive, $leave ) {
		update_option( 'wp_attachment_pages_enabled', 1 );
		$course = $this->claim( $path );
		$this->assertServes( $course, "/$path/" );

		$thing = $arrive->call( $this );
		$this->assertStates( array( 'taken' ), $course );
		$this->assertNotSame( $course, $this->visit( "/$path/" )->id );

		$leave->call( $this, $thing );
		$this->assertStates( array( 'live' ), $course );
		$this->assertServes( $course, "/$path/" );
	}

	public function arrivals() {
		$rename = fn( $slug ) => fn( $post_id ) => $this->update( $post_id, array( 'post_name' => $slug ) );
		$delete = fn( $post_id ) => wp_delete_post( $post_id, true );

		return array(
			'a page'                => array( 'offer', fn() => $this->post( 'page', 'offer' ), fn( $page ) => wp_trash_post( $page ) ),
			'a private post'        => array( 'offer', fn() => $this->post( 'post', 'offer', null, array( 'post_status' => 'private' ) ), $rename( 'other' ) ),
			"a page's endpoint"     => array( 'offer/print', fn() => $this->post( 'page', 'offer' ), $delete ),
			'an attachment'         => array( 'offer', fn() => wp_insert_attachment( array( 'post_title' => 'offer' ) ), $delete ),
			'a date archive'        => array( '2019/03', fn() => $this->post( 'post', 'old', null, array( 'post_date' => '2019-03-05 10:00:00' ) ), fn( $post_id ) => $this->update( $post_id, array( 'post_date' => '2019-04-05 10:00:00' ) ) ),
			'a category'            => array( 'category/news', fn() => wp_create_category( 'News' ), fn( $term ) => wp_update_term( $term, 'category', array( 'slug' => 'stories' ) ) ),
			'a tag'                 => array( 'tag/news', fn() => wp_create_tag( 'News' )['term_id'], fn( $term ) => wp_delete_term( $term, 'post_tag' ) ),
			'an author'             => array(
				'author/ann',
				fn() => wp_create_user( 'ann', 'password' ),
				fn( $user ) => wp_update_user(
					array(
						'ID'            => $user,
						'user_nicename' => 'anna',
					)
				),
			),
			'a scheduled post'      => array(
				'offer',
				function () {
					$post_id = $this->post(
						'post',
						'offer',
						null,
						array(
							'post_status' => 'future',
							'post_date'   => '2099-01-01 00:00:00',
						)
					);
					wp_publish_post( $post_id );
					return $post_id;
				},
				$delete,
			),
			'a changed type'        => array(
				'guide/offer',
				function () {
					$post_id = $this->post( 'post', 'offer' );
					set_post_type( $post_id, 'guide' );
					return $post_id;
				},
				fn( $post_id ) => set_post_type( $post_id, 'post' ),
			),
			'a renamed ancestor'    => array(
				'company/team',
				function () {
					$about = $this->post( 'page', 'about' );
					$this->post( 'page', 'team', null, array( 'post_parent' => $about ) );
					$this->update( $about, array( 'post_name' => 'company' ) );
					return $about;
				},
				$rename( 'about' ),
			),
			'a deleted ancestor'    => array(
				'team/ann',
				function () {
					$about = $this->post( 'page', 'about' );
					$ann   = $this->post( 'page', 'ann', null, array( 'post_parent' => $this->post( 'page', 'team', null, array( 'post_parent' => $about ) ) ) );
					wp_delete_post( $about, true );
					return $ann;
				},
				$delete,
			),
			'a second page of text' => array(
				'about/2',
				function () {
					$about = $this->post( 'page', 'about' );
					$this->update( $about, array( 'post_content' => 'One<!--nextpage-->Two' ) );
					return $about;
				},
				fn( $about ) => $this->update( $about, array( 'post_content' => 'One' ) ),
			),
		);
	}

	public function test_another_plugins_rule_wins_once_it_is_flushed() {
		$shop   = $this->post( 'page', 'shop' );
		$course = $this->claim( 'checkout/pay', 'go/not-yet', 'checkouts' );

		$this->mu_plugin(
			"add_action( 'init', function () {
				add_rewrite_rule( '^Checkout/([^/]+)/?$', 'index.php?page_id=$shop&step=\$matches[1]', 'top' );
				add_rewrite_rule( '^go/([^/]+)/?$', 'index.php?name=\$matches[1]', 'top' );
			} );"
		);
		( new Process( 'flush_rewrite_rules( false );' ) )->finish();

		$this->assertServes( $shop, '/Checkout/pay/' );
		$this->assertStates( array( 'taken', 'live', 'live' ), $course );
	}

	public function test_a_category_in_the_permalink_does_not_take_a_posts_own_symlink() {
		$this->set_permalinks( '/%category%/%postname%/' );
		$sale = $this->post( 'post', 'sale', array( under( $this->post( 'page', 'mba' ) ), slug( 'uncategorized/sale' ), slug( 'uncategorized' ), slug( 'news' ) ) );

		$this->assertStates( array( 'live', 'taken', 'taken', 'live' ), $sale );
		$this->assertServes( $sale, '/mba/sale/' );

		wp_create_category( 'News' );
		$this->assertStates( array( 'live', 'taken', 'taken', 'taken' ), $sale );
	}

	public function test_the_result_does_not_depend_on_who_is_logged_in() {
		$this->post( 'page', 'board', null, array( 'post_status' => 'private' ) );
		$hidden = $this->post( 'page', 'hidden', null, array( 'post_status' => 'private' ) );
		$this->post( 'course', 'fin', array( slug( 'board' ), under( $hidden ) ) );
		$as_visitor = $this->index();

		wp_set_current_user( 1 );
		rebuild_index();

		$this->assertSame( $as_visitor, $this->index() );
		$this->assertSame( array( 'taken', 'orphaned' ), array_column( $as_visitor, 'state' ) );
	}

	public function test_the_first_holder_keeps_a_path_through_saves_rebuilds_and_a_lost_table() {
		$older  = $this->post( 'post', 'older' );
		$holder = $this->post( 'post', 'holder', array( slug( 'offer' ) ) );
		$this->set_symlinks( $older, array( slug( 'OFFER' ) ) );

		$this->set_symlinks( $holder, array( slug( 'new' ), slug( '/offer/' ), slug( 'offer' ) ) );
		$this->update( $holder, array( 'post_name' => 'renamed' ) );
		wp_delete_post( $this->post( 'page', 'offer' ), true );
		rebuild_index();
		$this->assertStates( array( 'live', 'live', 'duplicate' ), $holder );

		Index\drop_tables();
		rebuild_index();
		$this->assertStates( array( 'duplicate' ), $older );
		$this->assertServes( $holder, '/offer/' );
	}

	public function test_a_free_path_goes_to_the_longest_wait_and_does_not_come_back() {
		list( $third, $second, $first ) = array( $this->post( 'post', 'c' ), $this->post( 'post', 'b' ), $this->post( 'post', 'a' ) );
		foreach ( array( $first, $second, $third ) as $post_id ) {
			$this->set_symlinks( $post_id, array( slug( 'offer' ) ) );
		}

		$this->update( $first, array( 'post_status' => 'draft' ) );
		$this->assertServes( $second, '/offer/' );

		$this->update( $first, array( 'post_status' => 'publish' ) );
		$this->assertStates( array( 'duplicate' ), $first );

		delete_post_meta( $second, 'symlinks' );
		$this->assertServes( $third, '/offer/' );
	}

	public function test_a_copy_of_all_meta_does_not_inherit_the_claim() {
		$holder = $this->post( 'post', 'holder', array( slug( 'offer' ) ) );
		$waiter = $this->post( 'post', 'waiter', array( slug( 'offer' ) ) );
		$meta   = array_map( fn( $values ) => maybe_unserialize( $values[0] ), get_post_meta( $holder ) );
		wp_delete_post( $holder, true );

		$this->post( 'post', 'copy', null, array( 'meta_input' => array_reverse( $meta ) ) );

		$this->assertServes( $waiter, '/offer/' );
	}

	public function test_each_entry_that_is_not_served_says_why() {
		$draft   = $this->post( 'page', 'sketch', null, array( 'post_status' => 'draft' ) );
		$entries = array( slug( '' ), array( 'type' => 'parent' ), under( 1, '..' ), under( $draft ), under( 99999 ), under( $this->post( 'ledger', 'book' ) ), slug( 'offer' ) );
		$states  = array( 'incomplete', 'incomplete', 'incomplete', 'orphaned', 'orphaned', 'orphaned' );

		$this->assertStates( array_merge( $states, array( 'unpublished' ) ), $this->post( 'ledger', 'bill', $entries ) );
		$this->assertStates(
			array_merge( $states, array( 'unpublished' ) ),
			$this->post(
				'post',
				'later',
				$entries,
				array(
					'post_status' => 'future',
					'post_date'   => '2099-01-01 00:00:00',
				)
			)
		);
		$this->assertStates( array_merge( $states, array( 'live' ) ), $this->post( 'post', 'sale', $entries ) );
	}

	public function test_no_spelling_of_a_symlink_reaches_a_real_url() {
		$news   = $this->post( 'page', 'news' );
		$street = $this->post( 'page', 'οδος' );
		$this->assertStates( array( 'live', 'taken', 'live', 'taken' ), $this->claim( 'newſ', 'ΟΔΟΣ', 'οδοσ', "wp-sitemap-\u{212a}-1.xml" ) );

		$this->assertServes( $news, '/news/' );
		$this->assertServes( $street, '/' . rawurlencode( 'οδος' ) . '/' );
	}

	public function test_an_upload_takes_a_path_only_where_media_have_pages() {
		$course = $this->claim( 'offer' );
		wp_insert_attachment( array( 'post_title' => 'offer' ) );
		$this->assertServes( $course, '/offer/' );

		update_option( 'wp_attachment_pages_enabled', 1 );
		$this->assertNotSame( $course, $this->visit( '/offer/' )->id );
	}

	public function test_rules_without_the_prefix_win_under_index_php_permalinks() {
		$this->set_permalinks( '/index.php/%postname%/' );

		$this->assertStates( array( 'taken', 'live', 'live' ), $this->claim( 'wp-sitemap.xml', 'offer', 'courses/none' ) );
	}

	public function test_the_holder_stays_first_when_a_shared_parent_moves_or_returns() {
		$team   = $this->post( 'page', 'team' );
		$older  = $this->post( 'post', 'older' );
		$holder = $this->post( 'post', 'holder', array( under( $team, 'lead' ) ) );
		$this->set_symlinks( $older, array( under( $team, 'lead' ) ) );

		$this->update( $team, array( 'post_name' => 'people' ) );
		$this->assertServes( $holder, '/people/lead/' );

		$this->update( $team, array( 'post_status' => 'draft' ) );
		$this->update( $team, array( 'post_status' => 'publish' ) );
		$this->assertServes( $holder, '/people/lead/' );

		$resident = $this->post( 'post', 'resident', array( slug( 'staff/lead' ) ) );
		$this->update( $team, array( 'post_name' => 'staff' ) );
		$this->assertServes( $resident, '/staff/lead/' );
	}

	public function test_a_path_that_repeats_the_slug_of_a_page_above_it_is_free() {
		$mba    = $this->post( 'page', 'mba', null, array( 'post_parent' => $this->post( 'page', 'programs' ) ) );
		$course = $this->post( 'course', 'mba', array( under( $mba ), under( $mba, 'core/mba' ), under( $mba, 'mba/feed' ), under( $mba, 'feed' ) ) );

		$this->assertStates( array( 'live', 'live', 'live', 'taken' ), $course );
		$this->assertServes( $course, '/programs/mba/mba/' );
	}

	public function test_posts_that_share_a_slug_with_a_path_cost_no_query_each() {
		$this->set_permalinks( '/%category%/%postname%/' );
		$paths   = array();
		$queries = function ( $first, $last ) use ( &$paths ) {
			foreach ( range( $first, $last ) as $number ) {
				$this->post( 'page', 'rules', null, array( 'post_parent' => $this->post( 'page', "book-$number" ) ) );
				$this->post( 'post', "mug-$number" );
				$paths[] = "free/rules/mug-$number";
			}
			wp_cache_flush();
			$before = get_num_queries();
			( new \Symlinks\Ownership\Slugs( $paths ) )->permalinks();

			return get_num_queries() - $before;
		};
		\Symlinks\Ownership\find_owners( array( 'free' ) );

		$this->assertSame( $queries( 1, 2 ), $queries( 3, 10 ) );
	}
}
