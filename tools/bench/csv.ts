import fs from 'node:fs';
import path from 'node:path';
import { capture } from '../command';
import { inProject } from '../project';
import type { Site } from '../site';

type CommandCost = Record<
	'seconds' | 'php_cpu' | 'queries' | 'megabytes' | 'flushes',
	number
>;

/** Runs the real `wp` within 128 MB, and gives what it printed and cost. */
async function wp(
	site: Site,
	...args: string[]
): Promise< { printed: string; cost: CommandCost } > {
	const start = performance.now();
	const output = await capture( inProject( 'vendor/bin/wp' ), [
		'--allow-root',
		`--path=${ site.root }`,
		`--require=${ path.join( __dirname, 'php/cli-probe.php' ) }`,
		...args,
	] );
	const seconds = Math.round( ( performance.now() - start ) / 100 ) / 10;
	const [ printed, facts ] = output.split( '<!--bench-->' );

	return { printed, cost: { seconds, ...JSON.parse( facts ) } };
}

async function removeSymlinks( site: Site ): Promise< void > {
	await site.php(
		`$wpdb->delete( $wpdb->postmeta, array( 'meta_key' => 'symlinks' ) );
		Symlinks\\Index\\query( 'TRUNCATE {table}' );
		$wpdb->query( "OPTIMIZE TABLE $wpdb->postmeta" );`
	);
}

/** The floor of an import: writes the same meta to the same courses, with the plugin off. */
export async function plainLoop(
	site: Site,
	posts: number
): Promise< CommandCost > {
	await removeSymlinks( site );

	const { printed, cost } = await wp(
		site,
		'--skip-plugins',
		`--require=${ path.join( __dirname, 'php/plain-loop.php' ) }`,
		'plain-loop',
		String( posts )
	);
	if ( printed.trim() !== `Wrote ${ posts }` ) {
		throw new Error( printed.slice( -500 ) );
	}
	return cost;
}

/** Imports rows that take turns at some courses, named by path, into a site without symlinks. */
export async function importRows(
	site: Site,
	rows: number,
	posts: number
): Promise< CommandCost > {
	const file = path.join( site.root, '../import.csv' );
	const lines = Array.from(
		{ length: rows },
		( _, row ) => `old/link-${ row },/courses/course-${ row % posts }/\n`
	);
	fs.writeFileSync( file, `path,target\n${ lines.join( '' ) }` );
	await removeSymlinks( site );

	const { printed, cost } = await wp( site, 'symlinks', 'import', file );
	if ( ! printed.includes( `Added ${ rows } symlinks` ) ) {
		throw new Error( printed.slice( -500 ) );
	}
	return cost;
}

export async function exportRows(
	site: Site,
	rows: number
): Promise< CommandCost > {
	const { printed, cost } = await wp( site, 'symlinks', 'export' );
	if ( printed.match( /,live,,,course:course-\d+,\r\n/g )?.length !== rows ) {
		throw new Error( `The export lacks some of ${ rows } rows.` );
	}
	return cost;
}
