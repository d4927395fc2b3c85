<?php

namespace Symlinks\Tests;

use DOMDocument;
use DOMXPath;
use Symlinks\Index;

require_once __DIR__ . '/BulkTestCase.php';

class OverviewTest extends BulkTestCase {
	private const SCREEN = '/wp-admin/tools.php?page=symlinks';

	/** The text of what an XPath finds on the screen. */
	private function find( $path, $query = '' ) {
		$response = $this->request( self::SCREEN . $query );

		// An error page has no rows either.
		$this->assertSame( 200, $response->status, $query );
		$this->assertStringContainsString( 'id="wpfooter"', $response->body, $query );

		$document = new DOMDocument();
		$document->loadHTML( '<?xml encoding="utf-8">' . $response->body, LIBXML_NOERROR );

		return array_map( fn( $node ) => trim( preg_replace( '/\s+/', ' ', $node->textContent ) ), iterator_to_array( ( new DOMXPath( $document ) )->query( $path ) ) ); // phpcs:ignore WordPress.NamingConventions.ValidVariableName
	}

	private function paths( $query = '' ) {
		return $this->find( '//tbody//*[contains(@class, "column-url")]/strong', $query );
	}

	private function tokens() {
		return $this->find( '//input[@name="symlinks[]"]/@value', '&order=asc' );
	}

	private function remove( $tokens, $nonce = null ) {
		return $this->request(
			self::SCREEN,
			array(
				'action'   => 'remove-confirmed',
				'symlinks' => $tokens,
				'_wpnonce' => $nonce ?? wp_create_nonce( 'symlinks-remove' ),
			)
		);
	}

	private function small_site() {
		$mba = $this->post( 'page', 'mba', null, array( 'post_title' => 'MBA' ) );
		$this->post( 'course', 'tax', array( slug( 'm-tax' ), slug( 'mba' ) ), array( 'post_title' => 'Tax &amp; Law' ) );
		$this->post( 'post', 'art', array( under( $mba ), slug( 'a%20b', 301 ) ), array( 'post_title' => 'Art' ) );
		$this->log_in( 'editor' );
	}

	/** @dataProvider roles */
	public function test_the_screen_and_its_actions_need_edit_others_posts( $role, $is_allowed ) {
		$post = $this->post( 'post', 'one', array( slug( 'first' ) ) );
		$this->log_in( 'administrator' );
		$tokens = $this->tokens();

		// Owning the post is not enough.
		$this->update( $post, array( 'post_author' => $this->log_in( $role ) ) );

		$refusal = 'visitor' === $role ? 302 : 403;
		foreach ( array( '', '&action=export&_wpnonce=' . wp_create_nonce( 'symlinks-export' ), "&action=remove&symlinks=$tokens[0]&_wpnonce=" . wp_create_nonce( 'bulk-symlinks' ) ) as $query ) {
			$response = $this->request( self::SCREEN . $query );
			$this->assertSame( array( $is_allowed ? 200 : $refusal, $is_allowed ), array( $response->status, (bool) preg_match( '#[>/]first[</]#', $response->body ) ), $query );
		}
		$this->assertCount( 1, $this->entries( $post ), 'Asking removes nothing.' );

		$this->remove( $tokens );
		$this->assertCount( $is_allowed ? 0 : 1, $this->entries( $post ) );
	}

	public function test_every_action_needs_its_own_nonce() {
		$post = $this->post( 'post', 'one', array( slug( 'first' ) ) );
		$this->log_in( 'administrator' );
		$tokens = $this->tokens();

		foreach ( array( '', wp_create_nonce( 'another' ) ) as $nonce ) {
			$this->assertSame( 403, $this->request( self::SCREEN . "&action=export&_wpnonce=$nonce" )->status );
			$this->assertSame( 403, $this->request( self::SCREEN . "&action=remove&symlinks=$tokens[0]&_wpnonce=$nonce" )->status );
			$this->assertSame( 403, $this->remove( $tokens, $nonce )->status );
		}
		$this->assertSame( 403, $this->remove( $tokens, wp_create_nonce( 'bulk-symlinks' ) )->status );
		$this->assertCount( 1, $this->entries( $post ) );
	}

	public function test_a_row_shows_its_post_type_parent_and_state_with_the_reason() {
		$this->small_site();

		$cells = '//tbody/tr/*[not(contains(@class, "check-column") or contains(@class, "column-url"))]';
		$this->assertSame( array( 'Tax & Law Course', 'Custom path', '—', 'Taken Used by the page MBA', '—No visit recorded' ), $this->find( $cells, '&state=taken' ) );
		$this->assertSame( array( 'Art Post', 'Under a parent', 'MBA Page', 'Live', '—No visit recorded' ), $this->find( $cells, '&s=mba/art' ) );
	}

	public function test_a_row_says_that_it_includes_child_pages() {
		$this->post( 'page', 'book', array( slug( 'guide' ) + array( 'children' => true ), slug( 'cover' ) ) );
		$this->log_in( 'editor' );

		$this->assertSame( array( 'Custom path Includes child pages' ), $this->find( '//tbody/tr/*[contains(@class, "column-type")]', '&s=guide' ) );
		$this->assertSame( array( 'Custom path' ), $this->find( '//tbody/tr/*[contains(@class, "column-type")]', '&s=cover' ) );
	}

	public function test_a_user_who_fails_the_meta_check_can_remove_nothing() {
		$post = $this->post( 'post', 'one', array( slug( 'a' ) ) );
		$this->log_in( 'editor' );
		$tokens = $this->tokens();
		$this->mu_plugin( "add_filter( 'auth_post_meta_symlinks', '__return_false' );" );

		$this->assertSame( array(), $this->tokens() );
		$this->assertStringEndsWith( 'kept=1', $this->remove( $tokens )->location );
		$this->assertCount( 1, $this->entries( $post ) );
	}

	public function test_views_count_by_state_and_leave_former_paths_out() {
		$this->small_site();
		$this->update( get_page_by_path( 'art', OBJECT, 'post' )->ID, array( 'post_name' => 'arts' ) );

		$this->assertContains( 'former', array_column( $this->index(), 'state' ) );
		$this->assertSame( array( 'All (4)', 'Live (3)', 'Taken (1)', 'No visit for 90 days' ), $this->find( '//ul[@class="subsubsub"]//a' ) );
		$this->assertSame( array(), $this->paths( '&state=former' ) );
	}

	public function test_the_list_is_searched_filtered_and_sorted() {
		$this->small_site();

		$expected = array(
			''                                  => array( '/a%20b/', '/mba/art/', '/mba/', '/m-tax/' ),
			'&state=live&of_type=course'        => array( '/m-tax/' ),
			'&s=' . rawurlencode( 'tax & law' ) => array( '/mba/', '/m-tax/' ),
			'&s=' . rawurlencode( home_url( '/MBA/art/' ) ) => array( '/mba/art/' ),
			'&s=A%2520b'                        => array( '/a%20b/' ),
			'&s=%25'                            => array(),
			'&s=_'                              => array(),
			'&s=%27'                            => array(),
			'&orderby=url&order=asc'            => array( '/a%20b/', '/m-tax/', '/mba/', '/mba/art/' ),
			'&orderby=post&order=asc'           => array( '/mba/art/', '/a%20b/', '/m-tax/', '/mba/' ),
			'&orderby=parent&order=desc'        => array( '/mba/art/', '/a%20b/', '/mba/', '/m-tax/' ),
			'&orderby=type&order=asc'           => array( '/mba/art/', '/m-tax/', '/mba/', '/a%20b/' ),
			'&orderby=state&order=desc'         => array( '/mba/', '/a%20b/', '/mba/art/', '/m-tax/' ),
			'&orderby[]=x&order=up&s[]=x'       => array( '/a%20b/', '/mba/art/', '/mba/', '/m-tax/' ),
		);
		foreach ( $expected as $query => $paths ) {
			$this->assertSame( $paths, $this->paths( $query ), $query );
		}
	}

	public function test_a_search_for_a_path_does_not_take_its_segments_for_words_of_a_title() {
		$this->post( 'course', 'fin-200', array( slug( 'fin/200' ), slug( 'money' ) ), array( 'post_title' => 'Fin 200' ) );
		$this->log_in( 'editor' );

		$expected = array(
			'fin/200'   => array( '/fin/200/' ),
			'/fin/200/' => array( '/fin/200/' ),
			'200/fin'   => array(),
			'200 fin'   => array( '/fin/200/', '/money/' ),
			'/fin-200/' => array( '/fin/200/', '/money/' ),
		);
		foreach ( $expected as $search => $paths ) {
			$this->assertSame( $paths, $this->paths( '&orderby=url&order=asc&s=' . rawurlencode( $search ) ), $search );
		}
	}

	public function test_search_finds_every_address_that_answers() {
		$team = $this->post( 'page', 'team' );
		$book = $this->post( 'page', 'book', array( tree( under( $team, 'guide' ) ), slug( 'cover' ) ), array( 'post_title' => 'A' ) );
		$this->post( 'page', 'rule', array( slug( 'law' ) ), array( 'post_parent' => $book ) );
		$this->post( 'course', 'tax', array( slug( 'levy' ) ), array( 'post_title' => 'B' ) );
		$this->update( $team, array( 'post_name' => 'people' ) );
		$this->log_in( 'editor' );
		$host = preg_replace( '#^https?://#', '', home_url() );

		$expected = array(
			'/team/guide/'                    => array( '/people/guide/' ),
			'eam/gui'                         => array( '/people/guide/' ),
			home_url( '/people/guide/rule/' ) => array( '/people/guide/' ),
			'/team/guide/rule/'               => array( '/people/guide/' ),
			home_url( '/courses/tax/' )       => array( '/levy/' ),
			'/book/rule/'                     => array( '/people/guide/', '/law/' ),
			"$host/cover/"                    => array( '/cover/' ),
			"$host/people/guide/rule"         => array( '/people/guide/' ),
			"$host/courses/tax/"              => array( '/levy/' ),
			'/people/guide/nothing/'          => array(),
			'https://other.example/cover/'    => array(),
			" $book"                          => array(),
		);
		foreach ( $expected as $search => $paths ) {
			$this->assertSame( $paths, $this->paths( '&orderby=url&order=desc&s=' . rawurlencode( $search ) ), $search );
		}
	}

	public function test_a_search_for_a_url_under_a_term_says_where_it_leads() {
		$this->post( 'post', 'mug', array( slug( 'cup' ) ), array( 'post_category' => array( wp_insert_term( 'Gifts', 'category' )['term_id'] ) ) );
		update_option( 'symlinks_taxonomies', array( 'category' ) );
		$this->log_in( 'editor' );

		$query  = '&s=' . rawurlencode( get_term_link( 'gifts', 'category' ) . 'mug/' );
		$notice = '//*[contains(@class, "symlinks-overview")]/*[contains(., "This address")]';

		$this->assertStringStartsWith( 'This address leads to mug, because that post is in “Gifts”.', $this->find( $notice, $query )[0] );
		$this->assertStringStartsWith( 'This address redirects to mug', $this->find( $notice, str_replace( 'gifts', 'gone', $query ) )[0] );
		$this->assertSame( array(), $this->paths( $query ) );
		$this->assertSame( array(), $this->find( $notice, '&s=/cup/' ) );
	}

	public function test_a_private_post_is_not_called_plain_live() {
		$this->post( 'post', 'one', array( slug( 'first' ) ), array( 'post_status' => 'private' ) );
		$this->log_in( 'editor' );

		$this->assertSame( array( 'Live, but private' ), $this->find( '//tbody/tr/*[contains(@class, "column-state")]' ) );
	}

	public function test_a_row_shows_its_former_paths_and_folds_many_away() {
		$team = $this->post( 'page', 'a' );
		$this->post( 'post', 'ann', array( under( $team ), slug( 'unmoved' ) ) );
		$this->log_in( 'editor' );
		$notes = '//tbody//*[contains(@class, "column-url")]/*[@class="symlinks-cell-note"]';

		$this->update( $team, array( 'post_name' => 'b' ) );
		$this->assertSame( array( 'Formerly /a/ann/' ), $this->find( $notes ) );

		$this->update( $team, array( 'post_name' => 'c' ) );
		$this->update( $team, array( 'post_name' => 'd' ) );
		$this->assertSame( array( '3 former paths /c/ann/ /b/ann/ /a/ann/' ), $this->find( $notes ) );
	}

	public function test_a_symlink_from_a_field_names_the_field_and_cannot_be_removed() {
		$course = $this->post( 'course', 'tax', array( slug( 'own' ) ), array( 'meta_input' => array( 'programs' => $this->post( 'page', 'mba' ) ) ) );
		$this->in_admin( "update_option( 'symlinks_parent_fields', array( 'programs' ) );" );
		$this->log_in( 'editor' );

		$this->assertSame( array( 'Under a parent From the field “programs”', 'Custom path' ), $this->find( '//tbody/tr/*[contains(@class, "column-type")]' ) );
		$this->assertSame( array( 'Remove own' ), $this->find( '//tbody//*[@class="delete"]' ) );
		$this->assertCount( 1, $this->tokens() );

		$this->assertStringEndsWith( 'kept=1', $this->remove( array( \Symlinks\Bulk\removal_token( Index\rows_of_posts( array( $course ) )[1] ) ) )->location );
		$this->assertServes( $course, '/mba/tax/' );
	}

	public function test_a_symlink_to_a_file_is_listed_found_by_the_files_url_and_removed() {
		$file = wp_insert_attachment( array( 'post_title' => 'Report' ), wp_get_upload_dir()['basedir'] . '/2024/figures.pdf' );
		$this->set_symlinks( $file, array( slug( 'annual' ) ) );
		$this->log_in( 'editor' );

		$cells = '//tbody/tr/*[contains(@class, "column-post") or contains(@class, "column-type") or contains(@class, "column-state")]';
		$this->assertSame( array( 'Report Media', 'Custom path Redirects to the file (302)', 'Live' ), $this->find( $cells, '&s=' . rawurlencode( wp_get_attachment_url( $file ) ) ) );
		$this->assertStringEndsWith( 'removed=1', $this->remove( $this->tokens() )->location );
	}

	public function test_nothing_is_called_live_under_plain_permalinks() {
		$this->post( 'post', 'one', array( slug( 'first' ) ) );
		$this->set_permalinks( '' );
		$this->log_in( 'editor' );

		$this->assertSame( array( 'Paused' ), $this->find( '//*[contains(@class, "symlinks-state")]' ) );
		$this->assertSame( 'Paused (1)', $this->find( '//ul[@class="subsubsub"]//a' )[1] );
	}

	public function test_last_visits_are_shown_sorted_and_filtered() {
		$post = $this->post( 'post', 'one', array_map( 'Symlinks\Tests\slug', array( 'today', 'never', 'day-91', 'day-90' ) ) );
		$ago  = fn( $days ) => current_datetime()->modify( "-$days days" )->format( 'Y-m-d' );
		foreach ( array( 90, 91 ) as $days ) {
			Index\query( 'INSERT INTO {visits} (post_id, entry_key, last_visit) VALUES (%d, %s, %s)', $post, \Symlinks\Entries\entry_key( slug( "day-$days" ) ), $ago( $days ) );
		}
		$this->visit( '/today/' );
		$this->log_in( 'editor' );

		$this->assertSame( array( '/never/', '/day-91/', '/day-90/', '/today/' ), $this->paths( '&orderby=last_visit&order=asc' ) );
		$this->assertSame( array( $ago( 0 ), $ago( 90 ), $ago( 91 ) ), $this->find( '//time/@datetime', '&orderby=last_visit&order=desc' ) );
		$this->assertSame( array( '/day-91/', '/never/' ), $this->paths( '&unvisited=1' ) );
		$this->assertSame( array( '/day-91/' ), $this->paths( '&unvisited=1&s=day' ) );
		$this->assertSame( '2 items', $this->find( '//*[@class="displaying-num"]', '&unvisited=1' )[0] );
		$this->assertSame( array( 'No visit for 90 days' ), $this->find( '//ul[@class="subsubsub"]//a[@aria-current]', '&unvisited=1' ) );
	}

	public function test_the_screen_says_since_when_visits_are_recorded() {
		$this->post( 'post', 'one', array( slug( 'first' ) ) );
		$this->log_in( 'editor' );
		$note = '//*[contains(@class, "symlinks-overview")]//p[contains(., "Visits have been")]';

		$this->assertStringContainsString( 'less than 90 days ago', $this->find( $note, '&unvisited=1' )[0] );

		update_option( 'symlinks_visits_since', '2020-03-04' );
		foreach ( array( '', '&unvisited=1' ) as $query ) {
			$this->assertSame( array( 'Visits have been recorded since March 4, 2020. Visits that a page cache answers are not seen.' ), $this->find( $note, $query ) );
		}
	}

	public function test_the_notice_survives_the_removal_of_the_last_page() {
		$this->post( 'post', 'one', array( slug( 'a' ), slug( 'b' ) ) );
		update_user_meta( $this->log_in( 'editor' ), 'symlinks_per_page', 2 );

		$this->assertStringContainsString( 'removed=1', $this->request( self::SCREEN . '&removed=1&paged=2' )->location );
		$this->assertSame( array(), preg_grep( '/removed/', $this->find( '//thead//a/@href', '&removed=1' ) ) );
	}

	public function test_every_row_of_the_longest_page_can_be_ticked_and_removed() {
		$posts = $this->many_posts( 'c', 2, fn( $post ) => array_map( fn( $number ) => slug( "p$post-$number" ), range( 1, 500 ) ) );
		update_user_meta( $this->log_in( 'editor' ), 'symlinks_per_page', 999 );
		$tokens = $this->tokens();

		// The form's fields, in its order.
		$form = array_fill_keys( array( 's', '_wp_http_referer', 'of_type', 'paged', 'bulk_action' ), '' ) + array(
			'_wpnonce' => wp_create_nonce( 'bulk-symlinks' ),
			'action'   => 'remove',
			'symlinks' => $tokens,
			'action2'  => 'remove',
		);

		$this->assertStringContainsString( 'Remove 980 symlinks', $this->request( self::SCREEN, $form )->body );
		$this->assertStringEndsWith( 'removed=980', $this->remove( $tokens )->location );
		$this->assertCount( 20, array_merge( ...array_map( array( $this, 'entries' ), $posts ) ) );
	}

	public function test_the_plugins_screen_links_to_the_overview() {
		$user_id = $this->log_in( 'administrator' );
		if ( is_multisite() ) {
			grant_super_admin( $user_id );
		}

		$link = '<a href="' . admin_url( 'tools.php?page=symlinks' ) . '">Manage Symlinks</a>';

		$this->assertStringContainsString( $link, $this->request( '/wp-admin/plugins.php' )->body );
	}

	/** @dataProvider orders */
	public function test_the_pages_hold_each_symlink_once_and_in_order( $query, $expected ) {
		$this->post( 'post', 'one', array_map( 'Symlinks\Tests\slug', array( 'c', 'a', 'g', 'e', 'b', 'f', 'd' ) ) );
		update_user_meta( $this->log_in( 'editor' ), 'symlinks_per_page', 2 );

		$pages = array_map( fn( $page ) => str_replace( '/', '', implode( '', $this->paths( "$query&paged=$page" ) ) ), range( 1, 4 ) );

		$this->assertSame( $expected, implode( ' ', $pages ) );
	}

	public function orders() {
		return array(
			'newest first' => array( '', 'df be ga c' ),
			'by path'      => array( '&orderby=url&order=asc', 'ab cd ef g' ),
		);
	}

	public function test_posts_that_the_user_may_not_read_are_neither_shown_counted_nor_exported() {
		$secret = $this->post( 'page', 'secret-plan', array( slug( 'secret-path' ) ), array( 'post_status' => 'private' ) );
		$this->post( 'page', 'secret-draft', array( slug( 'secret-soon' ) ), array( 'post_status' => 'draft' ) );
		$this->post( 'page', 'open', array( slug( 'shown' ), slug( 'secret-path' ), under( $secret ) ) );

		$user = get_userdata( $this->log_in( 'editor' ) );
		$user->add_cap( 'read_private_pages', false );
		$user->add_cap( 'edit_others_pages', false );
		$own = array(
			'post_status' => 'private',
			'post_author' => $user->ID,
		);
		$this->post( 'page', 'own', array( slug( 'mine' ) ), $own );

		$this->assertSame( array( '/mine/', '(no path)', '/secret-path/', '/shown/' ), $this->paths() );
		$this->assertSame( 'All (4)', $this->find( '//ul[@class="subsubsub"]//a' )[0] );
		$this->assertCount( 1, $this->tokens(), 'Only a post that the user may edit has a checkbox.' );

		foreach ( array( '', '&action=export&_wpnonce=' . wp_create_nonce( 'symlinks-export' ) ) as $query ) {
			$body = $this->request( self::SCREEN . $query )->body;

			$this->assertStringContainsString( 'secret-path', $body );
			$this->assertDoesNotMatchRegularExpression( '/secret-(plan|draft|soon)/', $body );
		}
	}

	public function test_a_post_that_a_plugin_keeps_from_the_user_is_not_shown_and_cannot_be_changed() {
		$post = $this->post( 'post', 'locked', array( slug( 'locked-path' ) ), array( 'post_status' => 'private' ) );
		$this->log_in( 'editor' );
		$tokens = $this->tokens();
		$this->mu_plugin( "add_filter( 'map_meta_cap', fn( \$caps, \$cap, \$user, \$args ) => in_array( \$cap, array( 'read_post', 'edit_post' ) ) && $post == \$args[0] ? array( 'do_not_allow' ) : \$caps, 10, 4 );" );

		$this->assertSame( array(), $this->paths() );
		$this->assertStringEndsWith( 'kept=1', $this->remove( $tokens )->location );
		$this->assertCount( 1, $this->entries( $post ) );
	}

	public function test_a_stale_or_repeated_request_never_removes_another_entry() {
		$post = $this->post( 'post', 'one', array( slug( 'same' ), slug( 'same' ), slug( 'other' ) ) );
		$this->log_in( 'editor' );
		$tokens = $this->tokens();

		$this->assertStringEndsWith( 'removed=1', $this->remove( array( $tokens[0] ) )->location );
		$this->assertStringEndsWith( 'kept=3', $this->remove( array( $tokens[0], $tokens[1], 'junk' ) )->location );
		$this->assertSame( array( slug( 'same' ), slug( 'other' ) ), $this->entries( $post ) );
	}

	public function test_bulk_remove_takes_several_from_one_post_even_past_the_limit() {
		$post = $this->post( 'post', 'one', array_map( fn( $number ) => slug( "p-$number" ), range( 1, 505 ) ) );
		$this->log_in( 'editor' );

		$this->assertStringEndsWith( 'removed=2', $this->remove( array_slice( $this->tokens(), 1, 2 ) )->location );
		$this->assertSame( array( slug( 'p-1' ), slug( 'p-4' ) ), array_slice( $this->entries( $post ), 0, 2 ) );
		$this->assertNotFound( '/p-2/' );
	}

	public function test_titles_slugs_and_searches_stay_text() {
		global $wpdb;

		$post = $this->post( 'post', 'one', array( slug( '<b>"x"&lt;' ) ) );
		$wpdb->update( $wpdb->posts, array( 'post_title' => '<i>Title</i>' ), array( 'ID' => $post ) );
		$this->log_in( 'editor' );

		$this->assertSame( array( '/<b>"x"&lt;/' ), $this->paths() );
		foreach ( array( '&s=%3Cb%3E', "&action=remove&symlinks={$this->tokens()[0]}&_wpnonce=" . wp_create_nonce( 'bulk-symlinks' ) ) as $query ) {
			$this->assertContains( '<i>Title</i>', $this->find( '//bdi', $query ) );
			$this->assertSame( array(), $this->find( '//*[contains(@class, "symlinks-overview")]//*[self::b or self::i]', $query ) );
		}
	}

	public function test_symlinks_of_a_type_that_is_gone_can_be_seen_and_removed() {
		register_post_type( 'relic', array( 'public' => true ) );
		$post = $this->post( 'relic', 'old', array( slug( 'left-behind' ) ) );
		$this->log_in( 'editor' );

		$this->assertStringEndsWith( 'removed=1', $this->remove( $this->tokens() )->location );
		$this->assertSame( array(), $this->entries( $post ) );
	}

	public function test_a_front_end_request_loads_none_of_the_bulk_tools() {
		$post = $this->post( 'post', 'one', array( slug( 'first' ) ) );
		$this->observe( 'return get_included_files();' );

		// The first request after a change flushes the rewrite rules.
		$this->visit( '/' );
		$files = $this->assertServes( $post, '/first/' )->seen;

		$this->assertNotEmpty( preg_grep( '#/inc/load\.php#', $files ) );
		$this->assertSame( array(), preg_grep( '#/inc/(admin|bulk|cli|csv|rest)/|/inc/index/(audit|class-listing)#', $files ) );
	}
}
