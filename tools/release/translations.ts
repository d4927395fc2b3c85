import fs from 'node:fs';
import path from 'node:path';
import { capture } from '../command';
import { filesIn } from '../files-in';
import { ensureSystem } from '../setup/system';
import { temporaryFolder } from '../temporary-folder';
import { blockMessages, scriptMessages, type Message } from './script-strings';
import { readHeader } from './version';

/** WordPress's functions, with the places of their plural and context as xgettext writes them. */
const PHP_KEYWORDS = [
	...[ '__', '_e', 'esc_html__', 'esc_html_e', 'esc_attr__', 'esc_attr_e' ],
	...[ '_x', '_ex', 'esc_html_x', 'esc_attr_x' ].map(
		( name ) => `${ name }:1,2c`
	),
	...[ '_n:1,2', '_n_noop:1,2', '_nx:1,2,4c', '_nx_noop:1,2,3c' ],
];

function toEntry( { file, text, plural, context, comment }: Message ): string {
	return [
		comment && `#. ${ comment.replace( /\s*\n[\s*]*/g, ' ' ) }`,
		`#: ${ file }`,
		context && `msgctxt ${ JSON.stringify( context ) }`,
		`msgid ${ JSON.stringify( text ) }`,
		plural
			? `msgid_plural ${ JSON.stringify(
					plural
			  ) }\nmsgstr[0] ""\nmsgstr[1] ""`
			: 'msgstr ""',
	]
		.filter( Boolean )
		.join( '\n' );
}

/** The translation template of a built plugin: its header, PHP, scripts and blocks. */
export async function makeTemplate( plugin: string ): Promise< string > {
	await ensureSystem( 'gettext' );
	const ending = ( suffix: string ) =>
		filesIn( plugin ).filter( ( file ) => file.endsWith( suffix ) );
	const read = ( file: string ) =>
		fs.readFileSync( path.join( plugin, file ), 'utf8' );
	const header = ( field: string ) =>
		readHeader( path.join( plugin, 'symlinks.php' ), field ) ?? '';

	const messages = [
		...[ 'Plugin Name', 'Description' ].map( ( field ) => ( {
			file: 'symlinks.php',
			text: header( field ),
			comment: `${ field } of the plugin`,
		} ) ),
		...ending( '.js' ).flatMap( ( file ) =>
			scriptMessages( file, read( file ) )
		),
		...ending( 'block.json' ).flatMap( ( file ) =>
			blockMessages( file, JSON.parse( read( file ) ) )
		),
	];
	const headers = [
		`Project-Id-Version: Symlinks ${ header( 'Version' ) }`,
		'MIME-Version: 1.0',
		'Content-Type: text/plain; charset=UTF-8',
		'Content-Transfer-Encoding: 8bit',
		'X-Domain: symlinks',
	];
	const php = await capture(
		'xgettext',
		[
			'--language=PHP',
			'--from-code=UTF-8',
			'--add-comments=translators:',
			'--output=-',
			'--keyword',
			...PHP_KEYWORDS.map( ( keyword ) => `--keyword=${ keyword }` ),
			...ending( '.php' ),
		],
		{ cwd: plugin }
	);

	// xgettext's own header is the first entry, and is full of blanks to fill in.
	const entries = [
		`msgid ""\nmsgstr ${ JSON.stringify( headers.join( '\n' ) + '\n' ) }`,
		...messages.map( toEntry ),
		...php.split( '\n\n' ).slice( 1 ),
	];
	const repetitive = path.join( temporaryFolder(), 'symlinks.pot' );
	fs.writeFileSync( repetitive, entries.join( '\n\n' ) );
	const merged = await capture( 'msguniq', [ '--no-wrap', repetitive ] );
	// msguniq marks the comments that it has joined.
	return merged.replace( /^#\. #-#-#-#-#.*\n/gm, '' );
}
