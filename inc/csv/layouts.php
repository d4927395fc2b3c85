<?php
/**
 * The kinds of file that an import reads, as data.
 *
 * @internal
 */

namespace Symlinks\Csv;

defined( 'ABSPATH' ) || exit;

/** The columns that say how a rule answers, in any layout that has a header. */
const RULE_COLUMNS = array(
	'code'   => 'redirect(?:ion)?(?:type|code|status)?|(?:http)?(?:status|response)?code|http(?:status|response)?|response',
	'type'   => 'type',
	'status' => '(?:post)?status|active|enabled',
	'regex'  => '(?:enable|is)?regexp?|match(?:ing|type)',
);

/** Headers of columns that say nothing about a rule. */
const REMARKS = 'id|hits|count|visits|views|clicks|title|notes?|comments?|message|category|group|(?:menu)?order|match|ignore|forcehttps';

/** What a cell that names a post looks like. */
const TARGET = '\d+|/.*|https?://.*';

/** The words that may follow "old" or "new" in a header. */
const URL_WORD = '(?:url|uri|path|link|address|page|slug|permalink)?s?';

/**
 * The layouts, in the order in which they are tried. Patterns match a whole cell, in any case.
 *
 * - `header`: by column, a pattern for its name, less all but letters and digits. The file must have each.
 * - `optional`: likewise, the columns that it may have.
 * - `shape`: by place, the patterns that tell a row where no header does. `order` then names the columns.
 * - `signature`: a pattern for a line of a file that is no table. `parse` turns each line into a row.
 * - `code`: the status of a rule that has none. Without it, such a row does not redirect.
 *
 * @return array<string, array{
 *     name: string, header?: array<string, string>, optional?: array<string, string>, shape?: array<int, string>,
 *     order?: list<string>, signature?: string, parse?: callable, code?: string, is_typed?: true, is_html?: true,
 *     is_unquoted?: true, is_translated?: true, can_serve?: true
 * }>
 */
function layouts(): array {
	// phpcs:disable WordPress.Arrays.ArrayDeclarationSpacing.AssociativeArrayFound -- One line for each fact keeps this a table.
	return array(
		'yoast'       => array(
			'name'          => 'Yoast SEO Premium',
			'header'        => array( 'path' => 'origin', 'target' => 'target', 'code' => 'type', 'regex' => 'format' ),
			'shape'         => array( 2 => '\d{3}', 3 => 'plain|regex' ),
			'order'         => array( 'path', 'target', 'code', 'regex' ),
			'code'          => '301',
			'is_translated' => true,
		),
		'rank-math'   => array(
			'name'     => 'Rank Math',
			'header'   => array( 'path' => 'source', 'target' => 'destination', 'regex' => 'matching' ),
			'optional' => array( 'code' => 'type', 'status' => 'status' ),
			'code'     => '301',
		),
		'eps'         => array(
			'name'        => '301 Redirects',
			'shape'       => array( 0 => '30[1-8]|404|410|inactive|off', 1 => '.+', 2 => TARGET . '|', 3 => '\d*' ),
			'order'       => array( 'status', 'path', 'target', '' ),
			'code'        => '301',
			'is_html'     => true,
			'is_unquoted' => true,
		),
		'redirection' => array(
			'name'     => 'Redirection',
			'header'   => array( 'path' => 'source(?:url)?', 'target' => 'target(?:url)?' ),
			'optional' => RULE_COLUMNS,
			'shape'    => array( 2 => '[01]', 3 => '\d{3}|' ),
			'order'    => array( 'path', 'target', 'regex', 'code' ),
			'code'     => '301',
		),
		'srm'         => array(
			'name'     => 'Safe Redirect Manager',
			'header'   => array( 'path' => 'redirectfrom', 'target' => 'redirectto' ),
			'optional' => RULE_COLUMNS,
			'code'     => '301',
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
			'shape'     => array( 1 => TARGET ),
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
		'htaccess'    => array(
			'name'      => 'Apache .htaccess',
			'signature' => 'Redirect(?:Match|Permanent|Temp)?\h+(?:\w+\h+)?["\']?[/^(]|Rewrite(?:Engine|Cond|Rule)\h',
			'parse'     => 'Symlinks\Csv\parse_htaccess',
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

/** Whether a cell is what a pattern of a layout asks for. */
function fits_layout( string $pattern, string $cell ): bool {
	return 1 === preg_match( "~^(?:$pattern)$~iD", $cell );
}
