<?php
/**
 * Finds out what is really at a path, as if there were no symlinks. The answer is the same for every user.
 *
 * @internal
 */

namespace Symlinks\Ownership;

use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/**
 * What is at each of some paths.
 *
 * @param array<string, string> $paths Normalised paths, under any keys.
 * @return array<string, Owner> Under the same keys; a free path is left out.
 */
function find_owners( array $paths ): array {
	if ( ! $paths ) {
		return array();
	}

	require_once __DIR__ . '/class-files.php';
	require_once __DIR__ . '/class-router.php';
	require_once __DIR__ . '/class-slugs.php';
	require_once __DIR__ . '/content.php';

	return Site\with_site_rewrite(
		function () use ( $paths ): array {
			$reserved = reserved_paths();
			$files    = new Files();
			$sites    = site_owners( $paths );
			$slugs    = new Slugs( $paths );
			$router   = new Router( $slugs );
			$posts    = Site\has_pretty_permalinks() ? $slugs->permalinks() : array();
			$owners   = array();

			foreach ( $paths as $key => $path ) {
				$owner = reserved_owner( $path, $reserved )
					?? $files->owner( $path )
					?? $sites[ explode( '/', $path )[0] ]
					?? ( isset( $posts[ $path ] ) ? owner( 'post', $posts[ $path ] ) : $router->owner( $path ) );

				/**
				 * Filters what is at a path, for plugins that route without rewrite rules.
				 *
				 * @internal
				 *
				 * @param Owner|null $owner Null when the path is free.
				 * @param string     $path  A normalised path.
				 */
				$owners[ $key ] = apply_filters( 'symlinks/path_owner', $owner, $path );
			}

			return array_filter( $owners );
		}
	);
}
