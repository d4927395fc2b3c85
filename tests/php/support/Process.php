<?php

namespace Symlinks\Tests;

/**
 * PHP that runs inside the test site, in a process of its own.
 */
final class Process {
	private $handle;
	private $pipes;

	public function __construct( $code ) {
		$script       = 'require ' . var_export( ABSPATH . 'wp-load.php', true ) . "; $code";
		$this->handle = proc_open( array( PHP_BINARY, '-r', $script ), array( array( 'pipe', 'r' ), array( 'pipe', 'w' ), array( 'redirect', 1 ) ), $this->pipes );
	}

	/** Waits for a line that the process prints. */
	public function read_line() {
		return trim( (string) fgets( $this->pipes[1] ) );
	}

	/** Lets a process go on that waits in `fgets( STDIN )`. */
	public function resume() {
		fwrite( $this->pipes[0], "\n" );
	}

	/** Waits for the end, and returns the rest of what it printed. */
	public function finish() {
		fclose( $this->pipes[0] );
		$output = stream_get_contents( $this->pipes[1] );
		proc_close( $this->handle );
		wp_cache_flush();

		return $output;
	}

	public function kill() {
		proc_terminate( $this->handle, 9 );
		$this->finish();
	}
}
