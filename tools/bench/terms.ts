import path from 'node:path';
import type { Site } from '../site';
import type { Figures } from './figures';
import { interleave, ratio, request, typical, type Target } from './measure';
import { addMenu, rebuild, startBenchSite } from './seed';
import { BLOCK_THEME, copyOptions, installSetups } from './setups';

const SIZES = [ 100, 100_000 ];

const target = (
	setup: Target[ 'setup' ],
	url: string,
	expect = ''
): Target => ( { theme: BLOCK_THEME, setup, paths: [ url ], expect } );

/** The queries of switching the taxonomy on and of renaming the term, beyond those of core. */
async function writeQueries( site: Site, termId: number ): Promise< string > {
	const steps = async ( setup: Target[ 'setup' ] ) =>
		(
			await request(
				site,
				target( setup, `/?rename-term=${ termId }` ),
				0
			)
		).steps;
	const [ on, off ] = [ await steps( 'on' ), await steps( 'off' ) ];

	return `${ on[ 0 ] }, ${ on[ 1 ] - off[ 1 ] }`;
}

/** One post under its term and under a parent, the term's archive, and a page, each against the same without the plugin. */
async function requests(
	site: Site,
	size: number,
	rounds: number
): Promise< Figures > {
	const slug = `unit-${ size }-5`;
	const text = `About ${ slug }.`;
	const archive = `/category/category-${ size }/`;
	const costs = await interleave(
		site,
		{
			post: target( 'off', `/${ slug }/`, text ),
			underTerm: target( 'on', `${ archive }${ slug }/`, text ),
			underParent: target( 'on', `/section-${ size }/${ slug }/`, text ),
			archiveFloor: target( 'off', archive, `/${ slug }/` ),
			archive: target( 'on', archive, `${ archive }${ slug }/` ),
			pageFloor: target( 'off', '/sample-page/', 'example page' ),
			page: target( 'on', '/sample-page/', 'example page' ),
		},
		rounds
	);
	const against = ( name: keyof typeof costs, floor: keyof typeof costs ) =>
		[
			ratio( costs[ name ], costs[ floor ] ).toFixed( 3 ),
			typical( costs[ name ], 'queries' ) -
				typical( costs[ floor ], 'queries' ),
		].join( ', ' );

	return {
		'post without the plugin, ms': typical( costs.post, 'time' ).toFixed(
			1
		),
		'under a term: ÷ floor, extra queries': against( 'underTerm', 'post' ),
		'under a parent: ÷ floor, extra queries': against(
			'underParent',
			'post'
		),
		'archive: ÷ floor, extra queries': against( 'archive', 'archiveFloor' ),
		'page: ÷ floor, extra queries': against( 'page', 'pageFloor' ),
	};
}

/** Times URLs under terms, with a site for each size, since a block theme's own queries slow down as a site grows. */
export async function measureTerms(
	rounds: number
): Promise< Map< string, Figures > > {
	const columns = new Map< string, Figures >();

	for ( const size of SIZES ) {
		const site = await startBenchSite();
		try {
			await installSetups( site );
			await addMenu( site );
			const { category } = await site.php< { category: number } >(
				`require $args['script']; return Symlinks\\Tools\\seed_section( $args['size'] );`,
				{
					args: {
						script: path.join( __dirname, 'php/seed-sections.php' ),
						size,
					},
				}
			);
			await rebuild( site, size );
			await site.php(
				`delete_post_meta_by_key( 'symlinks_order' );
				Symlinks\\Index\\query( "ANALYZE TABLE {table}, $wpdb->posts, $wpdb->postmeta, $wpdb->term_relationships" );`
			);
			await copyOptions( site );

			const writes = await writeQueries( site, category );
			await request( site, target( 'on', '/?switch-on' ), 0 );

			columns.set( size.toLocaleString( 'en' ), {
				...( await requests(
					site,
					size,
					size > 1000 ? rounds / 3 : rounds
				) ),
				'queries: switching on, extra for a rename': writes,
			} );
		} finally {
			await site.stop();
		}
	}
	return columns;
}
