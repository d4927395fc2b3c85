<?php

namespace Symlinks\Tests;

use Symlinks\Index;
use Symlinks\Queue;
use WP_REST_Request;

use function Symlinks\get_symlinks;

/**
 * A test on the real site. The database, hooks, permalinks and current user are put back afterwards.
 */
abstract class TestCase extends \PHPUnit\Framework\TestCase {
	private $hooks;
	private $globals;
	private $files = array();

	private $expects_database_errors = false;

	protected function setUp(): void {
		Snapshot::take();

		$this->hooks   = array_map( fn( $hook ) => clone $hook, $GLOBALS['wp_filter'] );
		$this->globals = array(
			'wp_rewrite'    => clone $GLOBALS['wp_rewrite'],
			'wp_post_types' => $GLOBALS['wp_post_types'],
			'wp_taxonomies' => $GLOBALS['wp_taxonomies'],
			'wp_meta_keys'  => $GLOBALS['wp_meta_keys'],
		);
	}

	protected function tearDown(): void {
		array_map( 'unlink', array_filter( $this->files, 'is_file' ) );

		$GLOBALS['wp_filter']      = $this->hooks;
		$GLOBALS['wp_rest_server'] = null;
		foreach ( $this->globals as $name => $value ) {
			$GLOBALS[ $name ] = $value;
		}

		if ( is_multisite() ) {
			while ( ms_is_switched() ) {
				restore_current_blog();
			}
			array_map( 'wp_delete_site', get_sites( array( 'site__not_in' => array( 1 ) ) ) );
		}

		Index\Open_Fields::close_all();
		\Symlinks\Site\show_symlink_rules();

		$_GET     = array();
		$_POST    = array();
		$_REQUEST = array();
		Snapshot::restore();
		wp_set_current_user( 0 );
	}

	/** Publishes a post, with these entries if there are any. */
	protected function post( $type, $slug, $symlinks = null, $fields = array() ) {
		$post_id = wp_insert_post(
			wp_slash(
				$fields + array(
					'post_type'    => $type,
					'post_name'    => $slug,
					'post_title'   => $slug,
					'post_content' => "Text of $slug",
					'post_status'  => 'publish',
					'post_author'  => 1,
				)
			),
			true
		);
		$this->assertIsInt( $post_id );

		if ( null !== $symlinks ) {
			$this->set_symlinks( $post_id, $symlinks );
		}

		return $post_id;
	}

	protected function update( $post_id, $fields ) {
		$this->assertSame( $post_id, wp_update_post( wp_slash( array( 'ID' => $post_id ) + $fields ), true ) );
	}

	protected function set_symlinks( $post_id, $symlinks ) {
		update_post_meta( $post_id, 'symlinks', wp_slash( $symlinks ) );
	}

	/** Publishes courses `<prefix>-1` and so on, each with the entries that a callback gives for its number. */
	protected function many_posts( $prefix, $count, $entries_for ) {
		return Queue\defer_sync( fn() => array_map( fn( $number ) => $this->post( 'course', "$prefix-$number", $entries_for( $number ) ), range( 1, $count ) ) );
	}

	/** A new user's ID; 0 for the role `visitor`. */
	protected function user( $role ) {
		static $count = 0;

		return 'visitor' === $role ? 0 : wp_insert_user(
			array(
				'user_login' => $role . ( ++$count ),
				'user_pass'  => 'password',
				'role'       => $role,
			)
		);
	}

	protected function act_as( $role ) {
		return wp_set_current_user( $this->user( $role ) )->ID;
	}

	/** Changes the permalink structure as Settings > Permalinks does, and lets the next request come. */
	protected function set_permalinks( $structure ) {
		global $wp_rewrite;

		$endpoints = $wp_rewrite->endpoints;
		$wp_rewrite->set_permalink_structure( $structure );
		$wp_rewrite->endpoints       = $endpoints;
		$wp_rewrite->extra_rules_top = array();

		create_initial_taxonomies();
		foreach ( get_post_types( array( '_builtin' => false ), 'objects' ) as $type ) {
			$type->add_rewrite_rules();
		}

		( new Process( 'flush_rewrite_rules( false );' ) )->finish();
		$this->visit( '/' );
	}

	/** Adds PHP to every later request and process, as a plugin would. This process does not get it. */
	protected function mu_plugin( $code ) {
		$this->file( WPMU_PLUGIN_DIR . '/' . uniqid( 'test-' ) . '.php', "<?php $code" );
	}

	/** Runs PHP where the template would, in every later visit. What it returns is the visit's `seen`. */
	protected function observe( $code ) {
		$this->mu_plugin( "add_filter( 'test_observe', function () { $code } );" );
	}

	/** Writes a file that is gone after the test. */
	protected function file( $path, $content ) {
		file_put_contents( $path, $content );
		$this->files[] = $path;

		return $path;
	}

	protected function visit( $path, $options = array() ) {
		$visit = new Visit( $path, $options );

		// The request may have written.
		wp_cache_flush();

		return $visit;
	}

	/** A REST request in this process, as the current user. */
	protected function rest( $method, $route, $params = array() ) {
		$request = new WP_REST_Request( $method, $route );

		if ( 'GET' === $method ) {
			$request->set_query_params( $params );
		} else {
			$request->set_header( 'Content-Type', 'application/json' );
			$request->set_body( wp_json_encode( $params ) );
		}

		return rest_do_request( $request );
	}

	/** Runs PHP in a process of its own, with the admin's functions and `$plugin`. It must print nothing. */
	protected function in_admin( $code ) {
		$this->assertSame( '', ( new Process( "require_once ABSPATH . 'wp-admin/includes/admin.php'; \$plugin = 'symlinks/symlinks.php'; $code" ) )->finish() );
	}

	/** Runs the plugin's scheduled events, due or not, in a process of its own. */
	protected function run_cron() {
		$this->in_admin(
			'foreach ( _get_cron_array() as $time => $events ) {
				foreach ( preg_grep( "/^symlinks/", array_keys( $events ) ) as $hook ) {
					wp_unschedule_event( $time, $hook );
					do_action( $hook );
				}
			}'
		);
	}

	protected function has_table( $site_id = null ) {
		global $wpdb;

		return (bool) $wpdb->get_var( $wpdb->prepare( 'SHOW TABLES LIKE %s', $wpdb->esc_like( Index\table_name( $site_id ) ) ) );
	}

	/** All that the index says, in a form that can be compared. */
	protected function index() {
		return Index\select( 'SELECT post_id, position, post_type, type, parent_id, path, redirect, state, owner_type, owner_id, source FROM {table} ORDER BY post_id, position' );
	}

	protected function assertServes( $post_id, $path, $options = array() ) {
		$visit = $this->visit( $path, $options );
		$this->assertSame( array( 200, $post_id, null ), array( $visit->status, $visit->id, $visit->location ), $path );

		return $visit;
	}

	protected function assertNotFound( $path, $options = array() ) {
		$visit = $this->visit( $path, $options );
		$this->assertSame( array( 404, null ), array( $visit->status, $visit->location ), $path );
	}

	protected function assertRedirects( $target, $path, $status = 301, $options = array() ) {
		$visit = $this->visit( $path, $options );
		$this->assertSame( array( $status, $target ), array( $visit->status, $visit->location ), $path );
	}

	protected function assertStates( $states, $post_id ) {
		$this->assertSame( $states, array_column( get_symlinks( $post_id ), 'state' ) );
	}

	/** Starts PHP, and returns once it has stopped just before the nth statement that matches. */
	protected function pause_before( $pattern, $code, $nth = 1 ) {
		$process = new Process(
			"add_filter( 'query', function ( \$sql ) {
				static \$seen = 0;
				if ( preg_match( '$pattern', \$sql ) && ++\$seen === $nth ) {
					echo \"paused\n\";
					fgets( STDIN );
				}
				return \$sql;
			} ); $code"
		);
		$this->assertSame( 'paused', $process->read_line() );

		return $process;
	}

	/** Lets the test log database errors. In any other test, one fails it. */
	protected function expect_database_errors() {
		$this->expects_database_errors = true;
	}

	protected function assertPostConditions(): void {
		$log    = file_get_contents( getenv( 'SYMLINKS_TEST_LOG' ) );
		$errors = preg_grep( '/^\[.+?\] WordPress database error/', explode( "\n", $log ) );

		// The runner reports the rest of the log at the end.
		if ( $errors ) {
			file_put_contents( getenv( 'SYMLINKS_TEST_LOG' ), str_replace( $errors, '', $log ) );
		}
		if ( $errors && ! $this->expects_database_errors ) {
			$this->fail( substr( implode( "\n", $errors ), 0, 3000 ) );
		}
	}

	/** The posts in the queue, each with `now`, `rebuild` or `later`. */
	protected function queue() {
		$records = array_column( Index\select( 'SELECT post_id, due FROM {queue} ORDER BY post_id' ), 'due', 'post_id' );

		return array_map( fn( $due ) => array( 'now', 'rebuild' )[ $due ] ?? 'later', $records );
	}

	/** Makes every second check due. */
	protected function let_a_minute_pass() {
		Index\query( 'UPDATE {queue} SET due = %d WHERE due > 1', time() - 1 );
	}
}

/** A `slug` entry. */
function slug( $slug, $redirect = null ) {
	return array(
		'type' => 'slug',
		'slug' => $slug,
	) + array_filter( compact( 'redirect' ) );
}

/** A `parent` entry, or with a slug a `parent-slug` entry. */
function under( $parent, $slug = null, $redirect = null ) {
	return array(
		'type'   => null === $slug ? 'parent' : 'parent-slug',
		'parent' => $parent,
	) + array_filter( compact( 'slug', 'redirect' ), fn( $value ) => null !== $value );
}

/** An entry that includes the post's descendants. */
function tree( $entry ) {
	return $entry + array( 'children' => true );
}
