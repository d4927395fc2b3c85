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

/** The time limit for comparing the index with the meta. The Site Health page loads that much slower. */
const AUDIT_SECONDS = 1;

function bootstrap_site_health(): void {
	add_filter( 'site_status_tests', __NAMESPACE__ . '\add_tests' );
}

/**
 * Adds the plugin's tests to those that run while the Site Health page loads.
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
 * Tests that the permalink structure is not Plain.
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
		return test_result( 'good', __( 'The index of symlinks has no work waiting', 'symlinks' ), __( 'It matches what your oldest posts have stored. There are too many posts to compare here; “wp symlinks check” compares them all.', 'symlinks' ) );
	}

	return test_result(
		'recommended',
		__( 'The index of symlinks is behind', 'symlinks' ),
		'backlog' === $found
			? __( 'A large change is being applied in the background, and some symlinks still have their old URLs. It will finish by itself. To finish it now, run “wp symlinks rebuild”. If it does not finish, save the permalink settings.', 'symlinks' )
			: __( 'It does not match what your posts have stored, which can happen when the database is edited directly. To rebuild it, save the permalink settings without changing them, or run “wp symlinks rebuild”.', 'symlinks' ),
		array( 'options-permalink.php' => __( 'Open the permalink settings', 'symlinks' ) )
	);
}

/**
 * Compares the index with the meta until time is up.
 *
 * @return 'faults'|'some'|'all' `some` and `all` mean that no fault was found in some of the posts, or in all.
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
 * Tests that no symlink is taken or a duplicate.
 *
 * @return array<string, mixed>
 */
function test_blocked(): array {
	$count     = fn( string $state ): int => (int) Index\try_query( fn() => ( new Listing() )->in_states( array( $state ) )->count() );
	$taken     = $count( Row::TAKEN );
	$duplicate = $count( Row::DUPLICATE );

	if ( ! $taken && ! $duplicate ) {
		return test_result( 'good', __( 'No symlink is blocked', 'symlinks' ), __( 'No symlink has the same URL as real content or as another symlink.', 'symlinks' ) );
	}

	return test_result(
		'recommended',
		/* translators: %s: A number of symlinks. */
		sprintf( _n( '%s symlink is blocked', '%s symlinks are blocked', $taken + $duplicate, 'symlinks' ), number_format_i18n( $taken + $duplicate ) ),
		__( 'A symlink is not served while real content or an earlier symlink has its URL. Give it another path, remove it, or change the URL of what blocks it.', 'symlinks' ),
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
