<?php

namespace Symlinks\Tests;

require_once __DIR__ . '/../admin/BulkTestCase.php';

/**
 * Imports and exports with the real `wp`.
 */
class CommandTest extends BulkTestCase {
	public function test_import_reports_each_skipped_row_and_a_dry_run_changes_nothing() {
		$post    = $this->post( 'post', 'one' );
		$file    = $this->csv_file( "path,target\na,/one/\n\e[31mb,/none/\n" );
		$skipped = 'Line 3: skipped  [31mb -> /none/: The path has a line break or another control character';

		$this->assertPrints( "Layout: Paths and targets.\nLine 2: would add a -> /one/\n$skipped\nSuccess: Would add 1 symlink and skip 1 row. Nothing was changed.", 'import', $file, '--dry-run' );
		$this->assertSame( array(), $this->entries( $post ) );

		$this->assertPrints( "Layout: Paths and targets.\n$skipped\nSuccess: Added 1 symlink and skipped 1 row.", 'import', $file );
		$this->assertPrints( "line,result\n2,present\n3,skip", 'import', $file, '--format=csv', '--fields=line,result' );
		$this->assertServes( $post, '/a/' );
	}

	public function test_import_fails_on_a_file_it_cannot_read_or_a_row_it_cannot_save() {
		$this->post( 'post', 'one' );
		$this->assertFails( 'Error: The file /no/such.csv cannot be read.', 'import', '/no/such.csv' );
		$this->assertFails( 'Error: No header was found.', 'import', $this->csv_file( 'words' ) );

		$this->mu_plugin( "add_filter( 'update_post_metadata', '__return_false' );" );
		$this->assertFails( 'could not save 1 row', 'import', $this->csv_file( "path,target\na,/one/" ) );
	}

	public function test_import_shows_unknown_columns_and_suggests_an_old_domain() {
		$post  = $this->post( 'post', 'one' );
		$file  = $this->csv_file( "Neu,Alt\n/one/,https://old.example/a\n/one/,www.old.example/b" );
		$named = array( 'symlinks', 'import', $file, '--path-column=alt', '--target-column=1' );

		$this->assertFails( '1 “Neu”, 2 “Alt”. Name them with --path-column', 'import', $file );
		$this->assertStringEndsWith( 'run again with --from-host=old.example', $this->wp( $named )->err );

		$this->wp( array_merge( $named, array( '--from-host=old.example' ) ) );
		$this->assertSame( array( slug( 'a' ), slug( 'b' ) ), $this->entries( $post ) );
	}

	public function test_export_takes_the_filters_of_list_and_nothing_else() {
		$this->post( 'post', 'one', array( slug( 'a' ), slug( 'feed' ) ) );
		$this->post( 'page', 'two', array( slug( 'b' ) ) );

		$lines = explode( "\r\n", $this->wp( array( 'symlinks', 'export', '--post_type=post', '--state=live' ) )->out );

		$this->assertSame( array( '/one/,slug,a,,,' . home_url( '/a/' ) . ',live,,,post:one,', '' ), array_slice( $lines, 1 ) );
		$this->assertFails( 'Too many positional arguments', 'export', 'file.csv' );
	}

	public function test_import_says_when_it_guessed_the_encoding() {
		$this->post( 'post', 'one' );

		$this->assertStringContainsString( 'read as Windows-1252', $this->wp( array( 'symlinks', 'import', '-' ), "path,target\ncaf\xE9,/one/" )->err );
	}

	public function test_an_import_that_is_killed_is_finished_by_running_it_again() {
		$posts = $this->many_posts( 'c', 3, fn() => null );
		$file  = $this->csv_file( "path,target\na,$posts[0]\nb,$posts[1]\nc,$posts[2]" );
		$hook  = $this->file( WPMU_PLUGIN_DIR . '/test-kill.php', "<?php add_action( 'added_post_meta', fn( \$id, \$post ) => $posts[1] === \$post && posix_kill( getmypid(), 9 ), 10, 2 );" );

		$this->assertNotSame( 0, $this->wp( array( 'symlinks', 'import', $file ) )->status );
		unlink( $hook );
		$this->assertSame( 0, $this->wp( array( 'symlinks', 'import', $file ) )->status );

		$this->assertSame( array( array( slug( 'a' ) ), array( slug( 'b' ) ), array( slug( 'c' ) ) ), array_map( array( $this, 'entries' ), $posts ) );
		$this->assertSame( array( 'a', 'b', 'c' ), array_column( $this->index(), 'path' ) );
	}

	public function test_export_pipes_into_import() {
		$post = $this->post( 'post', 'one', array( slug( 'a', 301 ) ), array( 'post_status' => 'private' ) );
		$file = $this->wp( array( 'symlinks', 'export' ) )->out;
		$this->set_symlinks( $post, array() );

		$this->assertSame( "Layout: Symlinks.\nSuccess: Added 1 symlink and skipped 0 rows.\n", $this->wp( array( 'symlinks', 'import', '-' ), $file )->out );
		$this->assertSame( array( slug( 'a', 301 ) ), $this->entries( $post ) );
	}

	public function test_import_says_which_added_rows_are_not_live() {
		$this->post( 'post', 'one' );
		$file = $this->csv_file( "post,slug,state\n/one/,feed,taken" );

		$this->assertStringContainsString( "\nLine 2: added feed -> ", $this->wp( array( 'symlinks', 'import', $file ) )->out );
	}

	public function test_import_fails_when_the_index_cannot_be_written() {
		$post = $this->post( 'post', 'one' );
		$file = $this->csv_file( "path,target\na,/one/" );
		$this->mu_plugin(
			'$GLOBALS["wpdb"]->suppress_errors();
			add_filter( "query", fn( $sql ) => preg_match( "/^\\s*(INSERT|REPLACE|UPDATE|DELETE)[^(]*symlinks_index/", $sql ) ? "INSERT INTO no_such_table VALUES (1)" : $sql );'
		);

		$result = $this->assertFails( 'Saved 1 symlink and skipped 0 rows. The index could not be updated', 'import', $file );

		$this->assertStringContainsString( 'Line 2: added a -> ', $result->out );
		$this->assertStringNotContainsString( 'Success', $result->out );
		$this->assertSame( array( slug( 'a' ) ), $this->entries( $post ) );
		$this->assertFails( 'cannot use its database table', 'import', $file );
	}
}
