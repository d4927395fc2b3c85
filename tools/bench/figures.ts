import type { Site } from '../site';
import { interleave, ratio, typical, type Cost, type Target } from './measure';
import { UNRELATED_PAGES } from './seed';
import { BARE_THEME } from './setups';

/** Cells of the table, by the name of their row. */
export type Figures = Record< string, string >;

const COURSE = { paths: [ '/courses/course-50/' ], expect: 'About course-50.' };
const SYMLINK = { ...COURSE, paths: [ '/program-0/course-50/' ] };
const UNRELATED = {
	paths: UNRELATED_PAGES.map( ( slug ) => `/${ slug }/` ),
	expect: 'About page-',
};
const BESIDE = { paths: [ '/program-0/fees/' ], expect: 'About fees.' };

const extra = ( costs: Cost[], floors: Cost[], key: keyof Cost ): number =>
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
	// Three with the plugin and three without, so that neither has the warmer caches.
	const { floor, again, permalink, symlink, pageFloor, page } =
		await interleave(
			site,
			{
				...all,
				again: all.floor,
				permalink: { ...all.floor, setup: 'on' },
			},
			rounds
		);
	const extras = ( key: keyof Cost ) => [
		extra( symlink, floor, key ),
		extra( page, pageFloor, key ),
	];
	const figures = {
		'floor, ms': typical( floor, 'time' ).toFixed( 1 ),
		'floor ÷ floor (noise)': ratio( again, floor ).toFixed( 3 ),
		'symlink ÷ floor': ratio( symlink, floor ).toFixed( 3 ),
		'unrelated page ÷ floor': ratio( page, pageFloor ).toFixed( 3 ),
		'permalink ÷ floor': ratio( permalink, floor ).toFixed( 3 ),
		'extra queries (symlink, page)': extras( 'queries' ).join( ', ' ),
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

/** The dearest ordinary page: one in a section that has symlinks, so that it needs the look-up. */
export async function pageBesideSymlinks(
	site: Site,
	rounds: number
): Promise< Figures > {
	const target = { ...BESIDE, theme: BARE_THEME };
	const { on, off } = await interleave(
		site,
		{ on: { ...target, setup: 'on' }, off: { ...target, setup: 'off' } },
		rounds
	);
	return {
		'page beside symlinks ÷ floor': ratio( on, off ).toFixed( 3 ),
		'page beside symlinks: extra queries': `${ extra(
			on,
			off,
			'queries'
		) }`,
	};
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
