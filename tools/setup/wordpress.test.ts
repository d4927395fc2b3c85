import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { zipSync } from 'fflate';
import { removeTemporaryFolder, temporaryFolder } from '../temporary-folder';
import { getWordPress, wordpressVersion } from './wordpress';
import { archiveSource } from './wordpress-sources';

const zipOf = ( files ) =>
	zipSync(
		Object.fromEntries(
			Object.entries( files ).map( ( [ name, text ] ) => [
				name,
				Buffer.from( text ),
			] )
		)
	);
const release = ( version ) =>
	zipOf( {
		'wordpress/wp-settings.php': '<?php',
		'wordpress/wp-includes/version.php': `<?php $wp_version = '${ version }';`,
	} );
const serveReleases = ( request, response ) =>
	response.end(
		release( request.url === '/wordpress-6.8.zip' ? '6.8' : '9.9' )
	);

let server, answer, requests, archive, cache;

beforeEach( async () => {
	delete process.env.WP_CORE_DIR;
	jest.spyOn( process.stdout, 'write' ).mockReturnValue( true );
	cache = temporaryFolder();
	requests = [];
	answer = serveReleases;
	server = http.createServer( ( request, response ) => {
		requests.push( request.url );
		answer( request, response );
	} );
	await once( server.listen( 0, '127.0.0.1' ), 'listening' );
	archive = archiveSource( `http://127.0.0.1:${ server.address().port }` );
} );

afterEach( () => {
	jest.restoreAllMocks();
	server.closeAllConnections();
	server.close();
	removeTemporaryFolder( cache );
} );

test( 'each release is downloaded once', async () => {
	const versions = [];
	for ( const name of [ 'oldest', 'newest', 'oldest', 'newest' ] ) {
		versions.push(
			wordpressVersion( await getWordPress( name, [ archive ], cache ) )
		);
	}

	expect( versions ).toEqual( [ '6.8', '9.9', '6.8', '9.9' ] );
	expect( requests ).toEqual( [ '/wordpress-6.8.zip', '/latest.zip' ] );
	expect( fs.readdirSync( cache ).sort() ).toEqual( [ 'newest', 'oldest' ] );
} );

test( 'two runs at once end with one copy', async () => {
	const [ first, second ] = await Promise.all(
		[ 1, 2 ].map( () => getWordPress( 'newest', [ archive ], cache ) )
	);

	expect( first ).toBe( second );
	expect( fs.readdirSync( cache ) ).toEqual( [ 'newest' ] );
} );

test( 'the archive is used when an earlier source fails', async () => {
	const broken = {
		name: 'Debian',
		unpack: () => Promise.reject( new Error( 'No such suite.' ) ),
	};

	expect(
		wordpressVersion(
			await getWordPress( 'newest', [ broken, archive ], cache )
		)
	).toBe( '9.9' );
} );

test.each( [
	[
		'a missing archive',
		( _, response ) => response.writeHead( 404 ).end(),
		/answered 404/,
	],
	[
		'a page that is no archive',
		( _, response ) => response.end( '<h1>Log in to this network</h1>' ),
		/invalid zip/,
	],
	[
		'a connection that drops',
		( _, response ) =>
			response
				.writeHead( 200, { 'content-length': 9999 } )
				.write( 'PK', () => response.destroy() ),
		/terminated/,
	],
	[
		'an archive of something else',
		( _, response ) =>
			response.end( zipOf( { 'wordpress/readme.html': '' } ) ),
		/no WordPress/,
	],
	[
		'another version',
		( _, response ) => response.end( release( '6.80' ) ),
		/6\.80, not 6\.8/,
	],
	[
		'a file outside the folder',
		( _, response ) => response.end( zipOf( { '../outside': '' } ) ),
		/outside its folder/,
	],
] )(
	'%s leaves nothing behind, says what to do, and can be tried again',
	async ( _, brokenAnswer, reason ) => {
		answer = brokenAnswer;
		const attempt = getWordPress( 'oldest', [ archive ], cache );

		await expect( attempt ).rejects.toThrow( reason );
		await expect( attempt ).rejects.toThrow( /try again.*WP_CORE_DIR/ );
		expect( fs.readdirSync( cache ) ).toEqual( [] );

		answer = serveReleases;
		expect(
			wordpressVersion(
				await getWordPress( 'oldest', [ archive ], cache )
			)
		).toBe( '6.8' );
	}
);

test( 'WP_CORE_DIR comes before the cache and any download', async () => {
	await getWordPress( 'newest', [ archive ], cache );
	process.env.WP_CORE_DIR = path.join( cache, 'newest' );

	expect( await getWordPress( 'oldest', [ archive ], cache ) ).toBe(
		process.env.WP_CORE_DIR
	);
	expect( requests ).toEqual( [ '/latest.zip' ] );
} );

test( 'a WP_CORE_DIR without WordPress is an error', async () => {
	process.env.WP_CORE_DIR = cache;

	await expect(
		getWordPress( 'newest', [ archive ], cache )
	).rejects.toThrow( `There is no WordPress in ${ cache }.` );
} );
