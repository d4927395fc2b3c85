<?php

namespace Symlinks\Tests;

use Symlinks\Csv;
use Symlinks\Csv\File_Import;
use WP_Session_Tokens;

require_once dirname( __DIR__, 3 ) . '/inc/csv/load.php';

/**
 * Ways to reach the bulk tools: in this process, through the real `wp`, and over HTTP with real cookies.
 */
abstract class BulkTestCase extends TestCase {
	private $cookies = array();

	protected function tearDown(): void {
		$_COOKIE = array();
		parent::tearDown();
	}

	/** Each role, and whether it may use the screen. */
	public function roles() {
		return array(
			'administrator' => array( 'administrator', true ),
			'editor'        => array( 'editor', true ),
			'author'        => array( 'author', false ),
			'contributor'   => array( 'contributor', false ),
			'subscriber'    => array( 'subscriber', false ),
			'visitor'       => array( 'visitor', false ),
		);
	}

	protected function csv_file( $content ) {
		return $this->file( tempnam( sys_get_temp_dir(), 'symlinks' ), $content );
	}

	/** Imports as the current user. By line: `add <path>`, or the reason for skipping it. */
	protected function import( $content, $is_dry_run = false, $reader = null ) {
		$results = array();
		foreach ( ( new File_Import( $this->csv_file( $content ), $reader ) )->run( $is_dry_run, fn() => '__return_null' ) as $row ) {
			$results[ $row->line ] = 'add' === $row->result ? "add $row->path" : $row->reason;
		}
		ksort( $results );

		return $results;
	}

	protected function export() {
		return implode( '', iterator_to_array( Csv\export_pieces(), false ) );
	}

	protected function entries( $post_id ) {
		wp_cache_flush();

		return \Symlinks\Entries\get_entries( $post_id );
	}

	/** Writes the meta as a migration would, unseen by the plugin. */
	protected function set_symlinks_by_sql( $post_id, $symlinks ) {
		global $wpdb;

		$row = array(
			'post_id'  => $post_id,
			'meta_key' => 'symlinks',
		);
		$wpdb->delete( $wpdb->postmeta, $row );
		$wpdb->insert( $wpdb->postmeta, $row + array( 'meta_value' => serialize( $symlinks ) ) );
		wp_cache_flush();
	}

	/** Runs `wp` with these arguments. Gives its `status`, `out` and `err`. */
	protected function wp( $args, $input = '' ) {
		// WP-CLI's own dependencies have deprecations, which would end up in the site's log.
		$quiet   = '--exec=set_error_handler( fn( $level, $text, $file ) => str_contains( $file, "/vendor/" ), E_DEPRECATED );';
		$errors  = tmpfile();
		$program = array( dirname( __DIR__, 3 ) . '/vendor/bin/wp', '--allow-root', $quiet, '--path=' . ABSPATH );
		// Without a php.ini, those from before `--exec` would be printed among the command's output.
		$env     = array( 'WP_CLI_PHP_ARGS' => '-ddisplay_errors=stderr' ) + getenv();
		$process = proc_open( array_merge( $program, array_map( 'strval', $args ) ), array( array( 'pipe', 'r' ), array( 'pipe', 'w' ), $errors ), $pipes, null, $env );

		fwrite( $pipes[0], $input );
		fclose( $pipes[0] );
		$out    = stream_get_contents( $pipes[1] );
		$status = proc_close( $process );
		rewind( $errors );
		wp_cache_flush();

		// So has the oldest WordPress, on a network.
		$err = trim( preg_replace( '#^.*Deprecated: .* in \S*/(vendor|wp-includes)/.*$#m', '', stream_get_contents( $errors ) ) );

		return (object) compact( 'status', 'out', 'err' );
	}

	protected function assertPrints( $expected, ...$args ) {
		$result = $this->wp( array_merge( array( 'symlinks' ), $args ) );

		$this->assertSame( array( 0, $expected, '' ), array( $result->status, trim( $result->out ), $result->err ), implode( ' ', $args ) );
	}

	protected function assertFails( $message, ...$args ) {
		$result = $this->wp( array_merge( array( 'symlinks' ), $args ) );

		$this->assertStringContainsString( $message, $result->err, implode( ' ', $args ) );
		$this->assertSame( 1, $result->status );

		return $result;
	}

	/** Logs a new user in, for request() and for the nonces that this process makes. */
	protected function log_in( $role ) {
		// The site keeps its salts in options, which a test undoes and this process does not forget.
		add_filter( 'salt', fn() => 'tests' );
		$this->mu_plugin( "add_filter( 'salt', fn() => 'tests' );" );

		$user_id = $this->act_as( $role );
		$expiry  = time() + HOUR_IN_SECONDS;
		$token   = $user_id ? WP_Session_Tokens::get_instance( $user_id )->create( $expiry ) : '';

		$this->cookies = $user_id ? array(
			AUTH_COOKIE      => wp_generate_auth_cookie( $user_id, $expiry, 'auth', $token ),
			LOGGED_IN_COOKIE => wp_generate_auth_cookie( $user_id, $expiry, 'logged_in', $token ),
		) : array();
		$_COOKIE       = $this->cookies;

		return $user_id;
	}

	/** A real request with the cookies of log_in(). A body is a form, or a string of JSON. */
	protected function request( $path, $body = null, $headers = array() ) {
		$curl = curl_init( getenv( 'SYMLINKS_TEST_URL' ) . $path );
		curl_setopt_array(
			$curl,
			array(
				CURLOPT_RETURNTRANSFER => true,
				CURLOPT_NOPROXY        => '*',
				CURLOPT_COOKIE         => http_build_query( $this->cookies, '', '; ' ),
				CURLOPT_HTTPHEADER     => array_merge( $headers, is_string( $body ) ? array( 'Content-Type: application/json' ) : array() ),
			) + ( null === $body ? array() : array( CURLOPT_POSTFIELDS => is_string( $body ) ? $body : http_build_query( $body ) ) )
		);
		$response = curl_exec( $curl );
		wp_cache_flush();

		return (object) array(
			'body'     => $response,
			'status'   => curl_getinfo( $curl, CURLINFO_RESPONSE_CODE ),
			'type'     => curl_getinfo( $curl, CURLINFO_CONTENT_TYPE ),
			'location' => curl_getinfo( $curl, CURLINFO_REDIRECT_URL ),
		);
	}
}
