<?php
/**
 * `wp symlinks check`.
 *
 * @internal
 */

namespace Symlinks\Cli;

use Generator;
use Symlinks\Bulk;
use Symlinks\Index;
use Symlinks\Index\Listing;
use Symlinks\Index\Row;
use Symlinks\Messages;
use Symlinks\Site;
use WP_CLI;

defined( 'ABSPATH' ) || exit;

/** What each of the audit's faults means. */
const FAULTS = array(
	'missing'  => 'In the meta, but not in the index',
	'extra'    => 'In the index, but not in the meta',
	'outdated' => 'The index has an outdated copy',
	'state'    => 'The index has the wrong state',
);

/**
 * Checks that the index is in step and that no symlink is blocked.
 *
 * Fails when it finds either, and repairs nothing. A symlink is blocked when it is taken or a duplicate.
 *
 * ## OPTIONS
 *
 * [--visit]
 * : Also request the live symlinks of public posts as a visitor, and fail where something else answers.
 *
 * [--limit=<number>]
 * : With --visit, the most symlinks to request. Default: 200.
 *
 * [--fields=<fields>]
 * : The fields to show of each problem, separated by commas: post, path, problem, reason.
 *
 * [--format=<format>]
 * : The format of the output.
 * ---
 * default: table
 * options:
 *   - table
 *   - csv
 *   - json
 *   - yaml
 *   - count
 * ---
 *
 * ## EXAMPLES
 *
 *     $ wp symlinks check
 *     Success: The index is in step, and no symlink is blocked.
 *
 *     # Find the paths that a redirect plugin or the web server keeps from WordPress.
 *     $ wp symlinks check --visit
 *
 *     # Keep the problems in a file.
 *     $ wp symlinks check --format=csv > problems.csv
 *     Error: Blocked: 2 symlinks.
 *
 * @param string[]              $args    None.
 * @param array<string, string> $options As above.
 */
function check_command( array $args, array $options ): void {
	require_capability( Bulk\CAPABILITY );

	$fields = array( 'post', 'path', 'problem', 'reason' );
	require_fields( $options, $fields );

	// The flag cannot be named --http, because that is a global option of WP-CLI.
	if ( isset( $options['limit'] ) && ( empty( $options['visit'] ) || ! preg_match( '/^[1-9]\d*$/D', $options['limit'] ) ) ) {
		fail( '--limit takes a number above 0, and goes with --visit.' );
	}

	$is_table = 'table' === $options['format'];
	$limit    = empty( $options['visit'] ) || ! Site\has_pretty_permalinks() ? 0 : (int) ( $options['limit'] ?? VISIT_LIMIT );
	$problems = problems( $is_table, $limit );
	$shown    = $is_table ? iterator_to_array( $problems, false ) : $problems;

	if ( $shown ) {
		display( $shown, $options, $fields );
	}

	if ( ! Site\has_pretty_permalinks() ) {
		WP_CLI::warning( 'The site has plain permalinks, so no symlink is served.' );
	}

	list( $faults, $blocked, $answers ) = $problems->getReturn();

	foreach ( array_intersect_key( VISIT_WARNINGS, array_filter( $answers ) ) as $result => $warning ) {
		WP_CLI::warning( sprintf( $warning, counted( $answers[ $result ], 'symlink' ) ) );
	}

	$errors = array_filter(
		array(
			$blocked ? 'Blocked: ' . counted( $blocked, 'symlink' ) . '.' : '',
			$answers['intercepted'] ? 'Something else answers at ' . counted( $answers['intercepted'], 'symlink' ) . '.' : '',
			$faults || Index\is_behind() ? 'The index is out of step. Run: wp symlinks rebuild' : '',
		)
	);

	if ( $errors ) {
		fail( implode( ' ', $errors ) );
	}

	if ( $is_table ) {
		$answered = $limit ? ' WordPress answered at ' . counted( $answers['ok'], 'symlink' ) . '.' : '';

		WP_CLI::success( "The index is in step, and no symlink is blocked.$answered" );
	}
}

/**
 * The problems of posts that the caller may read.
 * It returns how many faults and blocked symlinks the whole site has, and what visit_problems() returns.
 *
 * @param int $limit How many symlinks to request.
 * @return Generator<int, array<string, int|string>, mixed, array{int, int, array<string, int>}>
 */
function problems( bool $with_progress, int $limit ): Generator {
	$progress = progress( 'Checking', $with_progress ? Index\last_post_id() : 0 );
	$blocked  = ( new Listing() )->in_states( Index\BLOCKED_STATES );
	$faults   = 0;

	foreach ( Index\all_batches() as $post_ids ) {
		foreach ( Index\audit_posts( $post_ids ) as list( 'row' => $row, 'fault' => $fault ) ) {
			++$faults;

			if ( Bulk\can_read( $row->post_id ) ) {
				yield problem( $row, $fault, FAULTS[ $fault ] );
			}
		}
		$progress( max( $post_ids ) );
	}
	$progress( PHP_INT_MAX );

	foreach ( $blocked->batches() as $rows ) {
		foreach ( Bulk\readable_rows( $rows ) as $row ) {
			yield problem( $row, $row->state, Messages\explain( $row )['message'] );
		}
	}

	$requests = visit_problems( $limit );
	foreach ( $requests as list( $row, $result, $reason ) ) {
		yield problem( $row, $result, $reason );
	}

	return array( $faults, $blocked->count(), $requests->getReturn() );
}

/** @return array<string, int|string> */
function problem( Row $row, string $problem, string $reason ): array {
	return array(
		'post' => $row->post_id,
		'path' => $row->path,
	) + compact( 'problem', 'reason' );
}
