import fs from 'node:fs';
import path from 'node:path';
import { messageOf } from '../command';
import { inProject } from '../project';
import type { Settings } from '../settings';
import { removeTemporaryFolder, temporaryFolder } from '../temporary-folder';
import {
	archiveSource,
	debianSource,
	isDebian,
	OLDEST_WORDPRESS,
	type Source,
} from './wordpress-sources';

/** The version of the WordPress in a folder. Throws when the folder holds none. */
export function wordpressVersion( core: string ): string {
	const file = path.join( core, 'wp-includes/version.php' );
	const isWhole = [ file, path.join( core, 'wp-settings.php' ) ].every(
		fs.existsSync
	);
	const version =
		isWhole &&
		fs.readFileSync( file, 'utf8' ).match( /\$wp_version = '(.+)'/ )?.[ 1 ];
	if ( ! version ) {
		throw new Error( `There is no WordPress in ${ core }.` );
	}
	return version;
}

/** The folder of an unpacked WordPress: the one that WP_CORE_DIR names, else a download that is kept. */
export async function getWordPress(
	release: Settings[ 'SYMLINKS_WP' ],
	sources: Source[] = [
		...( isDebian() ? [ debianSource ] : [] ),
		archiveSource( 'https://wordpress.org' ),
	],
	cache: string = inProject( '.cache/wordpress' )
): Promise< string > {
	if ( process.env.WP_CORE_DIR ) {
		const own = path.resolve( process.env.WP_CORE_DIR );
		wordpressVersion( own );
		return own;
	}

	const core = path.join( cache, release );
	if ( fs.existsSync( core ) ) {
		return core;
	}

	const failures: string[] = [];
	for ( const source of sources ) {
		// Only a whole copy is renamed into place, so a broken download leaves nothing to trip over.
		const scratch = temporaryFolder( cache );
		try {
			process.stdout.write(
				`Getting the ${ release } WordPress from ${ source.name }…\n`
			);
			const unpacked = await source.unpack( release, scratch );
			const version = wordpressVersion( unpacked );
			if (
				release === 'oldest' &&
				! `${ version }.`.startsWith( `${ OLDEST_WORDPRESS }.` )
			) {
				throw new Error(
					`It has WordPress ${ version }, not ${ OLDEST_WORDPRESS }.`
				);
			}
			// Another run may have got there first.
			if ( ! fs.existsSync( core ) ) {
				fs.renameSync( unpacked, core );
			}
			return core;
		} catch ( error ) {
			failures.push( `- ${ source.name }: ${ messageOf( error ) }` );
		} finally {
			removeTemporaryFolder( scratch );
		}
	}
	throw new Error(
		[
			`Could not get the ${ release } WordPress.`,
			...failures,
			'Check your connection and try again, or unpack WordPress yourself and set WP_CORE_DIR to its folder.',
		].join( '\n' )
	);
}
