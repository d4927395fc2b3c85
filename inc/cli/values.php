<?php
/**
 * Refuses the options that WP-CLI would misread.
 *
 * @internal
 */

namespace Symlinks\Cli;

use WP_CLI;

defined( 'ABSPATH' ) || exit;

/**
 * WP-CLI takes `--all=false` for `--all`, and runs `add 7 --parent 5` with the slug 5 and no parent.
 *
 * @param string[]             $args    Of any command that is about to run.
 * @param array<string, mixed> $options Likewise.
 */
function check_values( array $args = array(), array $options = array() ): void {
	$found    = 'symlinks' === ( $args[0] ?? '' ) ? WP_CLI::get_runner()->find_command_to_run( $args ) : null;
	$synopsis = is_array( $found ) ? $found[0]->get_synopsis() : '';

	foreach ( $options as $name => $value ) {
		if ( is_string( $value ) && str_contains( $synopsis, "[--$name]" ) ) {
			fail( "--$name takes no value." );
		}

		if ( is_bool( $value ) && str_contains( $synopsis, "[--$name=" ) ) {
			fail( "--$name needs a value, as in --$name=<value>." );
		}
	}
}
