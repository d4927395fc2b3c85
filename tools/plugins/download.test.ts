import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { zipSync } from 'fflate';
import { removeTemporaryFolder, temporaryFolder } from '../temporary-folder';
import { getPlugin } from './download';
import { PLUGINS } from './list';

const { version } = PLUGINS.members;
const header = ( number ) =>
	`<?php\n/**\n * Plugin Name: Members\n * Version:     ${ number }\n */`;
const release = ( number ) =>
	zipSync( {
		'members/index.php': Buffer.from( '<?php' ),
		'members/members.php': Buffer.from( header( number ) ),
	} );
const serveRelease = ( _, response ) => response.end( release( version ) );

let server, answer, requests, cache, get;

beforeEach( async () => {
	delete process.env.SYMLINKS_PLUGINS;
	cache = temporaryFolder();
	requests = [];
	answer = serveRelease;
	server = http.createServer( ( request, response ) => {
		requests.push( request.url );
		answer( request, response );
	} );
	await once( server.listen( 0, '127.0.0.1' ), 'listening' );
	get = ( slug ) =>
		getPlugin( slug, `http://127.0.0.1:${ server.address().port }`, cache );
} );

afterEach( () => {
	server.closeAllConnections();
	server.close();
	removeTemporaryFolder( cache );
} );

test( 'the listed version is downloaded once', async () => {
	const copy = {
		folder: path.join( cache, `members.${ version }` ),
		file: 'members.php',
		version,
	};

	expect( [ await get( 'members' ), await get( 'members' ) ] ).toEqual( [
		copy,
		copy,
	] );
	expect( requests ).toEqual( [ `/plugin/members.${ version }.zip` ] );
} );

test( 'two runs at once end with one copy', async () => {
	await Promise.all( [ get( 'members' ), get( 'members' ) ] );

	expect( fs.readdirSync( cache ) ).toEqual( [ `members.${ version }` ] );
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
			response.end( zipSync( { 'other/a.php': Buffer.from( '' ) } ) ),
		/no such plugin/,
	],
	[
		'another version',
		( _, response ) => response.end( release( '0.1' ) ),
		/holds version 0\.1/,
	],
] )(
	'%s leaves nothing behind, says what to do, and can be tried again',
	async ( _, brokenAnswer, reason ) => {
		answer = brokenAnswer;
		const attempt = get( 'members' );

		await expect( attempt ).rejects.toThrow( reason );
		await expect( attempt ).rejects.toThrow(
			/try again.*SYMLINKS_PLUGINS/
		);
		expect( fs.readdirSync( cache ) ).toEqual( [] );

		answer = serveRelease;
		expect( ( await get( 'members' ) ).version ).toBe( version );
	}
);

test( 'SYMLINKS_PLUGINS gives any version, and a plugin that it lacks is an error', async () => {
	process.env.SYMLINKS_PLUGINS = cache;
	fs.mkdirSync( path.join( cache, 'members' ) );
	fs.writeFileSync(
		path.join( cache, 'members/members.php' ),
		header( '9.9' )
	);

	expect( ( await get( 'members' ) ).version ).toBe( '9.9' );
	await expect( get( 'polylang' ) ).rejects.toThrow(
		`Polylang is missing. Unpack it to ${ cache }/polylang`
	);
	expect( requests ).toEqual( [] );
} );

test( 'a paid plugin is not downloaded, and the error says where to put it', async () => {
	await expect( get( 'wp-rocket' ) ).rejects.toThrow(
		`its files are in ${ cache }/wp-rocket.`
	);
	expect( requests ).toEqual( [] );
} );
