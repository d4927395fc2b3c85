import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { strFromU8, unzipSync } from 'fflate';
import { capture } from '../command';
import { inProject } from '../project';
import { removeTemporaryFolder, temporaryFolder } from '../temporary-folder';
import { VERSION_PLACES } from './version';

jest.setTimeout( 300_000 );

// No CI service's variables and no Git settings of the user's.
const env = {
	PATH: process.env.PATH,
	npm_config_update_notifier: 'false',
	GIT_CONFIG_GLOBAL: '/dev/null',
};

let folder, clone, remote;

const git = async ( ...args ) =>
	( await capture( 'git', args, { cwd: clone, env } ) ).trim();
const inRemote = ( ...args ) => git( `--git-dir=${ remote }`, ...args );
const npmRun = ( ...args ) =>
	capture( 'npm', [ 'run', '--silent', ...args ], { cwd: clone, env } );
const commit = ( message ) =>
	git( 'commit', '--allow-empty', `--message=${ message }` );
const unzip = ( version ) =>
	unzipSync(
		fs.readFileSync( path.join( clone, `dist/symlinks-${ version }.zip` ) )
	);

/** A copy of this checkout, last released as 1.2.3, whose origin is a bare repository beside it. */
beforeEach( async () => {
	folder = temporaryFolder();
	clone = path.join( folder, 'clone' );
	remote = path.join( folder, 'remote.git' );
	const files = await capture( 'git', [
		'ls-files',
		'-z',
		'--cached',
		'--others',
		'--exclude-standard',
	] );
	for ( const file of files
		.split( '\0' )
		.filter( ( name ) => name && fs.existsSync( inProject( name ) ) ) ) {
		fs.cpSync( inProject( file ), path.join( clone, file ) );
	}
	fs.symlinkSync(
		inProject( 'node_modules' ),
		path.join( clone, 'node_modules' )
	);

	await git( 'init', '--bare', '--initial-branch=main', remote );
	await git( 'init', '--initial-branch=main' );
	await git( 'config', 'user.name', 'Test' );
	await git( 'config', 'user.email', 'test@example.test' );
	await git( 'remote', 'add', 'origin', pathToFileURL( remote ).href );
	await git( 'add', '--all' );
	await commit( 'feat: begin' );
	await git( 'tag', 'v1.2.3' );
	await git( 'push', '--tags', 'origin', 'main' );
} );

afterEach( () => removeTemporaryFolder( folder ) );

test( 'generate-zip packs what runs, stamps it, and leaves the work tree alone', async () => {
	await npmRun( 'generate-zip', '0.0.0-dev.0' );
	const files = unzip( '0.0.0-dev.0' );

	expect(
		new Set(
			Object.keys( files ).map( ( name ) =>
				name.split( '/', 2 ).join( '/' )
			)
		)
	).toEqual(
		new Set(
			[
				'LICENSE',
				'build',
				'inc',
				'languages',
				'readme.txt',
				'symlinks.php',
				'uninstall.php',
			].map( ( name ) => `symlinks/${ name }` )
		)
	);
	expect( strFromU8( files[ 'symlinks/symlinks.php' ] ) ).toMatch(
		/Version: +0\.0\.0-dev\.0\n/
	);
	expect( strFromU8( files[ 'symlinks/readme.txt' ] ) ).toContain(
		'Stable tag: 0.0.0-dev.0\n'
	);
	expect( strFromU8( files[ 'symlinks/languages/symlinks.pot' ] ) ).toMatch(
		/build\/index\.js.*\nmsgid "Add symlink"/
	);
	expect( await git( 'status', '--porcelain' ) ).toBe( '' );
} );

test( 'test-release prints the next version and its notes with no remote, on no branch, and changes nothing', async () => {
	await git( 'remote', 'remove', 'origin' );
	await git( 'checkout', '--detach' );
	expect( await npmRun( 'test-release' ) ).toContain( 'Nothing to release' );

	await commit( 'fix: keep the query string' );
	expect( await npmRun( 'test-release' ) ).toMatch(
		/next version is 1\.2\.4[^]*Bug Fixes[^]*keep the query string/
	);
	expect( await git( 'tag' ) ).toBe( 'v1.2.3' );
	expect( await git( 'status', '--porcelain' ) ).toBe( '' );
} );

test( 'release pushes a tagged commit with the version in every place, and writes the zip', async () => {
	await commit( 'feat: add a block' );
	await npmRun( 'release' );

	expect( await inRemote( 'rev-parse', 'v1.3.0', 'main' ) ).toBe(
		await git( 'rev-parse', 'HEAD', 'HEAD' )
	);
	for ( const [ file, place ] of Object.entries( VERSION_PLACES ) ) {
		expect(
			new Set(
				( await inRemote( 'show', `v1.3.0:${ file }` ) ).match( place )
			)
		).toEqual( new Set( [ '1.3.0' ] ) );
	}
	expect( strFromU8( unzip( '1.3.0' )[ 'symlinks/symlinks.php' ] ) ).toMatch(
		/Version: +1\.3\.0\n/
	);
	expect(
		fs.readFileSync( path.join( clone, 'dist/symlinks-1.3.0.md' ), 'utf8' )
	).toContain( 'add a block' );
	expect( await git( 'status', '--porcelain' ) ).toBe( '' );
	expect( await npmRun( 'release' ) ).toContain( 'Nothing was released' );
} );

test( 'a release whose push is refused makes no tag, and is finished by running it again', async () => {
	const hook = path.join( remote, 'hooks/pre-receive' );
	fs.mkdirSync( path.dirname( hook ), { recursive: true } );
	fs.writeFileSync( hook, '#!/bin/sh\nexit 1\n', { mode: 0o755 } );
	await commit( 'fix: mend a link' );

	await expect( npmRun( 'release' ) ).rejects.toThrow(
		'pre-receive hook declined'
	);
	expect( await git( 'tag' ) ).toBe( 'v1.2.3' );

	fs.rmSync( hook );
	await npmRun( 'release' );
	expect( await inRemote( 'log', '--format=%s', 'v1.2.3..v1.2.4' ) ).toBe(
		'chore(release): 1.2.4\nfix: mend a link'
	);
} );

test( 'release refuses uncommitted work and any branch but main', async () => {
	await commit( 'feat: add a block' );
	fs.writeFileSync( path.join( clone, 'inc/draft.php' ), '<?php' );
	await expect( npmRun( 'release' ) ).rejects.toThrow(
		'The work tree has changes'
	);

	await git( 'checkout', '-b', 'draft' );
	await expect( npmRun( 'release' ) ).rejects.toThrow(
		'Releases are made from main'
	);
	expect( await inRemote( 'tag' ) ).toBe( 'v1.2.3' );
} );
