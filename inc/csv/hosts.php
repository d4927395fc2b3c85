<?php
/**
 * Handles the hosts in a file's links: the site's old domain, and other sites.
 *
 * @internal
 */

namespace Symlinks\Csv;

use Symlinks\Bulk;
use Symlinks\Site;
use UnexpectedValueException;

defined( 'ABSPATH' ) || exit;

/** File endings. `index.php/about` looks like `example.org/about`, but it is a path. */
const FILE_ENDINGS = 'php\d?|[sxp]?html?|as[hmp]x?|jspx?|cfml?|cgi|do|action|js|json|xml|pdf|txt';

/**
 * A regular expression that matches the start of a URL on one of the site's old domains. Empty if the user gave none.
 *
 * @param string $typed Hosts or URLs, each with an optional folder, separated by commas.
 * @throws UnexpectedValueException If an item is not a host or a URL.
 */
function host_pattern( string $typed ): string {
	$patterns = array();

	foreach ( wp_parse_list( $typed ) as $address ) {
		if ( ! preg_match( '~^(?:(?:https?:)?//)?(?:www\.)?([\p{L}\d][\p{L}\d._-]*(?::\d+)?(?:/[^?#*/]+)*)/?$~iuD', $address, $found ) ) {
			/* translators: %s: What the user typed. */
			throw new UnexpectedValueException( esc_html( sprintf( __( '“%s” is not a domain, such as old.example.', 'symlinks' ), $address ) ) );
		}
		$patterns[] = preg_quote( $found[1], '~' );
	}

	return $patterns ? '~^(?:(?:https?:)?//)?(?:www\.)?(?:' . implode( '|', $patterns ) . ')(?::80|:443)?(?=[/?#]|$)~iu' : '';
}

/**
 * Replaces an old domain in a link with this site's address, and adds a scheme to a link such as `example.org/about`.
 *
 * @param string $old_hosts The result of host_pattern().
 */
function localize_url( string $link, string $old_hosts ): string {
	if ( '' !== $old_hosts && preg_match( $old_hosts, $link, $found ) ) {
		$rest   = '/' . ltrim( (string) substr( $link, strlen( $found[0] ) ), '/' );
		$home   = untrailingslashit( Site\without_query( home_url() ) );
		$folder = (string) wp_parse_url( $home, PHP_URL_PATH );

		// If the old site was in a folder of the same name as this site's, do not repeat the folder.
		return $home . ( null === Site\strip_home_path( $rest ) ? $rest : substr( $rest, strlen( $folder ) ) );
	}

	$name = '[a-z\d-]+(?:\.[a-z\d-]+)*';
	$host = "www\.$name\.[a-z]{2,}|$name\.(?:com|org|net)|(?:$name\.[a-z]{2,}|\d+(?:\.\d+){3}|localhost(?=:))(?=[:/])";

	return preg_match( '~^(?![^/?#]*\.(?:' . FILE_ENDINGS . ")(?:[/?#]|$))(?:$host)(?::\d+)?(?:[/?#]|$)~i", $link ) ? "http://$link" : $link;
}

/** The host of another site's URL. Empty for any other link, and for this site's uploads, which may be on a CDN. */
function foreign_host( string $link ): string {
	$has_host = Bulk\is_foreign_url( $link ) && '' === Bulk\upload_in_link( $link ) && preg_match( '~^(?:https?:)?//(?:www\.)?([^/?#\s]{1,255})~iu', $link, $found );

	return $has_host ? strtolower( $found[1] ) : '';
}

/**
 * Adds hosts to the counts, and returns the 20 most common, in descending order.
 *
 * @param array<string, int> $counts
 * @param string[]           $hosts  One for each row. Most are empty.
 * @return array<string, int>
 */
function count_hosts( array $counts, array $hosts ): array {
	foreach ( array_filter( $hosts ) as $host ) {
		$counts[ $host ] = 1 + ( $counts[ $host ] ?? 0 );
	}
	arsort( $counts );

	return array_slice( $counts, 0, 20, true );
}
