<?php
/**
 * Requests live symlinks as a visitor would, to see whether WordPress is the one that answers.
 *
 * @internal
 */

namespace Symlinks\Cli;

use Generator;
use Symlinks\Bulk;
use Symlinks\Index\Listing;
use Symlinks\Index\Row;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

const VISIT_LIMIT = 200;

/** After this many requests in a row without an answer, the site counts as unreachable. */
const MAX_FAILURES = 3;

/** The warnings for symlinks that the check has no verdict on. */
const VISIT_WARNINGS = array(
	'unchecked' => 'Could not check %s.',
	'private'   => 'Did not request %s of posts that visitors may not read.',
	'left'      => 'Did not request the last %s, past --limit or after the site stopped answering.',
);

/**
 * Gives each symlink that is `intercepted` or `unchecked`, with the reason. It returns how many have each result.
 *
 * @return Generator<int, array{Row, string, string}, mixed, array<string, int>>
 */
function visit_problems( int $limit ): Generator {
	$counts   = array_fill_keys( array( 'ok', 'intercepted', 'unchecked', 'private', 'left' ), 0 );
	$live     = ( new Listing() )->in_states( array( Row::LIVE ) );
	$failures = 0;
	$is_ours  = null;

	// A response with the X-Symlink header proves that requests reach WordPress. Without one, the home page is requested to find out.
	$reaches_wordpress = function () use ( &$is_ours ): bool {
		return $is_ours ??= is_from_wordpress( visit_url( home_url( '/' ) ) );
	};

	foreach ( $limit ? $live->batches() : array() as $rows ) {
		foreach ( Bulk\readable_rows( $rows ) as $row ) {
			if ( array_sum( $counts ) - $counts['private'] >= $limit || MAX_FAILURES === $failures ) {
				return array( 'left' => $live->count() - array_sum( $counts ) ) + $counts;
			}

			if ( ! is_post_publicly_viewable( $row->post_id ) ) {
				++$counts['private'];
				continue;
			}

			$answer   = visit_url( Site\path_to_url( $row->path ) );
			$failures = $answer['status'] ? 0 : $failures + 1;
			$is_ours  = '' === $answer['post'] ? $is_ours : true;

			list( $result, $reason ) = explain_response( $row, $answer, $reaches_wordpress );

			++$counts[ $result ];
			if ( 'ok' !== $result ) {
				yield array( $row, $result, $reason );
			}
		}//end foreach
	}//end foreach

	return $counts;
}

/** @return array{status: int, post: string, location: string, text: string} Without an answer, the status is 0 and the text says why. */
function visit_url( string $url ): array {
	$response = wp_remote_get(
		$url,
		array(
			// This header keeps the request from counting as a visit.
			'headers'             => array( 'X-Symlink-Check' => '1' ),
			'redirection'         => 0,
			'timeout'             => 10,
			'limit_response_size' => 256 * KB_IN_BYTES,
			// phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- As in core's own requests to the site.
			'sslverify'           => apply_filters( 'https_local_ssl_verify', false ),
		)
	);
	$header = fn( string $name ): string => implode( ', ', (array) wp_remote_retrieve_header( $response, $name ) );

	return array(
		'status'   => (int) wp_remote_retrieve_response_code( $response ),
		'post'     => $header( 'x-symlink' ),
		'location' => $header( 'location' ),
		'text'     => is_wp_error( $response ) ? $response->get_error_message() : $header( 'link' ) . wp_remote_retrieve_body( $response ),
	);
}

/** @param array{status: int, text: string} $answer */
function is_from_wordpress( array $answer ): bool {
	return $answer['status'] > 0 && $answer['status'] < 400 && preg_match( '#//api\.w\.org/|/wp-includes/#', $answer['text'] );
}

/**
 * @param array{status: int, post: string, location: string, text: string} $answer
 * @param callable(): bool                                                 $reaches_wordpress
 * @return array{string, string} The result, and the reason with what to try.
 */
function explain_response( Row $row, array $answer, callable $reaches_wordpress ): array {
	list( 'status' => $status, 'location' => $location, 'text' => $text ) = $answer;

	$permalink = 'attachment' === $row->post_type ? (string) wp_get_attachment_url( $row->post_id ) : Site\real_permalink( $row->post_id );
	$canonical = '/rel=["\']?canonical["\']?\s+href=["\']?' . preg_quote( $permalink, '/' ) . '["\' >]/';
	$is_alike  = $row->redirect ? $status === $row->redirect && $location === $permalink : 200 === $status && preg_match( $canonical, $text );

	if ( '' !== $answer['post'] ) {
		return (int) $answer['post'] === $row->post_id
			? array( 'ok', '' )
			: array( 'intercepted', "Post $answer[post] answers. Purge the page cache" );
	}

	if ( ! $status ) {
		return array( 'unchecked', "Could not check: $text. Open the URL in a browser" );
	}

	if ( $is_alike ) {
		return array( 'unchecked', 'Could not check: the answer looks right, but lacks the X-Symlink header. A cache may strip it' );
	}

	if ( $status >= 500 || in_array( $status, array( 401, 429 ), true ) ) {
		return array( 'unchecked', "Could not check: the site answers with status $status. Open the URL in a browser" );
	}

	if ( ! $reaches_wordpress() ) {
		return array( 'unchecked', 'Could not check: the home page is not WordPress’s either, as with a headless front end or a login wall' );
	}

	if ( '' !== $location ) {
		return array( 'intercepted', "Something else redirects to $location. Remove that rule from the redirect plugin or the web server" );
	}

	$advice = $status >= 400 ? 'have the web server pass this path to WordPress' : 'look for a plugin or a file that has this path';

	return array( 'intercepted', "Something else answers, with status $status. Purge the page cache, or $advice" );
}
