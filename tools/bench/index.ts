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
import { measureSections } from './sections';
import { addPages, rebuild, seed, startBenchSite } from './seed';
import { BARE_THEME, BLOCK_THEME, copyOptions, installSetups } from './setups';
import { measureTerms } from './terms';
import { writes } from './writes';

const MOST_FOR_PLAIN = 10_000;

function printTable( title: string, columns: Map< string, Figures > ): void {
	const all = [ ...columns.values() ];
	const names = new Set( all.flatMap( Object.keys ) );
	const lines = [
		[ title, ...columns.keys() ],
		[ '---', ...all.map( () => '---' ) ],
		...[ ...names ].map( ( name ) => [
			name,
			...all.map( ( figures ) => figures[ name ] ?? '' ),
		] ),
	];
	lines.forEach( ( cells ) => console.log( `| ${ cells.join( ' | ' ) } |` ) );
	console.log();
}

function wholeNumber( text: string, flag: string, least: number ): number {
	if ( ! /^\d+$/.test( text ) || Number( text ) < least ) {
		throw new Error( `${ flag } takes whole numbers from ${ least } up.` );
	}
	return Number( text );
}

/** Times requests on one site, as it grows from size to size. */
async function printSizes( sizes: number[], rounds: number ): Promise< void > {
	const site = await startBenchSite();
	const columns = new Map< string, Figures >();
	try {
		await installSetups( site );
		await addPages( site );
		for ( const size of sizes ) {
			const name = size.toLocaleString( 'en' );
			console.error( `Measuring ${ name }…` );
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
			columns.set( name, figures );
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
		printTable( 'Symlinks', columns );
	} finally {
		await site.stop();
	}
}

main( async ( args ) => {
	const { values, positionals } = parseArgs( {
		args,
		allowPositionals: true,
		options: {
			sizes: { type: 'string', default: '100,10000,100000' },
			million: { type: 'boolean', default: false },
			rounds: { type: 'string', default: '600' },
		},
	} );
	const rounds = wholeNumber( values.rounds, '--rounds', 1 );
	const sizes = values.sizes
		.split( ',' )
		.map( ( size ) => wholeNumber( size, '--sizes', 100 ) )
		.concat( values.million ? [ 1_000_000 ] : [] )
		.sort( ( a, b ) => a - b );

	const printList = ( title: string, figures: Figures ) =>
		printTable( title, new Map( [ [ 'Measured', figures ] ] ) );
	const parts: Record< string, () => Promise< void > > = {
		requests: () => printSizes( sizes, rounds ),
		sections: async () =>
			printList( 'Sections', await measureSections( rounds / 4 ) ),
		terms: async () =>
			printTable( 'Posts in a term', await measureTerms( rounds / 4 ) ),
		writes: async () => printList( 'Writes', await writes() ),
	};
	const names = Object.keys( parts );
	if ( positionals.some( ( name ) => ! names.includes( name ) ) ) {
		throw new Error( `The parts are: ${ names.join( ', ' ) }.` );
	}

	for ( const name of positionals.length ? positionals : names ) {
		await parts[ name ]();
	}
} );
