import type { Site } from '../site';
import {
	interleave,
	ratio,
	typical,
	type Cost,
	type Measure,
	type Target,
} from './measure';
import { SYMLINKS_BY_DEPTH, UNRELATED_PAGES } from './seed';
import { BARE_THEME } from './setups';

/** Cells of the table, by the name of their row. */
export type Figures = Record< string, string >;

const COURSE = { paths: [ '/courses/course-50/' ], expect: 'About course-50.' };
const SYMLINK = { ...COURSE, paths: [ '/program-0/course-50/' ] };
const MISSING = { status: 404, expect: '', theme: BARE_THEME };
const UNRELATED = {
	paths: UNRELATED_PAGES.map( ( slug ) => `/${ slug }/` ),
	expect: 'About page-',
};

const extra = ( costs: Cost[], floors: Cost[], key: Measure ): number =>
	typical( costs, key ) - typical( floors, key );

/** A course at its permalink and at its symlink, and pages that have nothing to do with symlinks. */
function targets(
	theme: string,
	setup: Target[ 'setup' ]
): Record< 'floor' | 'symlink' | 'pageFloor' | 'page', Target > {
	return {
		floor: { ...COURSE, theme, setup: 'off' },
		symlink: { ...SYMLINK, theme, setup },
		pageFloor: { ...UNRELATED, theme, setup: 'off' },
		page: { ...UNRELATED, theme, setup },
	};
}

export async function requests(
	site: Site,
	theme: string,
	rounds: number
): Promise< Figures > {
	const all = targets( theme, 'on' );
	const [ one, two, three, four ] = SYMLINKS_BY_DEPTH.map( ( path ) => ( {
		...all.symlink,
		paths: [ `/${ path }/` ],
	} ) );
	const { floor, again, pageFloor, page, ...symlinks } = await interleave(
		site,
		{
			floor: all.floor,
			again: all.floor,
			pageFloor: all.pageFloor,
			page: all.page,
			one,
			two,
			three,
			four,
		},
		rounds
	);
	const byDepth = Object.values( symlinks );
	const extras = ( key: Measure ) => [
		extra( page, pageFloor, key ),
		...byDepth.map( ( costs ) => extra( costs, floor, key ) ),
	];
	const figures = {
		'floor, ms': typical( floor, 'time' ).toFixed( 1 ),
		'floor ÷ floor (noise)': ratio( again, floor ).toFixed( 3 ),
		'page ÷ floor': ratio( page, pageFloor ).toFixed( 3 ),
		'symlink of 1, 2, 3, 4 segments ÷ floor': byDepth
			.map( ( costs ) => ratio( costs, floor ).toFixed( 3 ) )
			.join( ', ' ),
		'after a symlink’s page: connection open longer, ms': (
			extra( symlinks.one, floor, 'closeTime' ) -
			extra( symlinks.one, floor, 'time' )
		).toFixed( 2 ),
		'extra queries (page, then symlinks)': extras( 'queries' ).join( ', ' ),
		'extra memory, MB': (
			Math.max( ...extras( 'bytes' ) ) /
			2 ** 20
		).toFixed( 2 ),
	};

	return Object.fromEntries(
		Object.entries( figures ).map( ( [ name, value ] ) => [
			`${ theme }: ${ name }`,
			value,
		] )
	);
}

/** A 404 of a few segments and one of 2,000, each against the same without the plugin. */
export async function notFound(
	site: Site,
	rounds: number
): Promise< Figures > {
	const figures: Figures = {};

	for ( const segments of [ 3, 2000 ] ) {
		const target = { ...MISSING, paths: [ '/x'.repeat( segments ) + '/' ] };
		const { on, off } = await interleave(
			site,
			{
				on: { ...target, setup: 'on' },
				off: { ...target, setup: 'off' },
			},
			rounds
		);
		figures[ `404 of ${ segments } segments: ÷ floor, extra queries` ] = [
			ratio( on, off ).toFixed( 3 ),
			extra( on, off, 'queries' ),
		].join( ', ' );
	}
	return figures;
}

export async function listing( site: Site ): Promise< Figures > {
	const target = { theme: BARE_THEME, paths: [ '/program-0/?list=100' ] };
	const { on, off } = await interleave(
		site,
		{
			on: { ...target, setup: 'on', expect: '/program-0/course-99/' },
			off: { ...target, setup: 'off', expect: '/courses/course-99/' },
		},
		1
	);
	return {
		'parent with 100 links: extra queries': `${ extra(
			on,
			off,
			'queries'
		) }`,
	};
}

/** Sizes cannot take turns, so each is measured against the floor beside it. */
export async function saving( site: Site, rounds: number ): Promise< Figures > {
	const { floor, save } = await interleave(
		site,
		{
			floor: targets( BARE_THEME, 'on' ).floor,
			save: {
				theme: BARE_THEME,
				setup: 'on',
				paths: [ '/?save' ],
				expect: '',
			},
		},
		rounds
	);
	return {
		"saving a post's symlinks ÷ floor": ratio(
			save,
			floor,
			'saveTime'
		).toFixed( 3 ),
	};
}

export async function plainApproach( site: Site ): Promise< Figures > {
	const { floor, symlink, pageFloor, page } = await interleave(
		site,
		targets( BARE_THEME, 'plain' ),
		15
	);
	return {
		'plain approach: symlink ÷ floor': ratio( symlink, floor ).toFixed( 2 ),
		'plain approach: unrelated page ÷ floor': ratio(
			page,
			pageFloor
		).toFixed( 2 ),
	};
}
