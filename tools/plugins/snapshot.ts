import fs from 'node:fs';
import path from 'node:path';
import { capture } from '../command';

/** Where a site's snapshot is kept, and the options that reach its own MariaDB. */
function locate( root: string ): { folder: string; client: string[] } {
	return {
		folder: path.join( root, '../snapshot' ),
		client: [
			'--no-defaults',
			`--socket=${ path.join( root, '../mariadb.sock' ) }`,
			'--user=root',
		],
	};
}

/** The files that plugins write to, relative to the site's root. */
function writableFiles( root: string ): string[] {
	const content = fs
		.readdirSync( path.join( root, 'wp-content' ) )
		.filter( ( name ) => name !== 'themes' );

	return [
		'wp-config.php',
		...content.map( ( name ) => `wp-content/${ name }` ),
	];
}

function copy( from: string, to: string ): void {
	for ( const file of writableFiles( from ) ) {
		fs.cpSync( path.join( from, file ), path.join( to, file ), {
			recursive: true,
			verbatimSymlinks: true,
		} );
	}
}

/** Saves a site's database and files. Restoring them is much quicker than installing a site for each test. */
export async function takeSnapshot( root: string ): Promise< void > {
	const { folder, client } = locate( root );

	copy( root, folder );
	await capture( 'mariadb-dump', [
		...client,
		'--add-drop-database',
		`--result-file=${ path.join( folder, 'database.sql' ) }`,
		'--databases',
		'wordpress',
	] );
}

export async function restoreSnapshot( root: string ): Promise< void > {
	const { folder, client } = locate( root );

	for ( const file of writableFiles( root ) ) {
		fs.rmSync( path.join( root, file ), {
			recursive: true,
			maxRetries: 5,
		} );
	}
	copy( folder, root );
	await capture( 'mariadb', [
		...client,
		`--execute=source ${ path.join( folder, 'database.sql' ) }`,
	] );
}
