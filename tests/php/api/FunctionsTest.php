<?php

namespace Symlinks\Tests;

use Symlinks\Bulk;
use Symlinks\Bulk\Addition;
use Symlinks\Index;

use function Symlinks\add_symlink;
use function Symlinks\get_symlinks;
use function Symlinks\remove_symlink;

require_once __DIR__ . '/../admin/BulkTestCase.php';

/**
 * The functions add_symlink() and remove_symlink(), and the batch writers that share their code.
 */
class FunctionsTest extends BulkTestCase {
	private function assertError( $code, $result ) {
		$this->assertSame( $code, is_wp_error( $result ) ? $result->get_error_code() : $result );
	}

	/** Has another process store a post's list at the last moment: after this one has read it, and before it writes. */
	private function save_just_before_the_write( $post_id, $entries ) {
		$save = function ( $override, $written_id, $key ) use ( $post_id, $entries, &$save ) {
			if ( $written_id === $post_id && 'symlinks' === $key ) {
				remove_filter( 'update_post_metadata', $save );
				$this->in_admin( "update_post_meta( $post_id, 'symlinks', " . var_export( $entries, true ) . ' );' );
			}

			return $override;
		};
		add_filter( 'update_post_metadata', $save, 10, 3 );
	}

	public function test_add_returns_the_symlink_as_get_symlinks_does_and_needs_no_user() {
		$mba = $this->post( 'page', 'mba' );
		$tax = $this->post( 'course', 'tax', array( slug( 'First/' ) ) );

		$added = array( add_symlink( $tax, under( $mba ) ), add_symlink( get_post( $tax ), slug( ' /Spring Sale/', 302 ) ) );

		$this->assertSame( array_slice( get_symlinks( $tax ), 1 ), $added );
		$this->assertSame( array( slug( 'First/' ), under( $mba ), slug( 'spring-sale', 302 ) ), $this->entries( $tax ) );
		$this->assertServes( $tax, '/mba/tax/' );
	}

	public function test_adding_an_entry_again_replaces_its_redirect_and_children() {
		$book = $this->post( 'page', 'book', array( slug( 'guide' ), slug( 'feed' ) ) );

		add_symlink( $book, tree( slug( 'Guide/', 301 ) ) );
		$this->assertSame( 'taken', add_symlink( $book, slug( 'feed', 302 ) )['state'] );
		$this->assertSame( array( tree( slug( 'guide', 301 ) ), slug( 'feed', 302 ) ), $this->entries( $book ) );

		add_symlink( $book, array( 'redirect' => false ) + get_symlinks( $book )[1] );
		add_symlink( $book, slug( 'guide' ) );
		$this->assertSame( array( slug( 'guide' ), slug( 'feed' ) ), $this->entries( $book ) );
	}

	public function test_a_clash_or_an_unusable_entry_stores_nothing() {
		$mba   = $this->post( 'page', 'mba', array( slug( 'held' ) ) );
		$tax   = $this->post( 'course', 'tax', array( slug( 'mba/tax' ) ) );
		$draft = $this->post( 'post', 'soon', null, array( 'post_status' => 'draft' ) );

		$this->assertError( 'symlinks_clash', add_symlink( $tax, slug( 'mba' ) ) );
		$this->assertError( 'symlinks_clash', add_symlink( $tax, slug( 'held' ) ) );
		$this->assertError( 'symlinks_clash', add_symlink( $draft, slug( 'held' ) ) );
		$this->assertError( 'symlinks_same_path', add_symlink( $tax, under( $mba ) ) );
		$this->assertError( 'symlinks_no_post', add_symlink( 999999, slug( 'free' ) ) );

		$GLOBALS['post'] = get_post( 1 );
		$error           = add_symlink( 0, slug( 'free' ) );
		unset( $GLOBALS['post'] );
		$this->assertError( 'symlinks_no_post', $error );
		$this->assertError( 'symlinks_unusable', add_symlink( $this->post( 'ledger', 'hidden' ), slug( 'free' ) ) );

		$unusable = array( array(), array( 'type' => 'parent' ), slug( '../x' ), slug( 'x', 307 ), slug( str_repeat( 'x', 1001 ) ), tree( slug( 'x' ) ), under( 999999 ), slug( 'x' ) + array( 'redirct' => 301 ) );
		foreach ( $unusable as $entry ) {
			$this->assertError( 'symlinks_unusable', add_symlink( $tax, $entry ) );
		}

		$this->assertSame( array( array( slug( 'mba/tax' ) ), array() ), array( $this->entries( $tax ), $this->entries( $draft ) ) );
	}

	public function test_a_draft_or_a_draft_parent_keeps_the_entry_for_later() {
		$draft = $this->post( 'page', 'soon', null, array( 'post_status' => 'draft' ) );

		$this->assertSame( 'unpublished', add_symlink( $draft, slug( 'preview' ) )['state'] );
		$this->assertSame( 'orphaned', add_symlink( $this->post( 'course', 'tax' ), under( $draft ) )['state'] );
	}

	public function test_a_full_list_takes_no_more() {
		$post = $this->post( 'post', 'one', array_map( fn( $number ) => slug( "p-$number" ), range( 1, 500 ) ) );

		$this->assertError( 'symlinks_too_many', add_symlink( $post, slug( 'more' ) ) );
		$this->assertSame( 301, add_symlink( $post, slug( 'p-7', 301 ) )['redirect'] );
	}

	public function test_remove_takes_one_by_path_url_or_entry() {
		$mba = $this->post( 'page', 'mba' );
		$tax = $this->post( 'course', 'tax', array( slug( 'a' ), under( $mba ), under( 999999 ), slug( 'twice' ), slug( 'twice', 301 ), slug( '2024' ) ) );

		foreach ( array( '/A/', home_url( '/mba/tax/?x=1' ), get_symlinks( $tax )[2], 'twice', 2024 ) as $which ) {
			$this->assertTrue( remove_symlink( $tax, $which ) );
		}
		foreach ( array( 'a', '', '/', null, array(), under( $mba ) ) as $which ) {
			$this->assertError( 'symlinks_not_found', remove_symlink( $tax, $which ) );
		}

		$this->assertSame( array( slug( 'twice', 301 ) ), $this->entries( $tax ) );
		$this->assertNotFound( '/a/' );
	}

	public function test_remove_tells_similar_entries_apart() {
		$post = $this->post( 'post', 'one', array( slug( '../a' ), slug( '../b' ), slug( 'c' ), slug( 'c', 301 ) ) );

		remove_symlink( $post, get_symlinks( $post )[1] );
		remove_symlink( $post, slug( 'c', 301 ) );

		$this->assertSame( array( slug( '../a' ), slug( 'c' ) ), $this->entries( $post ) );
	}

	public function test_a_call_before_init_is_an_error_and_a_later_one_loads_what_it_needs() {
		$post = $this->post( 'post', 'one' );
		$this->mu_plugin( "add_action( 'plugins_loaded', fn() => \$GLOBALS['early'] = Symlinks\\add_symlink( $post, array( 'type' => 'slug', 'slug' => 'early' ) ) );" );
		$this->observe( "return array( \$GLOBALS['early']->get_error_code(), Symlinks\\add_symlink( $post, array( 'type' => 'slug', 'slug' => 'late' ) )['state'] );" );

		$this->assertSame( array( 'symlinks_too_early', 'live' ), $this->visit( '/one/' )->seen );
	}

	/** @dataProvider writers */
	public function test_no_writer_overwrites_a_save_that_is_made_while_it_runs( $stored, $write, $expected ) {
		$post = $this->post( 'post', 'one', $stored );
		$this->act_as( 'editor' );
		$this->save_just_before_the_write( $post, array_merge( $stored ?? array(), array( slug( 'saved' ) ) ) );

		$write->call( $this, $post );

		$this->assertSame( $expected, array_column( $this->entries( $post ), 'slug' ) );
		$this->assertSame( $expected, array_column( $this->index(), 'path' ) );
		$this->assertCount( 1, get_post_meta( $post, 'symlinks' ) );
	}

	public function writers() {
		$old    = array( slug( 'old' ) );
		$import = fn( $post ) => $this->import( "path,target\nnew,$post" );

		return array(
			'an import'                   => array( $old, $import, array( 'old', 'saved', 'new' ) ),
			'an import to an empty post'  => array( null, $import, array( 'saved', 'new' ) ),
			'add_symlink()'               => array( $old, fn( $post ) => add_symlink( $post, slug( 'new' ) ), array( 'old', 'saved', 'new' ) ),
			'remove_symlink()'            => array( $old, fn( $post ) => remove_symlink( $post, 'old' ), array( 'saved' ) ),
			'a token, which is now stale' => array( $old, fn( $post ) => Bulk\remove_by_tokens( array( Bulk\removal_token( Index\rows_of_posts( array( $post ) )[0] ) ) ), array( 'old', 'saved' ) ),
		);
	}

	public function test_an_import_keeps_a_save_to_a_later_post_of_the_same_batch() {
		list( $first, $second ) = $this->many_posts( 'c', 2, fn( $number ) => array( slug( "old-$number" ) ) );
		$this->act_as( 'editor' );

		// Unseen by this process, whose cache keeps the old list.
		$save = function () use ( $second, &$save ) {
			global $wpdb;

			remove_action( 'updated_post_meta', $save );
			get_post_meta( $second );
			$wpdb->query( $wpdb->prepare( "UPDATE $wpdb->postmeta SET meta_value = %s WHERE post_id = %d AND meta_key = 'symlinks'", serialize( array( slug( 'saved' ) ) ), $second ) );
		};
		add_action( 'updated_post_meta', $save );

		$this->import( "path,target\na,$first\nb,$second" );

		$this->assertSame( array( slug( 'saved' ), slug( 'b' ) ), $this->entries( $second ) );
	}

	public function test_a_batch_asks_can_link_under_for_new_entries_only() {
		$mba = $this->post( 'page', 'mba' );
		$tax = $this->post( 'course', 'tax', array( under( $mba ) ) );
		$this->act_as( 'editor' );
		add_filter( 'symlinks/can_link_under', fn( $allowed, $parent, $user ) => array( $parent, $user ) !== array( $mba, get_current_user_id() ), 10, 3 );

		$additions = array_map( fn( $entry ) => Addition::of( 1, $tax, $entry ), array( under( $mba ), under( $mba, 'core' ), slug( 'free' ) + array( 'parent' => $mba ) ) );
		Bulk\save_additions( $additions );

		$this->assertSame( array( 'Already there', 'You may not add symlinks under this parent', '' ), array_column( $additions, 'reason' ) );
		$this->assertSame( 'live', add_symlink( $tax, under( $mba, 'by-code' ) )['state'], 'The function checks no permission.' );
	}

	public function test_without_a_usable_table_adding_fails_with_a_message_and_removing_works() {
		$this->expect_database_errors();
		$post = $this->post( 'post', 'one', array( slug( 'old' ) ) );
		$this->act_as( 'editor' );
		add_filter( 'query', fn( $sql ) => str_contains( $sql, Index\table_name() ) ? 'SELECT * FROM no_such_table' : $sql );

		$addition = Addition::of( 1, $post, slug( 'new' ) );
		Bulk\save_additions( array( $addition ) );

		$this->assertSame( Addition::FAILED, $addition->result );
		$this->assertStringContainsString( 'cannot use its database table', $addition->reason );
		$this->assertError( 'symlinks_no_index', add_symlink( $post, slug( 'new' ) ) );
		$this->assertTrue( remove_symlink( $post, 'old' ) );
		$this->assertSame( array(), $this->entries( $post ) );
	}
}
