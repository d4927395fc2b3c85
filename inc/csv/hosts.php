<?php
/**
 * The hosts in a file's links.
 *
 * @internal
 */

namespace Symlinks\Csv;

use Symlinks\Bulk;
use Symlinks\Site;
use UnexpectedValueException;

defined( 'ABSPATH' ) || exit;

/** Endings that make `index.php/about` a path, though it is spelt as `example.org/about` is. */
const FILE_ENDINGS = 'php\d?|[sxp]?html?|as[hmp]x?|jspx?|cfml?|cgi|do|action|js|json|xml|pdf|txt';

/**
 * The old addresses that a user gave, as a pattern for the start of a URL; empty for none.
 *
 * @param string $typed Hosts or URLs, perhaps with a folder, separated by commas.
 * @throws UnexpectedValueException When one is neither.
 */
function host_pattern( string $typed ): string {
	$patterns = array();

	foreach ( wp_parse_list( $typed ) as $address ) {
		if ( ! preg_match( '~^(?:(?:https?:)?//)?(?:www\.)?([\p{L}\d][\p{L}\d._-]*(?::\d+)?(?:/[^?#*/]+)*)/?$~iuD', $address, $found ) ) {
			/* translators: %s: What the user typed. */
			throw new UnexpectedValueException( sprintf( __( '“%s” is not a domain, such as old.example.', 'symlinks' ), $address ) );
		}
		$patterns[] = preg_quote( $found[1], '~' );
	}

	return $patterns ? '~^(?:(?:https?:)?//)?(?:www\.)?(?:' . implode( '|', $patterns ) . ')(?::80|:443)?(?=[/?#]|$)~iu' : '';
}

/**
 * A link with its scheme where it has a host, and with this site's address in place of an old one.
 *
 * @param string $old_hosts What host_pattern() gave.
 */
function localize_url( string $link, string $old_hosts ): string {
	if ( '' !== $old_hosts && preg_match( $old_hosts, $link, $found ) ) {
		$rest   = '/' . ltrim( (string) substr( $link, strlen( $found[0] ) ), '/' );
		$home   = untrailingslashit( Site\without_query( home_url() ) );
		$folder = (string) wp_parse_url( $home, PHP_URL_PATH );

		// The old site may have been in a folder of the same name.
		return $home . ( null === Site\strip_home_path( $rest ) ? $rest : substr( $rest, strlen( $folder ) ) );
	}

	$name = '[a-z\d-]+(?:\.[a-z\d-]+)*';
	$host = "www\.$name\.[a-z]{2,}|$name\.(?:com|org|net)|(?:$name\.[a-z]{2,}|\d+(?:\.\d+){3}|localhost(?=:))(?=[:/])";

	return preg_match( '~^(?![^/?#]*\.(?:' . FILE_ENDINGS . ")(?:[/?#]|$))(?:$host)(?::\d+)?(?:[/?#]|$)~i", $link ) ? "http://$link" : $link;
}

/** The host of another site's URL; empty for any other link. */
function foreign_host( string $link ): string {
	$has_host = Bulk\is_foreign_url( $link ) && preg_match( '~^(?:https?:)?//(?:www\.)?([^/?#\s]{1,255})~iu', $link, $found );

	return $has_host ? strtolower( $found[1] ) : '';
}

/**
 * Counts more hosts, and keeps the commonest, the commonest first.
 *
 * @param array<string, int> $counts
 * @param string[]           $hosts  One for each row; empty for most.
 * @return array<string, int>
 */
function count_hosts( array $counts, array $hosts ): array {
	foreach ( array_filter( $hosts ) as $host ) {
		$counts[ $host ] = 1 + ( $counts[ $host ] ?? 0 );
	}
	arsort( $counts );

	return array_slice( $counts, 0, 20, true );
}
