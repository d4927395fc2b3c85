<?php

namespace Symlinks\Tests;

use Symlinks\Index;

/**
 * The database as it was before the first test. A transaction would hide a test's posts from the web server.
 */
final class Snapshot {
	private static $tables;

	public static function take() {
		global $wpdb;

		if ( null === self::$tables ) {
			foreach ( array_merge( array_values( $wpdb->tables( 'all' ) ), Index\all_tables() ) as $table ) {
				self::$tables[ $table ] = $wpdb->get_results( "SELECT * FROM $table", ARRAY_A );
			}
		}
	}

	public static function restore() {
		global $wpdb;

		if ( array_filter( Index\all_tables(), 'Symlinks\Index\is_table_missing' ) ) {
			Index\create_tables();
		}

		$quote = fn( $value ) => null === $value ? 'NULL' : $wpdb->prepare( '%s', $value );

		$wpdb->query( 'START TRANSACTION' );
		foreach ( self::$tables as $table => $records ) {
			$wpdb->query( "DELETE FROM $table" );

			if ( $records ) {
				$tuples = array_map( fn( $record ) => '(' . implode( ',', array_map( $quote, $record ) ) . ')', $records );
				$wpdb->query( "INSERT INTO $table (`" . implode( '`,`', array_keys( $records[0] ) ) . '`) VALUES ' . implode( ',', $tuples ) );
			}
		}
		$wpdb->query( 'COMMIT' );
		wp_cache_flush();
	}
}
