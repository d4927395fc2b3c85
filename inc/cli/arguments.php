<?php
/**
 * Checks the arguments and the user of a command.
 *
 * @internal
 */

namespace Symlinks\Cli;

use Symlinks\Bulk;
use WP_CLI;

defined( 'ABSPATH' ) || exit;

/**
 * Refuses the options that WP-CLI would misread.
 *
 * Without this check, WP-CLI would read `--all=false` as `--all`, and would run `add 7 --parent 5` with the slug 5 and no parent.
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

/** Ends the command if `--user` lacks a capability. */
function require_capability( string $capability ): void {
	if ( ! Bulk\can( $capability ) ) {
		fail( "This user lacks the capability $capability." );
	}
}

/**
 * Ends the command if `--field` or `--fields` names an unknown field.
 *
 * @param array<string, string> $options
 * @param string[]              $known
 * @return string[] The fields that are named.
 */
function require_fields( array $options, array $known ): array {
	$asked_for = wp_parse_list( $options['field'] ?? $options['fields'] ?? '' );

	foreach ( array_diff( $asked_for, $known ) as $unknown ) {
		fail( "Invalid field: $unknown. Choose from " . implode( ', ', $known ) . '.' );
	}

	if ( isset( $options['field'], $options['fields'] ) ) {
		fail( 'Give --field or --fields, not both.' );
	}

	return $asked_for;
}

/** The ID of the post that an argument names. The command ends if there is no such post. */
function require_post( string $reference ): int {
	return Bulk\find_references( array( $reference ) )[ $reference ] ?? fail( "No such post: $reference" );
}
