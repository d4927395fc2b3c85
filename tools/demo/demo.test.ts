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
		expect( await response.text() ).toContain(
			{ exams: 'written exam', category: 'forty employers' }[
				/exams|category/.exec( url )?.[ 0 ]
			] ?? 'Corporate Finance'
		);
	}
	for ( const [ path, link ] of [
		[ '/category/events/', '/category/events/job-fair/' ],
		[ '/category/careers/job-fair/', '/category/careers/internships/' ],
		[ '/programs/mba/', '/programs/mba/fin-200/' ],
		[ '/programs/mba/fin-200/', '/programs/mba/handbook/' ],
		[ '/programs/mba/handbook/', '/programs/mba/handbook/exams/' ],
		[
			'/programs/msc-finance/core/finance/',
			'/programs/msc-finance/core/accounting/',
		],
	] ) {
		const response = await fetch( new URL( path, urls[ 0 ] ) );
		expect( await response.text() ).toContain( `${ link }"` );
	}

	const course = await fetch(
		new URL( '/programs/mba/fin-200/', urls[ 0 ] )
	);
	const html = await course.text();
	expect( html ).toContain( 'Two years of general management' );
	expect( html.match( /<li [^>]*current-menu-ancestor/g ) ).toHaveLength( 2 );

	demo.kill( 'SIGINT' );
	expect( await once( demo, 'exit' ) ).toEqual( [ 0, null ] );
	expect(
		fs
			.readdirSync( folder )
			.filter( ( name ) => name.startsWith( 'symlinks-' ) )
	).toEqual( [] );
	await expect( fetch( urls[ 0 ] ) ).rejects.toThrow( 'fetch failed' );
}, 600_000 );
