import fs from 'node:fs';
import path from 'node:path';
import { zipSync } from 'fflate';
import { filesIn } from '../files-in';
import { inProject } from '../project';
import { temporaryFolder } from '../temporary-folder';
import { makeTemplate } from './translations';
import { assertVersion, stampVersion } from './version';

const SHIPPED = [
	'symlinks.php',
	'uninstall.php',
	'inc',
	'build',
	'LICENSE',
	'readme.txt',
];

/** Writes the plugin's zip into a folder and returns its path. The checkout is only read. */
export async function writeZip(
	version: string | undefined,
	folder: string = inProject( 'dist' )
): Promise< string > {
	assertVersion( version );

	const plugin = temporaryFolder();
	for ( const name of SHIPPED ) {
		fs.cpSync( inProject( name ), path.join( plugin, name ), {
			recursive: true,
			filter: ( file ) => ! /^\.|\.map$/.test( path.basename( file ) ),
		} );
	}
	stampVersion( plugin, [ 'symlinks.php', 'readme.txt' ], version );
	fs.mkdirSync( path.join( plugin, 'languages' ) );
	fs.writeFileSync(
		path.join( plugin, 'languages/symlinks.pot' ),
		await makeTemplate( plugin )
	);

	const zip = path.join( folder, `symlinks-${ version }.zip` );
	const entries = filesIn( plugin ).map( ( file ) => [
		`symlinks/${ file }`,
		fs.readFileSync( path.join( plugin, file ) ),
	] );
	fs.mkdirSync( folder, { recursive: true } );
	fs.writeFileSync(
		zip,
		zipSync( Object.fromEntries( entries ), { level: 9 } )
	);
	return zip;
}
