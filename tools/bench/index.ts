import os from 'node:os';
import { parseArgs } from 'node:util';
import { main } from '../command';
import {
	listing,
	notFound,
	plainApproach,
	requests,
	saving,
	type Figures,
} from './figures';
import { addPages, rebuild, seed, startBenchSite } from './seed';
import { BARE_THEME, copyOptions, installSetups } from './setups';

const BLOCK_THEME = 'twentytwentyfive';
const MOST_FOR_PLAIN = 10_000;

function printTable( columns: Map< number, Figures > ): void {
	const all = [ ...columns.values() ];
	const names = new Set( all.flatMap( Object.keys ) );
	const sizes = [ ...columns.keys() ].map( ( size ) =>
		size.toLocaleString( 'en' )
	);
	const lines = [
		[ 'Symlinks', ...sizes ],
		[ '---', ...sizes.map( () => '---' ) ],
		...[ ...names ].map( ( name ) => [
			name,
			...all.map( ( figures ) => figures[ name ] ?? '' ),
		] ),
	];
	lines.forEach( ( cells ) => console.log( `| ${ cells.join( ' | ' ) } |` ) );
}

function wholeNumber( text: string, flag: string, least: number ): number {
	if ( ! /^\d+$/.test( text ) || Number( text ) < least ) {
		throw new Error( `${ flag } takes whole numbers from ${ least } up.` );
	}
	return Number( text );
}

main( async ( args ) => {
	const { values } = parseArgs( {
		args,
		options: {
			sizes: { type: 'string', default: '100,1000,10000,100000' },
			million: { type: 'boolean', default: false },
			rounds: { type: 'string', default: '1000' },
		},
	} );
	const rounds = wholeNumber( values.rounds, '--rounds', 1 );
	const sizes = values.sizes
		.split( ',' )
		.map( ( size ) => wholeNumber( size, '--sizes', 100 ) )
		.concat( values.million ? [ 1_000_000 ] : [] )
		.sort( ( a, b ) => a - b );

	const site = await startBenchSite();
	const columns = new Map< number, Figures >();
	try {
		await installSetups( site );
		await addPages( site );
		for ( const size of sizes ) {
			console.error( `Measuring ${ size.toLocaleString( 'en' ) }…` );
			await seed( site, size );
			const { seconds, megabytes } = await rebuild( site, size );
			await copyOptions( site );

			const figures = {
				...( await requests( site, BARE_THEME, rounds ) ),
				...( await requests( site, BLOCK_THEME, rounds / 2 ) ),
				...( await notFound( site, rounds / 5 ) ),
				...( await listing( site ) ),
				...( await saving( site, rounds / 4 ) ),
				'rebuild, s': seconds.toFixed( 1 ),
				'rebuild, peak MB': megabytes.toFixed( 0 ),
				...( size <= MOST_FOR_PLAIN &&
					( await plainApproach( site ) ) ),
			};
			columns.set( size, figures );
			// A run is long, and what it has found so far should survive Ctrl-C.
			console.error( figures );
		}

		const versions = await site.php< string >(
			`return 'PHP ' . PHP_VERSION . ', ' . $wpdb->get_var( 'SELECT VERSION()' );`
		);
		console.log(
			`WordPress ${ site.version }, ${ versions }, ${
				os.cpus().length
			} cores of ${ os.cpus()[ 0 ]?.model }\n`
		);
		printTable( columns );
	} finally {
		await site.stop();
	}
} );
