<?php
/**
 * Tells page caches which symlink URLs are out of date, since they know only permalinks.
 *
 * The other files load when something is written and a cache is listening.
 *
 * @internal
 */

namespace Symlinks\Purge;

use Closure;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

function bootstrap(): void {
	// At priority 20, after the index has followed the change. Core also cleans a post's cache when its comments change.
	add_action( 'clean_post_cache', when_needed( 'post_changed' ), 20 );
	add_action( 'wp_after_insert_post', when_needed( 'post_changed' ), 20 );
	add_action( 'post_updated', when_needed( 'post_updated' ), 20, 3 );
	add_action( 'updated_post_meta', when_needed( 'meta_updated' ), 20, 3 );
	add_action( 'symlinks/rows_changed', when_needed( 'rows_changed' ) );

	// Early, while the post still has its children and its terms.
	add_action( 'before_delete_post', when_needed( 'before_delete_post' ), 0 );

	add_action( 'pre_post_update', when_needed( 'forget_rows' ) );
	add_action( 'pre_post_update', when_needed( 'before_post_update' ) );
	add_action( 'added_term_relationship', when_needed( 'terms_changed' ), 10, 3 );
	add_action( 'deleted_term_relationships', when_needed( 'terms_changed' ), 10, 3 );
	add_action( 'pre_delete_term', when_needed( 'before_delete_term' ) );
	add_action( 'delete_term', when_needed( 'after_delete_term' ) );
}

/**
 * A callback that loads this folder and runs one of its functions, if a page cache is listening.
 *
 * @param string $name The function's name, without the namespace.
 */
function when_needed( string $name ): Closure {
	return function ( ...$args ) use ( $name ): void {
		if ( has_action( 'symlinks/purge_urls' ) && Site\has_pretty_permalinks() ) {
			require_once __DIR__ . '/announce.php';
			require_once __DIR__ . '/class-term-changes.php';
			require_once __DIR__ . '/posts.php';
			require_once __DIR__ . '/terms.php';

			// @phpstan-ignore argument.type (The names are those in bootstrap().)
			call_user_func_array( __NAMESPACE__ . "\\$name", $args );
		}
	};
}
