<?php
/**
 * Does for `php -S` what WordPress's .htaccess does for Apache, on a single site or a subdirectory network.
 */

namespace Symlinks\Tools;

/**
 * The file that a URL path names, relative to the document root; null when there is none.
 */
function find_file( string $path ): ?string {
	foreach ( array( $path, rtrim( $path, '/' ) . '/index.php' ) as $file ) {
		if ( false === strpos( $file, '/../' ) && is_file( $_SERVER['DOCUMENT_ROOT'] . $file ) ) {
			return $file;
		}
	}

	return null;
}

/**
 * The file that answers this request, relative to the document root.
 */
function route( string $path ): string {
	// The sites of a network share core's files: /second/wp-admin/ is /wp-admin/.
	$shared = (string) preg_replace( '#^/[\w-]+(?=/wp-(?:admin|content|includes)/|/wp-[\w-]+\.php$)#', '', $path );

	return find_file( $path ) ?? find_file( $shared ) ?? '/index.php';
}

$symlinks_path = rawurldecode( explode( '?', $_SERVER['REQUEST_URI'] )[0] );
$symlinks_file = route( $symlinks_path );

if ( '.php' !== substr( $symlinks_file, -4 ) ) {
	if ( $symlinks_file === $symlinks_path ) {
		return false;
	}

	header( 'Location: ' . $symlinks_file );
	exit;
}

$_SERVER['SCRIPT_NAME']     = $symlinks_file;
$_SERVER['PHP_SELF']        = $symlinks_file;
$_SERVER['SCRIPT_FILENAME'] = $_SERVER['DOCUMENT_ROOT'] . $symlinks_file;

// PHP's server makes up a PATH_INFO for any missing file. Others set it only after a script's name.
if ( 0 !== strpos( $symlinks_path, $symlinks_file . '/' ) ) {
	unset( $_SERVER['PATH_INFO'] );
}

unset( $symlinks_path, $symlinks_file );
chdir( dirname( $_SERVER['SCRIPT_FILENAME'] ) );

require $_SERVER['SCRIPT_FILENAME'];
