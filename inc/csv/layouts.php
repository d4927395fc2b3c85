<?php
/**
 * The kinds of file that an import reads, as data.
 *
 * @internal
 */

namespace Symlinks\Csv;

defined( 'ABSPATH' ) || exit;

/** The optional columns that most layouts with a header share, each with a pattern for its header. */
const RULE_COLUMNS = array(
	'code'   => 'redirect(?:ion)?(?:type|code|status)?|(?:http)?(?:status|response)?code|http(?:status|response)?|response',
	'type'   => 'type',
	'status' => 'status',
	'active' => 'poststatus|active|enabled',
	'regex'  => '(?:enable|is)?regexp?|match(?:ing|type)',
);

/** Headers of columns that do not affect a rule, so they are ignored without a warning. */
const IGNORED_HEADERS = 'id|hits|count|visits|views|clicks|title|notes?|comments?|message|category|group|(?:menu)?order|match|ignore|forcehttps|preserve(?:querystring|pathsuffix)|includesubdomains';

/** What a cell that names a post looks like. */
const TARGET_PATTERN = '\d+|/.*|https?://.*';

/** A URL with or without its scheme, such as `example.com/old`. */
const HOST_AND_PATH = '(?:https?://)?[^\s/]+(?:\.[^\s/]+|:\d+)(?:/.*)?';

/** The same without a scheme. `index.php/old` is a path. */
const BARE_HOST_AND_PATH = '(?![^/]*\.(?:' . FILE_ENDINGS . ')/)(?:[\w-]+(?:\.[\w-]+)*\.[a-z]{2,}|\d+(?:\.\d+){3}|localhost(?=:))(?::\d+)?/.*';

/** The words that may follow "old" or "new" in a header. */
const URL_WORD = '(?:url|uri|path|link|address|page|slug|permalink)?s?';

/**
 * The layouts, in the order in which they are tried. A pattern matches a whole cell, in any letter case.
 *
 * How a layout is recognised:
 * - `header`: the columns that the file must have, each with a pattern for its header as simplify_header() spells it.
 * - `optional`: the same, for columns that the file may have.
 * - `shapes`: for a file without a header, patterns for a row's cells by position. One shape must match.
 * - `order`: what the columns of such a file hold.
 * - `is_translated`: the header may be in any language, so any row can show the shape.
 * - `short_shape`: a row without its optional cells. If the first row has this shape, a later row can show the full one.
 * - `signature`: for a file that is not a table, a pattern for the start of one of its lines.
 * - `is_unmistakable`: the signature counts even if the lines could be split into cells.
 *
 * How it is read:
 * - `parse`: turns a line of a file that is not a table into a list of rows.
 * - `refusal`: the file is not read, and the user gets this message.
 * - `notice`: a warning about how the tool's rules differ from symlinks.
 * - `code`: the HTTP status of a rule that has none. Without it, such a row serves the post without a redirect.
 * - `can_serve`: status 200 means "serve the post without a redirect".
 * - `has_fixed_statuses`: the tool writes the status column, so any word but "active" or "publish" means inactive.
 * - `has_hosts`: every path starts with a host.
 * - `is_typed`: paths are read like slugs typed in the editor, so a space becomes a hyphen.
 * - `is_html`: `&` is written as `&amp;`.
 * - `is_unquoted`: cells are never quoted, so an extra cell means that a URL had a comma.
 *
 * @return array<string, array{
 *     name: string, header?: array<string, string>, optional?: array<string, string>, shapes?: list<array<int, string>>,
 *     order?: list<string>, is_translated?: true, short_shape?: array<int, string>, signature?: string, is_unmistakable?: true,
 *     parse?: callable, refusal?: string, notice?: string, code?: string, can_serve?: true, has_fixed_statuses?: true,
 *     has_hosts?: true, is_typed?: true, is_html?: true, is_unquoted?: true
 * }>
 */
function layouts(): array {
	// phpcs:disable WordPress.Arrays.ArrayDeclarationSpacing.AssociativeArrayFound -- One line for each fact keeps this a table.
	return array(
		'yoast'       => array(
			'name'          => 'Yoast SEO Premium',
			'header'        => array( 'path' => 'origin', 'target' => 'target', 'code' => 'type', 'regex' => 'format' ),
			'shapes'        => array( array( 2 => '\d{3}', 3 => 'plain|regex' ) ),
			'order'         => array( 'path', 'target', 'code', 'regex' ),
			'code'          => '301',
			'is_translated' => true,
		),
		'rank-math'   => array(
			'name'               => 'Rank Math',
			'header'             => array( 'path' => 'source', 'target' => 'destination', 'regex' => 'matching' ),
			'optional'           => array( 'code' => 'type', 'status' => 'status' ),
			'code'               => '301',
			'has_fixed_statuses' => true,
		),
		'eps'         => array(
			'name'               => '301 Redirects',
			'shapes'             => array( array( 0 => '30[1-8]|404|410|inactive|off', 1 => '.+', 2 => TARGET_PATTERN . '|', 3 => '\d*' ) ),
			'order'              => array( 'status', 'path', 'target', '' ),
			'code'               => '301',
			'has_fixed_statuses' => true,
			'is_html'            => true,
			'is_unquoted'        => true,
		),
		'cloudflare'  => array(
			'name'        => 'Cloudflare Bulk Redirects',
			'header'      => array( 'path' => 'source(?:url)?', 'target' => 'target(?:url)?', 'subpaths' => 'subpathmatching' ),
			'optional'    => array( 'code' => RULE_COLUMNS['code'] . '|status' ),
			'shapes'      => array(
				// A row shows this layout by a flag, by four empty cells for the flags, or by a host without a scheme.
				array( 0 => HOST_AND_PATH, 1 => 'https?://.*', 2 => '\d{3}|', 3 => 'true|false' ),
				array( 0 => HOST_AND_PATH, 1 => 'https?://.*', 2 => '\d{3}|', 3 => '[01]|', 4 => 'true|false|[01]' ),
				array( 0 => HOST_AND_PATH, 1 => 'https?://.*', 2 => '\d{3}|', 3 => '[01]|', 4 => '', 5 => 'true|false|[01]' ),
				array( 0 => HOST_AND_PATH, 1 => 'https?://.*', 2 => '\d{3}|', 3 => '', 4 => '', 5 => '', 7 => '' ),
				array( 0 => BARE_HOST_AND_PATH, 1 => 'https?://.*', 2 => '\d{3}|' ),
			),
			'order'       => array( 'path', 'target', 'code', '', '', 'subpaths', '' ),
			'short_shape' => array( 0 => HOST_AND_PATH, 1 => 'https?://.*' ),
			'notice'      => __( 'Cloudflare’s flags for query strings and subdomains are not used: a symlink answers only on this site’s domain, and its redirect keeps the visitor’s query string.', 'symlinks' ),
			'code'        => '301',
			'has_hosts'   => true,
		),
		'redirection' => array(
			'name'        => 'Redirection',
			'header'      => array( 'path' => 'source(?:url)?', 'target' => 'target(?:url)?' ),
			'optional'    => RULE_COLUMNS,
			'shapes'      => array( array( 2 => '[01]', 3 => '\d{3}|' ) ),
			'order'       => array( 'path', 'target', 'regex', 'code' ),
			'short_shape' => array( 1 => TARGET_PATTERN ),
			'code'        => '301',
		),
		'srm'         => array(
			'name'               => 'Safe Redirect Manager',
			'header'             => array( 'path' => 'redirectfrom', 'target' => 'redirectto' ),
			'optional'           => RULE_COLUMNS,
			'code'               => '301',
			'has_fixed_statuses' => true,
		),
		'simple-301'  => array(
			'name'     => 'Simple 301 Redirects',
			'header'   => array( 'path' => 'request', 'target' => 'destination' ),
			'optional' => RULE_COLUMNS,
			'code'     => '301',
		),
		'pairs'       => array(
			'name'      => __( 'Paths and targets', 'symlinks' ),
			'header'    => array( 'path' => 'path', 'target' => 'target' ),
			'optional'  => RULE_COLUMNS,
			'shapes'    => array( array( 1 => TARGET_PATTERN ) ),
			'order'     => array( 'path', 'target', 'code' ),
			'is_typed'  => true,
			'can_serve' => true,
		),
		'export'      => array(
			'name'     => 'Symlinks',
			'header'   => array( 'target' => 'post', 'path' => 'slug' ),
			'optional' => array(
				'type'         => 'type',
				'parent'       => 'parent',
				'redirect'     => 'redirect',
				'url'          => 'url',
				'state'        => 'state',
				'children'     => 'children',
				'former_paths' => 'formerpaths',
				'target_name'  => 'posttypeandslug',
				'parent_name'  => 'parenttypeandslug',
			),
		),
		'sheet'       => array(
			'name'      => __( 'Old and new URLs', 'symlinks' ),
			'header'    => array(
				'path'   => '(?:old|(?:redirect)?from|source|origin(?:al)?|request(?:ed)?|legacy|previous)' . URL_WORD . '|url|path|alias',
				'target' => '(?:new|(?:redirects?)?to|target|dest(?:ination)?|final)' . URL_WORD . '|redirecturl|post(?:id)?',
			),
			'optional'  => RULE_COLUMNS,
			'can_serve' => true,
		),
		'json'        => array(
			'name'            => 'JSON',
			'signature'       => '\A\s*(?:\{\s*["}]|\[\s*[\[\]{"])',
			'is_unmistakable' => true,
			'refusal'         => __( 'This is a JSON file, which cannot be imported. Export the rules as CSV, or put the old and new URLs in two columns of a sheet.', 'symlinks' ),
		),
		'nginx-map'   => array(
			'name'            => 'nginx map',
			'signature'       => 'map\h+\S+\h+\$\w+\s*\{|(?:["\']?[/\x7E]|[\w.-]+/)[^\s;]*+(?<![,|])\h+["\']?(?:/|https?://|\$)[^\s;]*+\h*;(?![^\s#};])',
			'is_unmistakable' => true,
			'parse'           => 'Symlinks\Csv\parse_nginx_map',
			'notice'          => __( 'An nginx map has no status codes, so every rule becomes a 301 redirect.', 'symlinks' ),
			'code'            => '301',
		),
		'nginx-rules' => array(
			'name'            => 'nginx',
			'signature'       => '(?:location\h[^\r\n{]*\{\h*)?(?:rewrite\h+\S+|return\h+30\d)\h+\S[^\r\n]*;',
			'is_unmistakable' => true,
			'refusal'         => __( 'This file has nginx “rewrite” or “return” lines, which cannot be imported. Write the rules as an nginx map, with lines such as “/old /new/;”.', 'symlinks' ),
		),
		'htaccess'    => array(
			'name'      => 'Apache .htaccess',
			'signature' => 'Redirect(?:Match|Permanent|Temp)?\h+(?:\w+\h+)?["\']?[/^(]|Rewrite(?:Engine|Cond|Rule)\h',
			'parse'     => 'Symlinks\Csv\parse_htaccess',
			'notice'    => __( 'Apache’s Redirect also covers the paths below its own. A symlink does not.', 'symlinks' ),
		),
		'netlify'     => array(
			'name'      => 'Netlify _redirects',
			'signature' => '(?:/|https?://)\S*(?<![,;|])(?:\h+\S+=\S*)*\h+(?:/|https?://)',
			'parse'     => 'Symlinks\Csv\parse_netlify',
			'code'      => '301',
			'can_serve' => true,
		),
	);
	// phpcs:enable
}

/** Whether a pattern matches a whole cell, in any letter case. */
function cell_matches( string $pattern, string $cell ): bool {
	return 1 === preg_match( "~^(?:$pattern)$~iD", $cell );
}
