<?php
/**
 * Serves the post when a plugin redirects its permalink to the symlink that is being visited.
 *
 * @internal
 */

namespace Symlinks\Routing;

use Exception;
use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/**
 * Thrown from inside wp_redirect(). Cancelling the redirect would not do, because the plugin's next statement is `exit`.
 *
 * The parse is then repeated, with the callbacks of the hook that redirected wrapped in try/catch.
 * That ends only the callback that redirects. The others, such as a login check, still run.
 */
final class Redirect_Loop extends Exception {
	/** How many redirects have been interrupted. */
	private static int $count = 0;

	/** The hook whose callback redirected. */
	private string $hook = '';

	/**
	 * Runs a parse in which a redirect to the visited URL has no effect.
	 *
	 * @param callable(): void $parse
	 * @return bool Whether a plugin tried such a redirect.
	 */
	public static function prevent( Request $request, callable $parse ): bool {
		$interrupt = fn( $location ) => self::interrupt( $location, $request );
		$wrapped   = array();
		$before    = self::$count;

		add_filter( 'wp_redirect', $interrupt, PHP_INT_MAX );

		for ( $loop = self::attempt( $parse ); $loop; $loop = self::attempt( $parse ) ) {
			if ( in_array( $loop->hook, $wrapped, true ) ) {
				// The plugin adds its callback afresh for each parse, so it cannot be wrapped. Let it redirect.
				remove_filter( 'wp_redirect', $interrupt, PHP_INT_MAX );
			} else {
				self::wrap_callbacks( $loop->hook );
				$wrapped[] = $loop->hook;
			}
		}

		remove_filter( 'wp_redirect', $interrupt, PHP_INT_MAX );

		return self::$count > $before;
	}

	/**
	 * @param mixed $location Where wp_redirect() is about to send the visitor.
	 * @return mixed
	 * @throws Redirect_Loop If that is the visited URL.
	 */
	private static function interrupt( $location, Request $request ) {
		if ( ! is_string( $location ) || ! self::is_visited_url( $location, $request ) ) {
			return $location;
		}

		++self::$count;

		// The last hook on the stack is `wp_redirect` itself.
		$loop       = new self();
		$loop->hook = array_slice( $GLOBALS['wp_current_filter'], -2 )[0];

		throw $loop;
	}

	/**
	 * A new query argument makes it another URL, as when a guard adds `?age_check`.
	 * Scheme and `www.` are not compared: a plugin that corrects those on every URL has done so in the first parse.
	 */
	private static function is_visited_url( string $location, Request $request ): bool {
		wp_parse_str( (string) wp_parse_url( $location, PHP_URL_QUERY ), $wanted );
		wp_parse_str( $request->query_string(), $sent );

		return ! array_diff_key( $wanted, $sent ) && Site\normalize_encoded( Site\link_to_path( $location ) ) === Site\normalize_encoded( $request->path );
	}

	/**
	 * @param callable(): mixed $run
	 * @return self|null The exception, if the code was interrupted.
	 */
	private static function attempt( callable $run ): ?self {
		$depth = count( $GLOBALS['wp_current_filter'] );

		try {
			$run();
		} catch ( Redirect_Loop $loop ) {
			// Core does not take a hook off this stack when an exception leaves it.
			array_splice( $GLOBALS['wp_current_filter'], $depth );

			return $loop;
		}

		return null;
	}

	/** Each callback keeps its key, so has_filter() and remove_filter() still find it. */
	private static function wrap_callbacks( string $name ): void {
		$hook = $GLOBALS['wp_filter'][ $name ] ?? null;

		foreach ( $hook->callbacks ?? array() as $priority => $callbacks ) {
			foreach ( $callbacks as $key => list( 'function' => $callback, 'accepted_args' => $count ) ) {
				$hook->callbacks[ $priority ][ $key ] = array(
					'function'      => fn( ...$args ) => self::call( $callback, array_slice( $args, 0, $count ), $args[0] ?? null ),
					'accepted_args' => max( 1, $count ),
				);
			}
		}
	}

	/**
	 * @param mixed[] $args
	 * @param mixed   $value The value being filtered, which is passed on if the callback is interrupted.
	 * @return mixed
	 */
	private static function call( callable $callback, array $args, $value ) {
		self::attempt(
			function () use ( $callback, $args, &$value ): void {
				$value = $callback( ...$args );
			}
		);

		return $value;
	}
}
