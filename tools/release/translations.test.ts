import fs from 'node:fs';
import path from 'node:path';
import { removeTemporaryFolder, temporaryFolder } from '../temporary-folder';
import { makeTemplate } from './translations';

const FILES = {
	'symlinks.php': `<?php
/**
 * Plugin Name: Symlinks
 * Description: Extra URLs.
 * Version: 1.2.3
 */
esc_html__( 'Shared', 'symlinks' );
/* translators: %d: A count. */
_n( '%d row', '%d rows', $count, 'symlinks' );
_x( 'Live', 'state', 'symlinks' );`,
	'build/index.js': `(0,e.__)("Symlinks","symlinks"),(0,e.__)("Shared","symlinks"),(0,e.sprintf)(/* translators: %s: A title. */ /* translators: %s: A title. */
(0,e.__)('Used by “%s”, or "so"',"symlinks"),t),(0,e._nx)("One","Many",n,"count","symlinks"),(0,e.__)("From core"),(0,e.__)(t,"symlinks")`,
	'build/link/block.json': JSON.stringify( {
		title: 'Parent Link',
		keywords: [ 'back' ],
	} ),
};

let plugin, entries;

beforeAll( async () => {
	plugin = temporaryFolder();
	for ( const [ file, content ] of Object.entries( FILES ) ) {
		fs.mkdirSync( path.dirname( path.join( plugin, file ) ), {
			recursive: true,
		} );
		fs.writeFileSync( path.join( plugin, file ), content );
	}
	entries = ( await makeTemplate( plugin ) ).trim().split( '\n\n' );
}, 300_000 );

afterAll( () => removeTemporaryFolder( plugin ) );

test( 'the header names the version and the encoding', () => {
	expect( entries[ 0 ] ).toMatch( /Symlinks 1\.2\.3[^]*charset=UTF-8/ );
} );

test( "each of the plugin's strings is there once, with its files, context and comment", () => {
	expect( entries.slice( 1 ) ).toEqual( [
		'#. Plugin Name of the plugin\n#: symlinks.php build/index.js\nmsgid "Symlinks"\nmsgstr ""',
		'#. Description of the plugin\n#: symlinks.php\nmsgid "Extra URLs."\nmsgstr ""',
		'#: build/index.js symlinks.php:7\nmsgid "Shared"\nmsgstr ""',
		'#. translators: %s: A title.\n#: build/index.js\nmsgid "Used by “%s”, or \\"so\\""\nmsgstr ""',
		'#: build/index.js\nmsgctxt "count"\nmsgid "One"\nmsgid_plural "Many"\nmsgstr[0] ""\nmsgstr[1] ""',
		'#: build/link/block.json\nmsgctxt "block title"\nmsgid "Parent Link"\nmsgstr ""',
		'#: build/link/block.json\nmsgctxt "block keyword"\nmsgid "back"\nmsgstr ""',
		'#. translators: %d: A count.\n#: symlinks.php:9\n#, php-format\nmsgid "%d row"\nmsgid_plural "%d rows"\nmsgstr[0] ""\nmsgstr[1] ""',
		'#: symlinks.php:10\nmsgctxt "state"\nmsgid "Live"\nmsgstr ""',
	] );
} );
