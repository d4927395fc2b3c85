<?php
/**
 * Looks for files and folders that the web server would serve.
 *
 * @internal
 */

namespace Symlinks\Ownership;

use Symlinks\Paths;
use Symlinks\Spelling;

/** Reads each folder once, and compares names as paths are compared. */
final class Files {
	/** @var array<string, string> The folders that are served, by the path that they have. */
	private array $roots;

	/** @var array<string, string[]> By folder, the names in it by their normalised form. */
	private array $listings = array();

	/** Finds the folders that are served. */
	public function __construct() {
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

		$this->roots = $content_path ? array( "$content_path/" => WP_CONTENT_DIR . '/' ) + $folders : $folders;
	}

	/**
	 * The owner of a path at which there is a file or a folder.
	 *
	 * @return Owner|null
	 */
	public function owner( string $path ): ?array {
		foreach ( $this->roots as $start => $folder ) {
			if ( str_starts_with( "$path/", $start ) && $this->exists( untrailingslashit( $folder ), explode( '/', (string) substr( $path, strlen( $start ) ) ) ) ) {
				return owner( 'file' );
			}
		}

		return null;
	}

	/**
	 * Whether something is below a folder.
	 *
	 * @param string   $folder   Without a trailing slash.
	 * @param string[] $segments The normalised names that lead to it.
	 */
	private function exists( string $folder, array $segments ): bool {
		foreach ( array_filter( $segments, fn( string $segment ): bool => '' !== $segment ) as $segment ) {
			$this->listings[ $folder ] ??= self::list( $folder );

			if ( ! isset( $this->listings[ $folder ][ $segment ] ) ) {
				return false;
			}
			$folder .= '/' . $this->listings[ $folder ][ $segment ];
		}

		return true;
	}

	/**
	 * The names in a folder, by their normalised form.
	 *
	 * @param string $folder A folder, or anything else.
	 * @return string[]
	 */
	private static function list( string $folder ): array {
		$names = array();

		// phpcs:ignore WordPress.PHP.NoSilencedErrors -- It may be a file, unreadable, or outside open_basedir.
		foreach ( array_filter( (array) @scandir( $folder ), 'is_string' ) as $name ) {
			$names[ (string) Spelling\normalize_encoded( rawurlencode( $name ) ) ] = $name;
		}

		return $names;
	}
}
