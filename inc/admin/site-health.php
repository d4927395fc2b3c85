<?php
/**
 * Site Health: plain permalinks, an index that is behind, and blocked symlinks.
 *
 * @internal
 */

namespace Symlinks\Admin;

use Symlinks\Index;
use Symlinks\Index\Listing;
use Symlinks\Index\Row;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/** For how long the index is compared with the meta. The screen waits for it. */
const AUDIT_SECONDS = 1;

function bootstrap_site_health(): void {
	add_filter( 'site_status_tests', __NAMESPACE__ . '\add_tests' );
}

/**
 * Adds ours to the tests that run with the page.
 *
 * @param array<string, array<string, mixed>> $tests By kind and name.
 * @return array<string, array<string, mixed>>
 */
function add_tests( $tests ): array {
	$labels = array(
		'permalinks' => __( 'Permalinks for symlinks', 'symlinks' ),
		'index'      => __( 'Index of symlinks', 'symlinks' ),
		'blocked'    => __( 'Blocked symlinks', 'symlinks' ),
	);

	foreach ( $labels as $name => $label ) {
		$tests['direct'][ "symlinks_$name" ] = array(
			'label' => $label,
			'test'  => fn(): array => array( 'test' => "symlinks_$name" ) + call_user_func( __NAMESPACE__ . "\\test_$name" ),
		);
	}

	return $tests;
}

/**
 * Whether URLs have paths.
 *
 * @return array<string, mixed>
 */
function test_permalinks(): array {
	if ( Site\has_pretty_permalinks() ) {
		return test_result( 'good', __( 'Your permalink structure supports symlinks', 'symlinks' ), __( 'Symlinks need a permalink structure other than Plain, and your site has one.', 'symlinks' ) );
	}

	return test_result(
		Index\try_query( fn() => ( new Listing() )->count() ) ? 'critical' : 'recommended',
		__( 'Symlinks do not work with plain permalinks', 'symlinks' ),
		__( 'Your symlinks are kept, but none is served. Choose any permalink structure other than Plain.', 'symlinks' ),
		array( 'options-permalink.php' => __( 'Choose a permalink structure', 'symlinks' ) )
	);
}

/**
 * Whether the index is in step with the meta, as far as there is time to look.
 *
 * @return array<string, mixed>
 */
function test_index(): array {
	if ( '' !== table_error_explanation() ) {
		$links = array( 'options-permalink.php' => __( 'Open the permalink settings', 'symlinks' ) );

		return test_result( 'critical', __( 'The index of symlinks cannot be written', 'symlinks' ), table_error_explanation(), $links );
	}

	$found = Index\is_behind() ? 'backlog' : Index\try_query( __NAMESPACE__ . '\audit_index' ) ?? 'faults';

	if ( 'all' === $found ) {
		return test_result( 'good', __( 'The index of symlinks is up to date', 'symlinks' ), __( 'Symlinks are served from an index, which matches what your posts have stored.', 'symlinks' ) );
	}

	if ( 'some' === $found ) {
		return test_result( 'good', __( 'The index of symlinks has no work waiting', 'symlinks' ), __( 'It matches what your oldest posts have stored. There are too many to compare here; “wp symlinks check” compares them all.', 'symlinks' ) );
	}

	return test_result(
		'recommended',
		__( 'The index of symlinks is behind', 'symlinks' ),
		'backlog' === $found
			? __( 'A large change is being worked off in the background, and some symlinks still have their old URLs. This ends by itself. To finish it now, run “wp symlinks rebuild”. If it does not end, save the permalink settings.', 'symlinks' )
			: __( 'It does not match what your posts have stored, which can happen when the database is edited directly. To rebuild it, save the permalink settings without changing them, or run “wp symlinks rebuild”.', 'symlinks' ),
		array( 'options-permalink.php' => __( 'Open the permalink settings', 'symlinks' ) )
	);
}

/**
 * Compares the index with the meta until time is up.
 *
 * @return 'faults'|'some'|'all' The last two say how much was found in step.
 */
function audit_index(): string {
	$until = microtime( true ) + AUDIT_SECONDS;

	foreach ( Index\all_batches() as $post_ids ) {
		if ( microtime( true ) > $until ) {
			return 'some';
		}

		if ( Index\audit_posts( $post_ids ) ) {
			return 'faults';
		}
	}

	return 'all';
}

/**
 * Whether every symlink that wants a path gets it.
 *
 * @return array<string, mixed>
 */
function test_blocked(): array {
	$count     = fn( string $state ): int => (int) Index\try_query( fn() => ( new Listing() )->in_states( array( $state ) )->count() );
	$taken     = $count( Row::TAKEN );
	$duplicate = $count( Row::DUPLICATE );

	if ( ! $taken && ! $duplicate ) {
		return test_result( 'good', __( 'No symlink is blocked', 'symlinks' ), __( 'No symlink wants a URL that real content or another symlink has.', 'symlinks' ) );
	}

	return test_result(
		'recommended',
		/* translators: %s: A number of symlinks. */
		sprintf( _n( '%s symlink is blocked', '%s symlinks are blocked', $taken + $duplicate, 'symlinks' ), number_format_i18n( $taken + $duplicate ) ),
		__( 'A symlink is not served while real content or an earlier symlink has its URL. Give it another path, remove it, or move what is in its way.', 'symlinks' ),
		array_filter(
			array(
				'tools.php?page=symlinks&state=taken'     => $taken ? __( 'Review the symlinks whose URL is taken', 'symlinks' ) : '',
				'tools.php?page=symlinks&state=duplicate' => $duplicate ? __( 'Review the duplicates', 'symlinks' ) : '',
			)
		)
	);
}

/**
 * A test's result, from plain text.
 *
 * @param array<string, string> $links Labels by admin page.
 * @return array<string, mixed>
 */
function test_result( string $status, string $label, string $description, array $links = array() ): array {
	$link = fn( string $page, string $text ): string => sprintf( '<p><a href="%s">%s</a></p>', esc_url( admin_url( $page ) ), esc_html( $text ) );

	return array(
		'status'      => $status,
		'label'       => $label,
		'description' => '<p>' . esc_html( $description ) . '</p>',
		'actions'     => implode( '', array_map( $link, array_keys( $links ), $links ) ),
		'badge'       => array(
			'label' => __( 'Symlinks', 'symlinks' ),
			'color' => 'blue',
		),
	);
}
