import fs from 'node:fs';
import path from 'node:path';
import { messageOf } from '../command';
import { inProject } from '../project';
import { removeTemporaryFolder, temporaryFolder } from '../temporary-folder';
import { extractZip } from '../zip';
import { PLUGINS } from './list';

export interface PluginCopy {
	folder: string;
	/** The name of the file that has the plugin's header. */
	file: string;
	version: string;
}

/** Reads the header of the plugin in a folder. Returns undefined when the folder holds no plugin. */
function readPlugin( folder: string ): PluginCopy | undefined {
	const files = fs.existsSync( folder ) ? fs.readdirSync( folder ) : [];

	for ( const file of files.filter( ( name ) => name.endsWith( '.php' ) ) ) {
		const source = fs.readFileSync( path.join( folder, file ), 'utf8' );
		const version = source.match( /^[ \t*]*Version:\s*(\S+)/m )?.[ 1 ];
		if ( version && /^[ \t*]*Plugin Name:/m.test( source ) ) {
			return { folder, file, version };
		}
	}
	return undefined;
}

/** Unpacks the listed version of a plugin into `scratch`. */
async function download(
	slug: string,
	origin: string,
	scratch: string
): Promise< PluginCopy > {
	const { version } = PLUGINS[ slug ];
	const archive = `${ slug }.${ version }.zip`;
	const response = await fetch( `${ origin }/plugin/${ archive }`, {
		signal: AbortSignal.timeout( 600_000 ),
	} );
	if ( ! response.ok ) {
		throw new Error( `${ archive } answered ${ response.status }.` );
	}
	extractZip( new Uint8Array( await response.arrayBuffer() ), scratch );

	const copy = readPlugin( path.join( scratch, slug ) );
	if ( copy?.version !== version ) {
		throw new Error(
			`${ archive } holds ${
				copy ? `version ${ copy.version }` : 'no such plugin'
			}.`
		);
	}
	return copy;
}

/** An unpacked plugin: from the folder that SYMLINKS_PLUGINS names, in any version, else a download that is kept. */
export async function getPlugin(
	slug: string,
	origin: string = 'https://downloads.wordpress.org',
	cache: string = inProject( '.cache/plugins' )
): Promise< PluginCopy > {
	const { name, version, isPaid } = PLUGINS[ slug ];

	if ( process.env.SYMLINKS_PLUGINS ) {
		const own = path.resolve( process.env.SYMLINKS_PLUGINS, slug );
		const copy = readPlugin( own );
		if ( ! copy ) {
			throw new Error(
				`${ name } is missing. Unpack it to ${ own }, or unset SYMLINKS_PLUGINS.`
			);
		}
		return copy;
	}

	const folder = path.join( cache, `${ slug }.${ version }` );
	const cached = readPlugin( folder );
	if ( cached ) {
		return cached;
	}
	if ( isPaid ) {
		throw new Error(
			`${ name } is not on wordpress.org. Unpack your copy so that its files are in ${ folder }.`
		);
	}

	// Only a whole copy is renamed into place, so a broken download leaves nothing in the cache.
	const scratch = temporaryFolder( cache );
	try {
		const copy = await download( slug, origin, scratch );
		// Another run may have got there first.
		if ( ! fs.existsSync( folder ) ) {
			fs.renameSync( copy.folder, folder );
		}
		return { ...copy, folder };
	} catch ( error ) {
		throw new Error(
			`Could not get ${ name } ${ version }: ${ messageOf(
				error
			) }\nCheck your connection and try again, or set SYMLINKS_PLUGINS to a folder that holds ${ slug }/.`
		);
	} finally {
		removeTemporaryFolder( scratch );
	}
}
