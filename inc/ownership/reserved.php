<?php
/**
 * Paths that are reserved, whatever the rewrite rules say.
 *
 * @internal
 */

namespace Symlinks\Ownership;

use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/**
 * Owner types by path. A path that ends in a slash covers all below it too.
 *
 * @return string[]
 */
function reserved_paths(): array {
	$reserved = array(
		'.well-known/'              => 'reserved',
		'robots.txt'                => 'reserved',
		'favicon.ico'               => 'reserved',
		rest_get_url_prefix() . '/' => 'rest',
		'wp-admin/'                 => 'admin',
		'wp-includes/'              => 'file',
		'wp-login.php'              => 'admin',

		// Core's parser takes this for no path at all.
		'0'                         => 'reserved',

		// Core sends these on to the admin.
		'admin'                     => 'admin',
		'dashboard'                 => 'admin',
		'login'                     => 'admin',
		'login.php'                 => 'admin',
	);

	$reserved += reserved_by_site();

	// Where core has a folder of its own.
	$admin_path = Site\url_to_path( site_url( 'wp-admin' ) );

	return null === $admin_path ? $reserved : $reserved + array( "$admin_path/" => 'admin' );
}

/** @return string[] As for reserved_paths(). */
function reserved_by_site(): array {
	/**
	 * Filters the paths at which no symlink may answer.
	 *
	 * @param string[] $paths Relative to the home URL. One that ends in a slash covers all below it too.
	 */
	$paths    = array_filter( (array) apply_filters( 'symlinks/reserved_paths', array() ), 'is_string' );
	$reserved = array();

	foreach ( $paths as $typed ) {
		$path = Site\normalize_typed( $typed );

		if ( null !== $path ) {
			$reserved[ str_ends_with( $typed, '/' ) ? "$path/" : $path ] = 'reserved';
		}
	}

	return $reserved;
}

function is_reserved_by_site( string $path ): bool {
	return null !== reserved_owner( $path, reserved_by_site() );
}

/**
 * @param string[] $reserved What reserved_paths() gave.
 * @return Owner|null
 */
function reserved_owner( string $path, array $reserved ): ?array {
	foreach ( $reserved as $start => $type ) {
		$start = (string) $start;

		if ( $path === $start || ( '/' === $start[-1] && str_starts_with( "$path/", $start ) ) ) {
			return owner( $type );
		}
	}

	return null;
}

/**
 * The other sites of the network that these paths could lie in. Core tells sites apart by the first segment.
 *
 * @param string[] $paths Normalised paths.
 * @return array<string, Owner> By that segment.
 */
function site_owners( array $paths ): array {
	$current = is_multisite() ? get_site() : null;
	if ( ! $current ) {
		return array();
	}

	$folder = fn( string $path ): string => $current->path . Site\encode_path( explode( '/', $path )[0] ) . '/';
	$sites  = get_sites(
		array(
			'domain'                 => $current->domain,
			'path__in'               => array_unique( array_map( $folder, $paths ) ),
			'number'                 => 0,
			'update_site_meta_cache' => false,
		)
	);

	$owners = array();
	foreach ( $sites as $site ) {
		$owners[ (string) Site\normalize_encoded( basename( $site->path ) ) ] = owner( 'site', $site->id );
	}

	return $owners;
}
