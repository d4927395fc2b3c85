import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { PROJECT } from '../project';
import { removeTemporaryFolder, temporaryFolder } from '../temporary-folder';

let demo, folder;

afterEach( () => {
	demo.kill();
	removeTemporaryFolder( folder );
} );

test( 'the demo serves the URLs that it prints, and Ctrl-C leaves nothing behind', async () => {
	folder = temporaryFolder();
	demo = spawn( process.execPath, [ '--import=tsx', 'tools/demo/index.ts' ], {
		cwd: PROJECT,
		env: { ...process.env, TMPDIR: folder, TSX_DISABLE_CACHE: '1' },
		stdio: [ 'ignore', 'pipe', 'inherit' ],
	} );
	let output = '';
	for await ( const chunk of demo.stdout ) {
		output += chunk;
		if ( output.includes( 'Ctrl-C' ) ) {
			break;
		}
	}

	const urls = output.match( /(?<=^ {2})http\S+/gm );
	for ( const url of urls ) {
		const response = await fetch( url );
		expect( [ url, response.status ] ).toEqual( [ url, 200 ] );
		expect( await response.text() ).toContain( 'Corporate Finance' );
	}
	const program = await fetch( new URL( '/programs/mba/', urls[ 0 ] ) );
	expect( await program.text() ).toContain(
		'/programs/mba/fin-200/">Corporate Finance'
	);

	demo.kill( 'SIGINT' );
	expect( await once( demo, 'exit' ) ).toEqual( [ 0, null ] );
	expect(
		fs
			.readdirSync( folder )
			.filter( ( name ) => name.startsWith( 'symlinks-' ) )
	).toEqual( [] );
	await expect( fetch( urls[ 0 ] ) ).rejects.toThrow( 'fetch failed' );
}, 600_000 );
