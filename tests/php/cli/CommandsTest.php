<?php

namespace Symlinks\Tests;

use Symlinks\Index;

require_once __DIR__ . '/../admin/BulkTestCase.php';

/**
 * Runs the real `wp`.
 */
class CommandsTest extends BulkTestCase {
	public function test_add_makes_each_type_and_is_safe_to_repeat() {
		$mba = $this->post( 'page', 'mba' );
		$tax = $this->post( 'course', 'tax' );

		$this->assertPrints( "Success: Added spring-sale to post $tax.", 'add', $tax, '/Spring Sale/', '--redirect=302' );
		$this->assertPrints( "Success: Added mba/tax to post $tax.", 'add', '/courses/tax/', '--parent=/mba/' );
		$this->assertPrints( "Success: Added mba/core to post $tax.", 'add', $tax, 'core', "--parent=$mba" );
		$this->assertPrints( "Success: Post $tax already has mba/core.", 'add', $tax, 'mba/core' );

		$this->assertEquals( array( slug( 'spring-sale', 302 ), under( $mba ), under( $mba, 'core' ) ), $this->entries( $tax ) );
		$this->assertServes( $tax, '/mba/core/' );
	}

	public function test_add_says_why_a_new_symlink_is_not_live() {
		$draft = $this->post( 'post', 'soon', null, array( 'post_status' => 'draft' ) );

		$this->assertPrints( "Success: Added b to post $draft. Goes live when this post is published", 'add', $draft, 'b' );
	}

	public function test_add_never_changes_a_stored_symlink() {
		$entries = array( slug( 'a', 301 ), tree( slug( 'b' ) ) );
		$page    = $this->post( 'page', 'one', $entries );

		$this->assertPrints( "Success: Post $page already has a.", 'add', $page, 'a', '--redirect=301' );
		$this->assertFails( 'as a redirect (301)', 'add', $page, 'a' );
		$this->assertFails( 'as a redirect (301)', 'add', $page, 'a', '--redirect=302' );
		$this->assertFails( 'without its child pages', 'add', $page, 'a', '--redirect=301', '--children' );
		$this->assertFails( 'without a redirect', 'add', $page, 'b', '--redirect=301' );
		$this->assertPrints( "Success: Post $page already has b.", 'add', $page, 'b' );
		$this->assertSame( $entries, $this->entries( $page ) );
	}

	public function test_add_asks_can_link_under_for_a_user() {
		$mba = $this->post( 'page', 'mba' );
		$tax = $this->post( 'course', 'tax' );
		$this->mu_plugin( "add_filter( 'symlinks/can_link_under', '__return_false' );" );

		$this->assertFails( 'may not add symlinks under this parent', 'add', $tax, "--parent=$mba", '--user=' . $this->user( 'editor' ) );
		$this->assertPrints( "Success: Added mba/tax to post $tax.", 'add', $tax, "--parent=$mba" );
	}

	public function test_a_symlink_from_a_field_is_listed_with_its_field_and_cannot_be_removed() {
		$tax = $this->post( 'course', 'tax', array( slug( 'own' ) ), array( 'meta_input' => array( 'programs' => $this->post( 'page', 'mba' ) ) ) );
		$this->in_admin( "update_option( 'symlinks_parent_fields', array( 'programs' ) );" );

		$this->assertStringEndsWith( "mba/tax\t0\tlive\tprograms\n", $this->wp( array( 'symlinks', 'list' ) )->out );
		$this->assertFails( 'comes from the field “programs”', 'remove', $tax, 'own', 'mba/tax' );

		$result = $this->wp( array( 'symlinks', 'remove', $tax, '--all' ) );
		$this->assertSame( "Success: Removed 1 symlink from post $tax.\n", $result->out );
		$this->assertStringContainsString( 'from the field programs stay', $result->err );
		$this->assertServes( $tax, '/mba/tax/' );
	}

	public function test_a_file_goes_through_add_resolve_and_list() {
		$file = wp_insert_attachment( array( 'post_title' => 'Report' ), wp_get_upload_dir()['basedir'] . '/2024/figures.pdf' );

		$this->assertPrints( "Success: Added annual to post $file.", 'add', wp_get_attachment_url( $file ), 'annual' );
		$this->assertPrints( wp_get_attachment_url( $file ), 'resolve', 'annual', '--field=link' );

		$this->visit( '/annual/' );
		$this->assertPrints( "post_type,redirect,last_visit\nattachment,302," . wp_date( 'Y-m-d' ), 'list', '--fields=post_type,redirect,last_visit', '--format=csv' );
	}

	public function test_resolve_gives_the_term() {
		$term = wp_insert_term( 'Gifts', 'category' )['term_id'];
		$mug  = $this->post( 'post', 'mug', null, array( 'post_category' => array( $term ) ) );
		update_option( 'symlinks_taxonomies', array( 'category' ) );

		$this->assertPrints( "{\"id\":$mug,\"term\":$term}", 'resolve', get_term_link( $term ) . 'mug/', '--fields=id,term', '--format=json' );
	}

	public function test_a_tree_goes_through_add_list_and_resolve() {
		$book = $this->post( 'page', 'book' );
		$rule = $this->post( 'page', 'rule', null, array( 'post_parent' => $book ) );

		$this->assertPrints( home_url( '/guide/' ), 'add', $book, 'guide', '--children', '--porcelain' );
		$this->assertPrints( '1', 'list', '--field=children' );
		$this->assertPrints( "{\"id\":$rule,\"children\":1}", 'resolve', '/guide/rule/', '--fields=id,children', '--format=json' );
		$this->assertFails( 'no child pages', 'add', $this->post( 'post', 'one' ), 'x', '--children' );
	}

	public function test_add_fails_with_the_reason() {
		$mba = $this->post( 'page', 'mba' );

		$this->assertFails( 'Used by a feed', 'add', $mba, 'feed' );
		$this->assertFails( 'Needs a path', 'add', $mba, '../x' );
		$this->assertFails( 'No such post: /none/', 'add', '/none/', 'x' );
		$this->assertFails( 'Give a slug', 'add', $mba );
		$this->assertFails( 'redirect', 'add', $mba, 'x', '--redirect=307' );
		$this->assertSame( array(), $this->entries( $mba ) );
	}

	public function test_an_option_that_would_be_misread_is_refused() {
		$post = $this->post( 'post', 'one', array( slug( 'a' ) ) );

		$this->assertFails( '--all takes no value', 'remove', $post, '--all=false' );
		$this->assertFails( '--parent needs a value', 'add', $post, '--parent', '5' );
		$this->assertFails( 'Invalid field: colour', 'check', '--fields=colour' );
		$this->assertFails( 'not both', 'list', '--field=path', '--fields=post' );
		$this->assertFails( 'unknown --dryrun', 'rebuild', '--dryrun' );
		$this->assertSame( array( slug( 'a' ) ), $this->entries( $post ) );
	}

	public function test_the_meta_check_governs_each_command_that_writes() {
		$post = $this->post( 'post', 'one', array( slug( 'a' ) ) );
		$user = '--user=' . $this->user( 'editor' );
		$this->mu_plugin( "add_filter( 'auth_post_meta_symlinks', '__return_false' );" );

		$this->assertFails( 'may not change', 'add', $post, 'b', $user );
		$this->assertFails( 'may not change', 'remove', $post, 'a', $user );
		$this->assertStringContainsString( 'may not change', $this->wp( array( 'symlinks', 'import', '-', $user ), "path,target\nb,$post" )->out );
		$this->assertSame( array( slug( 'a' ) ), $this->entries( $post ) );

		$this->assertPrints( "Success: Added b to post $post.", 'add', $post, 'b' );
	}

	public function test_list_filters_and_formats() {
		$one = $this->post( 'post', 'one', array( slug( 'a' ), slug( 'feed' ) ) );
		$two = $this->post( 'course', 'two', array( slug( '=b' ) ), array( 'post_title' => "Two\nlines" ) );

		$this->assertPrints( "post\ttitle\ttype\tpath\tredirect\tstate\n$one\tone\tslug\tfeed\t0\ttaken", 'list', '--state=taken' );
		$this->assertPrints( '[{"path":"a","reason":"Live"},{"path":"feed","reason":"Used by a feed"}]', 'list', '--post=/one/', '--fields=path,reason', '--format=json' );
		$this->assertPrints( "title,path\n\"Two lines\",'=b", 'list', '--post_type=course', '--fields=title,path', '--format=csv' );
		$this->assertPrints( home_url( '/a/' ), 'list', '--search=one', '--state=live', '--field=url' );
		$this->assertPrints( '3', 'list', '--format=count' );
		$this->assertPrints( "$one $two", 'list', '--format=ids' );
		$this->assertFails( 'Invalid post type: typo', 'list', '--post_type=typo' );
		$this->assertFails( 'Invalid state: dead', 'list', '--state=dead' );
		$this->assertFails( 'Invalid field: colour', 'list', '--fields=colour', '--format=csv' );
	}

	public function test_list_goes_on_past_one_batch() {
		$paths = array_map( fn( $number ) => "p-$number", range( 1, 300 ) );
		$this->post( 'post', 'one', array_map( 'Symlinks\Tests\slug', $paths ) );

		$this->assertPrints( implode( "\n", $paths ), 'list', '--field=path' );
	}

	public function test_remove_goes_by_path_or_key_and_is_all_or_nothing() {
		$post = $this->post( 'post', 'one', array( slug( 'a' ), slug( 'b' ), under( 999999 ), slug( 'c' ) ) );
		$key  = trim( $this->wp( array( 'symlinks', 'list', '--state=orphaned', '--field=key' ) )->out );

		$this->assertFails( 'has no symlink nope', 'remove', $post, 'a', 'nope' );
		$this->assertFails( 'pass --all', 'remove', $post );
		$this->assertPrints( "Success: Removed 2 symlinks from post $post.", 'remove', $post, home_url( '/A/' ), $key );
		$this->assertSame( array( slug( 'b' ), slug( 'c' ) ), $this->entries( $post ) );

		$this->assertPrints( "Success: Removed 2 symlinks from post $post.", 'remove', $post, '--all' );
		$this->assertNotFound( '/b/' );
	}

	public function test_resolve_knows_live_and_former_paths() {
		$mba = $this->post( 'page', 'mba' );
		$tax = $this->post( 'course', 'tax', array( under( $mba ) ) );
		$this->update( $mba, array( 'post_name' => 'emba' ) );

		$this->assertPrints( "{\"id\":$tax,\"type\":\"course\",\"parent\":$mba,\"redirect\":0}", 'resolve', home_url( '/EMBA/tax/' ), '--fields=id,type,parent,redirect', '--format=json' );
		$this->assertPrints( '301', 'resolve', 'mba/tax', '--field=redirect' );
		$this->assertFails( 'No symlink answers at /emba/', 'resolve', '/emba/' );
	}

	public function test_check_fails_on_blocked_symlinks_only() {
		$post = $this->post( 'post', 'one', array( slug( 'a' ), under( 999999 ) ) );
		$this->post( 'post', 'soon', array( slug( 'a' ) ), array( 'post_status' => 'draft' ) );
		$this->assertPrints( 'Success: The index is in step, and no symlink is blocked.', 'check' );

		$this->set_symlinks( $post, array( slug( 'a' ), slug( 'a' ), slug( 'feed' ) ) );
		$this->assertSame( "path,problem\na,duplicate\nfeed,taken\n", $this->assertFails( 'Error: Blocked: 2 symlinks.', 'check', '--format=csv', '--fields=path,problem' )->out );
	}

	public function test_check_finds_each_fault_without_writing_and_rebuild_repairs_it() {
		$posts = $this->many_posts( 'c', 6, fn( $number ) => array( slug( "p-$number" ) ) );
		$this->visit( '/' );

		$this->set_symlinks_by_sql( $posts[0], array( slug( 'p-1' ), slug( 'by-sql' ) ) );
		$this->set_symlinks_by_sql( $posts[1], array() );
		$this->set_symlinks_by_sql( $posts[2], array( slug( 'p-3', 301 ) ) );
		Index\query( "UPDATE {table} SET state = 'taken' WHERE path = 'p-4'" );
		Index\query( "UPDATE {table} SET state = 'duplicate' WHERE path = 'p-5'" );
		$before = $this->index();

		$this->assertStringStartsWith(
			"path,problem\nby-sql,missing\np-3,outdated\np-2,extra\np-4,state\np-5,state\np-4,taken",
			$this->assertFails( 'out of step', 'check', '--format=csv', '--fields=path,problem' )->out
		);
		$this->assertPrints( 'Success: Would correct 5 rows of the index. Nothing was changed.', 'rebuild', '--dry-run' );
		$this->assertSame( $before, $this->index() );

		$this->assertPrints( 'Success: Rebuilt the index of 6 symlinks.', 'rebuild' );
		$this->assertPrints( '0', 'check', '--format=count' );
	}

	/** @dataProvider users */
	public function test_with_a_user_each_command_does_only_what_that_user_may( $role, $allowed ) {
		$post = $this->post( 'post', 'one', array( slug( 'a' ), slug( 'gone' ) ), array( 'post_status' => 'private' ) );
		$user = '--user=' . $this->user( $role );

		$this->wp( array( 'symlinks', 'import', '-', $user ), "path,target\nimported,$post" );
		$succeeded = in_array( slug( 'imported' ), $this->entries( $post ), true ) ? array( 'import' ) : array();

		foreach ( array( 'list', "add $post b", "remove $post gone", 'resolve a', 'export', 'check', 'rebuild' ) as $command ) {
			if ( 0 === $this->wp( explode( ' ', "symlinks $command $user" ) )->status ) {
				$succeeded[] = strtok( $command, ' ' );
			}
		}

		$this->assertSame( $allowed, implode( ' ', $succeeded ) );
		$this->assertSame( $allowed ? array( 'a', 'imported', 'b' ) : array( 'a', 'gone' ), array_column( $this->entries( $post ), 'slug' ) );
	}

	public function users() {
		return array(
			array( 'administrator', 'import list add remove resolve export check rebuild' ),
			array( 'editor', 'import list add remove resolve export check' ),
			array( 'author', '' ),
			array( 'contributor', '' ),
			array( 'subscriber', '' ),
		);
	}

	public function test_every_command_has_help_with_examples() {
		foreach ( array( '', 'list', 'add', 'remove', 'resolve', 'import', 'export', 'rebuild', 'check' ) as $command ) {
			$help = $this->wp( array_filter( array( 'help', 'symlinks', $command ) ) )->out;

			$this->assertMatchesRegularExpression( "/EXAMPLES.*\\$ wp symlinks $command/s", $help );
			$this->assertStringNotContainsString( '@internal', $help );
		}
	}
}
