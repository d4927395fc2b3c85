import fs from 'node:fs';
import path from 'node:path';
import { capture } from '../command';
import { removeTemporaryFolder, temporaryFolder } from '../temporary-folder';

let bin;

function addProgram( name, script ) {
	fs.writeFileSync( path.join( bin, name ), `#!/bin/sh\n${ script }\n`, {
		mode: 0o755,
	} );
}

/** Asks for SQLite on a machine whose only programs are those in `bin`. */
function ensureSqlite() {
	const code = `require( './tools/command' ).main( () => require( './tools/setup/system' ).ensureSystem( 'sqlite' ) )`;
	return capture( process.execPath, [ '--import=tsx', '--eval', code ], {
		env: { PATH: bin, BIN: bin },
	} );
}

beforeEach( () => {
	bin = temporaryFolder();
	fs.symlinkSync( '/usr/bin/env', path.join( bin, 'env' ) );
	addProgram( 'sudo', '[ "$1" = --non-interactive ] || exec "$@"' );
	addProgram(
		'php',
		'echo Core; if [ -f "$BIN/installed" ]; then echo pdo_sqlite; fi'
	);
} );

afterEach( () => removeTemporaryFolder( bin ) );

test( 'a missing package is installed, once', async () => {
	addProgram( 'apt-get', 'echo "$*" >> "$BIN/installed"' );
	await ensureSqlite();
	await ensureSqlite();

	expect( fs.readFileSync( path.join( bin, 'installed' ), 'utf8' ) ).toBe(
		'-qq update\n-qq install --yes --no-install-recommends php-sqlite3\n'
	);
} );

test.each( [
	[ 'apt fails', () => addProgram( 'apt-get', 'exit 100' ) ],
	[ 'there is no apt', () => {} ],
] )( 'the command is printed when %s', async ( _, arrange ) => {
	arrange();

	await expect( ensureSqlite() ).rejects.toThrow(
		/sudo apt-get install php-sqlite3|brew install php/
	);
} );
