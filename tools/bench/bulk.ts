import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { capture, main } from '../command';
import { PROJECT } from '../project';
import type { Site } from '../site';
import { PASSWORD } from '../site/install';
import { median } from './measure';
import { rebuild, seed, startBenchSite } from './seed';

const POSTS_SCREEN = 'edit.php?post_type=course';
const OVERVIEW = 'tools.php?page=symlinks';

/** A user's cookies. The user is made if it is missing. */
async function logIn( site: Site, role: string ): Promise< string > {
	await site.php( 'wp_insert_user( $args );', {
		args: { user_login: role, user_pass: PASSWORD, role },
	} );
	const response = await fetch( `${ site.url }/wp-login.php`, {
		method: 'POST',
		body: new URLSearchParams( { log: role, pwd: PASSWORD } ),
		redirect: 'manual',
	} );
	return response.headers
		.getSetCookie()
		.map( ( cookie ) => cookie.split( ';' )[ 0 ] )
		.join( '; ' );
}

/** Times views of the overview in turns with the Posts screen that lists the same posts. */
async function overview( site: Site, role: string, size: number ) {
	const cookie = await logIn( site, role );
	const views = {
		'Posts screen': POSTS_SCREEN,
		default: OVERVIEW,
		'state view': `${ OVERVIEW }&state=live`,
		'post type': `${ OVERVIEW }&of_type=course`,
		'middle page': `${ OVERVIEW }&paged=${ Math.ceil( size / 40 ) }`,
		search: `${ OVERVIEW }&s=course-77`,
		'by URL': `${ OVERVIEW }&orderby=url&order=asc`,
		'by post': `${ OVERVIEW }&orderby=post&order=asc`,
		'by parent': `${ OVERVIEW }&orderby=parent&order=asc`,
		'by state': `${ OVERVIEW }&orderby=state&order=asc`,
	};
	const times: Record< string, number[] > = {};

	for ( let round = 0; round < 12; round++ ) {
		for ( const [ name, view ] of Object.entries( views ) ) {
			const start = performance.now();
			const response = await fetch( `${ site.url }/wp-admin/${ view }`, {
				headers: { cookie },
			} );
			if ( ! ( await response.text() ).includes( '>course-' ) ) {
				throw new Error( `${ view } lists no course.` );
			}
			( times[ name ] ??= [] ).push( performance.now() - start );
		}
	}

	const floor = median( times[ 'Posts screen' ] );
	return Object.fromEntries(
		Object.entries( times ).map( ( [ name, values ] ) => [
			name,
			`${ ( median( values ) / floor ).toFixed( 2 ) } (${ Math.round(
				median( values )
			) } ms)`,
		] )
	);
}

/** Runs the real `wp` within 128 MB, and gives what it printed and cost. */
async function wp( site: Site, ...args: string[] ) {
	const start = performance.now();
	const output = await capture( path.join( PROJECT, 'vendor/bin/wp' ), [
		'--allow-root',
		`--path=${ site.root }`,
		`--require=${ path.join( __dirname, 'php/cli-probe.php' ) }`,
		'symlinks',
		...args,
	] );
	const seconds = Math.round( ( performance.now() - start ) / 100 ) / 10;
	const [ printed, facts ] = output.split( '<!--bench-->' );

	return { printed, cost: { seconds, ...JSON.parse( facts ) } };
}

/** Imports rows that take turns at some courses, named by path, into a site without symlinks. */
async function importRows( site: Site, rows: number, posts: number ) {
	const file = path.join( site.root, '../import.csv' );
	const lines = Array.from(
		{ length: rows },
		( _, row ) => `old/link-${ row },/courses/course-${ row % posts }/\n`
	);
	fs.writeFileSync( file, `path,target\n${ lines.join( '' ) }` );
	await site.php(
		`$wpdb->delete( $wpdb->postmeta, array( 'meta_key' => 'symlinks' ) );
		Symlinks\\Index\\Table\\query( 'TRUNCATE {table}' );`
	);

	const { printed, cost } = await wp( site, 'import', file );
	if ( ! printed.includes( `Added ${ rows } symlinks` ) ) {
		throw new Error( printed.slice( -500 ) );
	}
	return cost;
}

async function exportRows( site: Site, rows: number ) {
	const { printed, cost } = await wp( site, 'export' );
	if ( printed.match( /,live\r\n/g )?.length !== rows ) {
		throw new Error( `The export lacks some of ${ rows } rows.` );
	}
	return cost;
}

main( async ( args ) => {
	const { values } = parseArgs( {
		args,
		options: {
			size: { type: 'string', default: '100000' },
			only: { type: 'string' },
		},
	} );
	const size = Number( values.size );
	if ( ! ( size >= 1000 ) || size % 1000 ) {
		throw new Error( '--size must be a multiple of 1000.' );
	}
	if ( ! [ undefined, 'overview', 'csv' ].includes( values.only ) ) {
		throw new Error( '--only must be overview or csv.' );
	}

	const site = await startBenchSite();
	try {
		await seed( site, size );

		if ( values.only !== 'csv' ) {
			await rebuild( site, size );
			for ( const role of [ 'administrator', 'editor' ] ) {
				console.log( `Overview ÷ Posts screen, as ${ role }` );
				console.table( await overview( site, role, size ) );
			}
		}

		if ( values.only !== 'overview' ) {
			const costs: Record< string, unknown > = {};
			for ( const rows of [ size / 10, size ] ) {
				costs[ `import ${ rows }, a post each` ] = await importRows(
					site,
					rows,
					rows
				);
				costs[ `export ${ rows }` ] = await exportRows( site, rows );
				costs[ `import ${ rows }, over ${ size / 100 } posts` ] =
					await importRows( site, rows, size / 100 );
			}
			console.table( costs );
		}
	} finally {
		await site.stop();
	}
} );
