<?php
/**
 * Paths that are spoken for before any rewrite rule is tried.
 *
 * @package Symlinks
 */

namespace Symlinks\Ownership;

use Symlinks\Paths;
use Symlinks\Spelling;

/**
 * Owner types by path. A path that ends in a slash covers all below it too.
 *
 * @internal
 *
 * @return string[]
 */
function reserved_paths(): array {
	$reserved = array(
		'.well-known/'              => 'reserved',
		'index.php/'                => 'reserved',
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

	// Where core has a folder of its own.
	$admin_path = Paths\from_url( site_url( 'wp-admin' ) );

	return null === $admin_path ? $reserved : $reserved + array( "$admin_path/" => 'admin' );
}

/**
 * The owner of a reserved path.
 *
 * @internal
 *
 * @param string   $path     A normalised path.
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
 * The folders that the web server serves files from, by the path that they have.
 *
 * @internal
 *
 * @return array<string, string>
 */
function public_folders(): array {
	$core_path = Paths\from_url( site_url( '/' ) );
	$folders   = array( '' => ABSPATH );

	if ( null === $core_path ) {
		// The site is in a folder below core.
		$folders[''] .= substr( trailingslashit( (string) wp_parse_url( home_url(), PHP_URL_PATH ) ), strlen( trailingslashit( (string) wp_parse_url( site_url(), PHP_URL_PATH ) ) ) );
	} elseif ( '' !== $core_path ) {
		$folders = array(
			"$core_path/" => ABSPATH,
			''            => dirname( ABSPATH, substr_count( $core_path, '/' ) + 1 ) . '/',
		);
	}

	$content_path = Paths\from_url( content_url() );

	return $content_path ? array( "$content_path/" => WP_CONTENT_DIR . '/' ) + $folders : $folders;
}

/**
 * The owner of a path at which there is a file or a folder.
 *
 * @internal
 *
 * @param string                $path    A normalised path.
 * @param array<string, string> $folders What public_folders() gave.
 * @return Owner|null
 */
function file_owner( string $path, array $folders ): ?array {
	foreach ( $folders as $start => $folder ) {
		// phpcs:ignore WordPress.PHP.NoSilencedErrors -- Under open_basedir, a name that is too long or out of bounds gives a warning.
		if ( str_starts_with( "$path/", $start ) && @file_exists( $folder . rawurldecode( (string) substr( $path, strlen( $start ) ) ) ) ) {
			return owner( 'file' );
		}
	}

	return null;
}

/**
 * The other sites of the network that these paths could lie in. Core tells sites apart by the first segment.
 *
 * @internal
 *
 * @param string[] $paths Normalised paths.
 * @return array<string, Owner> By that segment.
 */
function site_owners( array $paths ): array {
	$current = is_multisite() ? get_site() : null;
	if ( ! $current ) {
		return array();
	}

	$sites = get_sites(
		array(
			'domain'                 => $current->domain,
			'path__in'               => array_unique( array_map( fn( string $path ): string => $current->path . Spelling\encode( explode( '/', $path )[0] ) . '/', $paths ) ),
			'number'                 => 0,
			'update_site_meta_cache' => false,
		)
	);

	$owners = array();
	foreach ( $sites as $site ) {
		$owners[ (string) Spelling\normalize_encoded( basename( $site->path ) ) ] = owner( 'site', $site->id );
	}

	return $owners;
}
