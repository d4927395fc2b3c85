<?php
/**
 * Follows a path through the site's other rewrite rules.
 *
 * @internal
 */

namespace Symlinks\Ownership;

use Symlinks\Site;
use WP_MatchesMapRegex;

defined( 'ABSPATH' ) || exit;

/**
 * Finds the rule that WordPress would use, without running a request.
 *
 * A rule that looks up a post, a term, an author or a date owns a path only if it finds one.
 * Any other rule, such as a feed's, owns all that it matches.
 */
final class Router {
	private const POST_VARS = array( 'attachment', 'attachment_id', 'p', 'page_id', 'pagename', 'name' );

	private Slugs $slugs;

	/** @var array<string, string> Queries by regular expression. */
	private array $rules = array();

	/** @var array<string, string> Post types by query var. */
	private array $post_types;

	/** @var array<string, string> Taxonomies by query var. */
	private array $taxonomies;

	public function __construct( Slugs $slugs ) {
		global $wp_rewrite;

		$this->slugs = $slugs;

		// wp_rewrite_rules() makes and stores the rules if they are missing. Only a request with the whole site may do that.
		$rules = Site\is_partly_loaded() ? get_option( 'rewrite_rules' ) : $wp_rewrite->wp_rewrite_rules();

		// Symlinks match in any letter case, so the rules are tried in any case too.
		foreach ( Site\other_rules( $rules ) as $pattern => $query ) {
			$this->rules[ "#^$pattern#i" ] = (string) preg_replace( '/^.+\?/', '', $query );
		}
		foreach ( (array) $wp_rewrite->non_wp_rules as $pattern => $target ) {
			$this->rules = array( "#^$pattern#i" => '' ) + $this->rules;
		}

		$by_query_var     = fn( array $types ): array => array_flip( array_filter( array_column( $types, 'query_var', 'name' ) ) );
		$this->post_types = $by_query_var( get_post_types( array(), 'objects' ) );
		$this->taxonomies = $by_query_var( get_taxonomies( array(), 'objects' ) );
	}

	/** @return Owner|null */
	public function owner( string $path ): ?array {
		global $wp_rewrite;

		// Under `index.php` permalinks, the sitemap's and plugins' rules lack that prefix.
		return $this->follow( $path, $wp_rewrite->root ) ?? ( '' === $wp_rewrite->root ? null : $this->follow( $path, '' ) );
	}

	/**
	 * @param string $prefix What stands before it in the request.
	 * @return Owner|null
	 */
	private function follow( string $path, string $prefix ): ?array {
		global $wp_rewrite;

		$encoded = $prefix . Site\encode_path( $path );
		$decoded = rawurldecode( $encoded );

		foreach ( $this->rules as $pattern => $query ) {
			$fits = preg_match( $pattern, $encoded, $matches ) || ( $decoded !== $encoded && preg_match( $pattern, $decoded, $matches ) );
			if ( ! $fits ) {
				continue;
			}

			parse_str( $query, $template );
			parse_str( WP_MatchesMapRegex::apply( $query, $matches ), $vars );

			$vars     = array_diff( array_filter( $vars, 'is_string' ), array( '' ) );
			$vars     = array_filter( $vars, 'is_string', ARRAY_FILTER_USE_KEY );
			$captures = (array) preg_grep( '/\$matches\[/', array_filter( $template, 'is_string' ) );
			$captured = array_keys( array_intersect_key( $captures, $vars ) );
			$owner    = $this->owner_of_query( $path, $vars, $captured );

			// Core passes over a page rule that finds no page.
			if ( $owner || ! $wp_rewrite->use_verbose_page_rules || ! in_array( 'pagename', $captured, true ) ) {
				return $owner;
			}
		}

		return null;
	}

	/**
	 * @param array<string, string> $vars     The rule's query vars.
	 * @param string[]              $captured Those that it took from the path.
	 * @return Owner|null
	 */
	private function owner_of_query( string $path, array $vars, array $captured ): ?array {
		$post_vars = array_intersect( array_merge( self::POST_VARS, array_keys( $this->post_types ) ), array_keys( $vars ) );
		$term_vars = array_intersect( $captured, array_merge( array( 'term' ), array_keys( $this->taxonomies ) ) );

		if ( $post_vars ) {
			$var = reset( $post_vars );

			return post_owner( $this->slugs, $path, $this->post_types_for( $var, $vars ), $var, $vars );
		}

		if ( in_array( 'year', $captured, true ) ) {
			return date_owner( $this->slugs, $vars );
		}

		if ( in_array( 'author_name', $captured, true ) ) {
			return author_owner( $vars['author_name'] );
		}

		if ( $term_vars ) {
			$var = end( $term_vars );

			return term_owner( $this->slugs, $this->taxonomies[ $var ] ?? $vars['taxonomy'] ?? '', $vars[ $var ] );
		}

		return owner( self::kind_of_rule( $vars ) );
	}

	/**
	 * @param array<string, string> $vars All of the rule's vars.
	 * @return string[]
	 */
	private function post_types_for( string $name, array $vars ): array {
		if ( 'attachment' === $name || 'attachment_id' === $name ) {
			return array( 'attachment' );
		}

		$type = $this->post_types[ $name ] ?? $vars['post_type'] ?? ( 'name' === $name || 'p' === $name ? 'post' : 'page' );

		return is_post_type_hierarchical( $type ) ? array( $type, 'attachment' ) : array( $type );
	}

	/**
	 * The owner type of a rule that owns all that it matches.
	 *
	 * @param array<string, string> $vars The rule's query vars.
	 */
	private static function kind_of_rule( array $vars ): string {
		$kinds = array(
			'sitemap'    => 'sitemap',
			'rest_route' => 'rest',
			'feed'       => 'feed',
			'post_type'  => 'archive',
			'paged'      => 'archive',
			's'          => 'archive',
		);

		return array_values( array_intersect_key( $kinds, $vars ) )[0] ?? 'rule';
	}
}
