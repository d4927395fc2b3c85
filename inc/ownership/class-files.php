<?php
/**
 * Looks for files and folders that the web server would serve.
 *
 * @internal
 */

namespace Symlinks\Ownership;

use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/** Reads each folder once, and compares names as paths are compared. */
final class Files {
	/** @var array<string, string> The folders that are served, by the path that they have. */
	private array $roots;

	/** @var array<string, string[]> By folder, the names in it by their normalised form. */
	private array $listings = array();

	public function __construct() {
		$core_path = Site\url_to_path( site_url( '/' ) );
		$folders   = array( '' => ABSPATH );

		if ( null === $core_path ) {
			// The site is in a folder below core.
			$folder_of    = fn( string $url ): string => trailingslashit( (string) wp_parse_url( $url, PHP_URL_PATH ) );
			$folders[''] .= substr( $folder_of( home_url() ), strlen( $folder_of( site_url() ) ) );
		} elseif ( '' !== $core_path ) {
			$folders = array(
				"$core_path/" => ABSPATH,
				''            => dirname( ABSPATH, substr_count( $core_path, '/' ) + 1 ) . '/',
			);
		}

		$content_path = Site\url_to_path( content_url() );

		$this->roots = $content_path ? array( "$content_path/" => WP_CONTENT_DIR . '/' ) + $folders : $folders;
	}

	/** @return Owner|null */
	public function owner( string $path ): ?array {
		foreach ( $this->roots as $start => $folder ) {
			$segments = explode( '/', (string) substr( $path, strlen( $start ) ) );

			if ( str_starts_with( "$path/", $start ) && $this->exists( untrailingslashit( $folder ), $segments ) ) {
				return owner( 'file' );
			}
		}

		return null;
	}

	/** @param string[] $segments The normalised names that lead to it. */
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
			$names[ (string) Site\normalize_encoded( rawurlencode( $name ) ) ] = $name;
		}

		return $names;
	}
}
