<?php

namespace Symlinks\Tests;

/**
 * One real HTTP request to the test site. Redirects are not followed.
 */
final class Visit {
	public $status;

	/** Where a redirect leads, without this site's origin. */
	public $location;

	public $body;

	/** By name, in lower case. */
	public $headers = array();

	/** The post that was shown, or 0. */
	public $id = 0;

	/** The query var `symlink_parent_context`. */
	public $parent;

	/** The main query's vars. */
	public $vars = array();

	/** What the code given to TestCase::observe() returned. */
	public $seen;

	/** The SQL of the request, from the loading of plugins to the template. */
	public $queries = array();

	/**
	 * Options: `user` (an ID), `post` (form fields), `host`, and `theme` (true for the theme's page instead of facts).
	 */
	public function __construct( $path, $options = array() ) {
		$origin  = getenv( 'SYMLINKS_TEST_URL' );
		$headers = array_filter(
			array(
				empty( $options['theme'] ) ? 'X-Test-Facts: 1' : '',
				isset( $options['user'] ) ? "X-Test-User: {$options['user']}" : '',
				isset( $options['host'] ) ? "Host: {$options['host']}" : '',
			)
		);

		$curl = curl_init( $origin );
		curl_setopt_array(
			$curl,
			array(
				CURLOPT_REQUEST_TARGET => $path,
				CURLOPT_HTTPHEADER     => $headers,
				CURLOPT_RETURNTRANSFER => true,
				CURLOPT_NOPROXY        => '*',
				CURLOPT_HEADERFUNCTION => function ( $handle, $line ) use ( $origin ) {
					$this->headers[ strtolower( strstr( $line, ':', true ) ) ] = trim( substr( strstr( $line, ':' ), 1 ) );

					if ( 0 === stripos( $line, 'Location:' ) ) {
						$this->location = str_replace( $origin, '', trim( substr( $line, 9 ) ) );
					}
					return strlen( $line );
				},
			) + ( isset( $options['post'] ) ? array( CURLOPT_POSTFIELDS => http_build_query( $options['post'] ) ) : array() )
		);

		$this->body   = (string) curl_exec( $curl );
		$this->status = curl_getinfo( $curl, CURLINFO_RESPONSE_CODE );

		$facts = json_decode( $this->body, true );
		foreach ( isset( $facts['queries'] ) ? $facts : array() as $name => $value ) {
			$this->$name = $value;
		}
	}

	public function queries_matching( $pattern ) {
		return array_values( preg_grep( $pattern, $this->queries ) );
	}
}
