import os from 'node:os';
import { parseArgs } from 'node:util';
import { main } from '../command';
import type { Site } from '../site';
import { interleave, type Cost, type Target } from './measure';
import { rebuild, seed, startBenchSite } from './seed';
import { BARE_THEME, copyOptions, installSetups } from './setups';

type Figures = Record< string, string >;

const BLOCK_THEME = 'twentytwentyfive';
const MOST_FOR_PLAIN = 10_000;

const ratio = ( cost: Cost, floor: Cost ) =>
	( cost.time / floor.time ).toFixed( 3 );

/** A course at its permalink and at its symlink, and a page that has nothing to do with symlinks. */
function targets( theme: string, setup: Target[ 'setup' ] ) {
	const course = { theme, expect: 'About course-50.' };
	const page = { theme, path: '/sample-page/', expect: 'an example page' };
	return {
		floor: { ...course, setup: 'off', path: '/courses/course-50/' },
		symlink: { ...course, setup, path: '/program-0/course-50/' },
		pageFloor: { ...page, setup: 'off' },
		page: { ...page, setup },
	} satisfies Record< string, Target >;
}

async function requests(
	site: Site,
	theme: string,
	rounds: number
): Promise< Figures > {
	const all = targets( theme, 'on' );
	const { floor, again, symlink, pageFloor, page } = await interleave(
		site,
		{ ...all, again: all.floor },
		rounds
	);
	const extra = ( key: 'queries' | 'bytes' ) => [
		symlink[ key ] - floor[ key ],
		page[ key ] - pageFloor[ key ],
	];

	return {
		[ `${ theme }: floor, ms` ]: floor.time.toFixed( 1 ),
		[ `${ theme }: floor ÷ floor (noise)` ]: ratio( again, floor ),
		[ `${ theme }: symlink ÷ floor` ]: ratio( symlink, floor ),
		[ `${ theme }: unrelated page ÷ floor` ]: ratio( page, pageFloor ),
		[ `${ theme }: extra queries (symlink, page)` ]:
			extra( 'queries' ).join( ', ' ),
		[ `${ theme }: extra memory, MB` ]: (
			Math.max( ...extra( 'bytes' ) ) /
			2 ** 20
		).toFixed( 2 ),
	};
}

async function plainApproach( site: Site ): Promise< Figures > {
	const { floor, symlink, pageFloor, page } = await interleave(
		site,
		targets( BARE_THEME, 'plain' ),
		11
	);
	return {
		'plain approach: symlink ÷ floor': ratio( symlink, floor ),
		'plain approach: unrelated page ÷ floor': ratio( page, pageFloor ),
	};
}

async function listing( site: Site ): Promise< Figures > {
	const target = { theme: BARE_THEME, path: '/program-0/?list=100' };
	const { on, off } = await interleave(
		site,
		{
			on: { ...target, setup: 'on', expect: '/program-0/course-99/' },
			off: { ...target, setup: 'off', expect: '/courses/course-99/' },
		},
		1
	);
	return {
		'parent with 100 links: extra queries': `${ on.queries - off.queries }`,
	};
}

/** Sizes cannot take turns, so each is measured against the floor beside it. */
async function saving( site: Site, rounds: number ): Promise< Figures > {
	const { floor, save } = await interleave(
		site,
		{
			floor: targets( BARE_THEME, 'on' ).floor,
			save: {
				theme: BARE_THEME,
				setup: 'on',
				path: '/?save',
				expect: '',
			},
		},
		rounds
	);
	return {
		"saving a post's symlinks ÷ floor": (
			save.saveTime / floor.time
		).toFixed( 3 ),
	};
}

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
			rounds: { type: 'string', default: '400' },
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
		installSetups( site );
		for ( const size of sizes ) {
			console.error( `Measuring ${ size.toLocaleString( 'en' ) }…` );
			await seed( site, size );
			const { seconds, megabytes } = await rebuild( site, size );
			await copyOptions( site );

			columns.set( size, {
				...( await requests( site, BARE_THEME, rounds ) ),
				...( await requests( site, BLOCK_THEME, rounds ) ),
				...( await listing( site ) ),
				...( await saving( site, rounds / 4 ) ),
				'rebuild, s': seconds.toFixed( 1 ),
				'rebuild, peak MB': megabytes.toFixed( 0 ),
				...( size <= MOST_FOR_PLAIN &&
					( await plainApproach( site ) ) ),
			} );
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
