<?php

namespace Symlinks\Tests;

use Symlinks\Queue;

use function Symlinks\rebuild_index;

require_once __DIR__ . '/BulkTestCase.php';

class SiteHealthTest extends BulkTestCase {
	private function result( $name ) {
		return call_user_func( apply_filters( 'site_status_tests', array( 'direct' => array() ) )['direct'][ "symlinks_$name" ]['test'] );
	}

	public function test_a_sound_site_passes_and_a_draft_is_no_problem() {
		$this->post( 'post', 'one', array( slug( 'first' ) ) );
		$this->post( 'post', 'two', array( slug( 'first' ) ), array( 'post_status' => 'draft' ) );

		foreach ( array( 'permalinks', 'index', 'blocked' ) as $name ) {
			$this->assertSame( 'good', $this->result( $name )['status'], $name );
		}
	}

	public function test_plain_permalinks_are_critical_once_there_are_symlinks() {
		$this->set_permalinks( '' );
		$this->assertSame( 'recommended', $this->result( 'permalinks' )['status'] );

		$this->post( 'post', 'one', array( slug( 'first' ) ) );
		$this->assertSame( 'critical', $this->result( 'permalinks' )['status'] );
		$this->assertStringContainsString( 'options-permalink.php', $this->result( 'permalinks' )['actions'] );
	}

	public function test_an_index_is_behind_while_work_is_waiting() {
		Queue\enqueue_rebuild();

		$this->assertSame( 'recommended', $this->result( 'index' )['status'] );
		$this->assertStringContainsString( 'in the background', $this->result( 'index' )['description'] );
	}

	public function test_an_index_is_behind_meta_written_by_sql_until_it_is_rebuilt() {
		$this->set_symlinks_by_sql( $this->post( 'post', 'one' ), array( slug( 'first' ) ) );
		$this->assertStringContainsString( 'wp symlinks rebuild', $this->result( 'index' )['description'] );

		rebuild_index();
		$this->assertSame( 'good', $this->result( 'index' )['status'] );
	}

	public function test_blocked_symlinks_are_counted_and_linked() {
		$this->post( 'post', 'one', array( slug( 'first' ), slug( 'first' ), slug( 'feed' ) ) );

		$this->assertSame( '2 symlinks are blocked', $this->result( 'blocked' )['label'] );
		$this->assertMatchesRegularExpression( '/state=taken.*state=duplicate/', $this->result( 'blocked' )['actions'] );
	}

	public function test_the_tests_run_outside_the_admin_as_cron_runs_them() {
		$code = 'foreach ( WP_Site_Health::get_tests()["direct"] as $name => $test ) { echo str_starts_with( $name, "symlinks" ) ? $test["test"]()["status"] . " " : ""; }';

		$this->assertSame( 'good good good ', ( new Process( $code ) )->finish() );
	}
}
