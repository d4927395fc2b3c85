<?php
/**
 * What it means for a post to match a search. Every search of the plugin uses this.
 *
 * @internal
 */

namespace Symlinks\Search;

use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/** Further words are ignored, since each one makes the query slower. */
const MAX_WORDS = 12;

/**
 * A prepared SQL condition on the posts table: each word of the text is in the title or in the slug, in any order.
 */
function where_post_matches( string $text ): string {
	global $wpdb;

	$like       = fn( string $part ): string => '%' . $wpdb->esc_like( $part ) . '%';
	$conditions = array();

	foreach ( split_into_words( $text ) as $word ) {
		$choices = array( $wpdb->prepare( 'post_name LIKE %s', $like( as_slug( $word ) ) ) );

		foreach ( title_spellings( $word ) as $spelling ) {
			$choices[] = $wpdb->prepare( 'post_title LIKE %s', $like( $spelling ) );
		}
		$conditions[] = '(' . implode( ' OR ', $choices ) . ')';
	}

	return $conditions ? '(' . implode( ' AND ', $conditions ) . ')' : '1 = 1';
}

/** A prepared SQL condition on the posts table: the text is the whole title or the whole slug. */
function where_post_is_named( string $text ): string {
	global $wpdb;

	// LIKE ignores letter case on SQLite too, where `=` may not.
	$choices = array( $wpdb->prepare( 'post_name = %s', as_slug( $text ) ) );

	foreach ( title_spellings( $text ) as $spelling ) {
		$choices[] = $wpdb->prepare( 'post_title LIKE %s', $wpdb->esc_like( $spelling ) );
	}

	return '(' . implode( ' OR ', $choices ) . ')';
}

/**
 * A title that was copied from a page has curly quotes and long dashes, where the stored title has plain ones.
 * So dashes and double quotes separate words, as spaces do.
 *
 * Slashes are dropped only at the ends of a word: `/mba/` finds the slug `mba`, but the path `fin/200` does not find the title "Fin 200".
 *
 * @return list<string>
 */
function split_into_words( string $text ): array {
	$text  = trim( as_valid_text( $text ) );
	$words = (array) preg_split( '#[\s\p{Z}"“”„″«»–—…]+#u', $text, -1, PREG_SPLIT_NO_EMPTY );
	$words = array_diff( array_map( fn( $word ): string => (string) preg_replace( "#^['‘’/]+|['‘’/]+$#u", '', (string) $word ), $words ), array( '' ) );

	// Text that is only such characters is searched for as it is.
	return $words || '' === $text ? array_slice( array_unique( $words ), 0, MAX_WORDS ) : array( $text );
}

/**
 * The ways in which some text may be stored in a title. That depends on who saved the post, and with which tool.
 *
 * @return list<string>
 */
function title_spellings( string $text ): array {
	global $wpdb;

	$text      = str_replace( array( '‘', '’' ), "'", as_valid_text( $text ) );
	$spellings = array();

	// Core stores emoji as entities in a database that cannot store four-byte characters.
	$needs_entities = ! Site\is_ascii( $text ) && Site\is_three_byte_column( $wpdb->posts, 'post_title' );

	foreach ( array( $text, htmlspecialchars( $text, ENT_NOQUOTES ), str_replace( '&', '&#038;', $text ) ) as $escaped ) {
		foreach ( array( "'", '’', '&#039;', '&#8217;', '&rsquo;' ) as $apostrophe ) {
			$spellings[] = str_replace( "'", $apostrophe, $needs_entities ? wp_encode_emoji( $escaped ) : $escaped );
		}
	}

	return array_values( array_unique( $spellings ) );
}

/** Text as it would be stored in a slug: in lower case, and percent-encoded. */
function as_slug( string $text ): string {
	return strtolower( rawurlencode( Site\lower_case( as_valid_text( $text ) ) ) );
}

/** The database refuses a query with invalid UTF-8. In such text, each byte outside ASCII becomes a question mark. */
function as_valid_text( string $text ): string {
	return preg_match( '//u', $text ) ? $text : (string) preg_replace( '/[\x80-\xff]/', '?', $text );
}
