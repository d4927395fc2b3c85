import path from 'node:path';
import type { Site } from '../site';
import { interleave, ratio, typical, type Cost } from './measure';
import { rebuild, startBenchSite } from './seed';
import { BARE_THEME, copyOptions, installSetups } from './setups';

const SECTION_SIZES = [ 100, 100_000 ];
const TREE_SIZES = [ 10, 100_000 ];

/** A page from a large listing takes long enough to need few rounds. */
const LARGE_LISTING_ROUNDS = 25;

type Figures = Record< string, string >;

const ON = { theme: BARE_THEME, setup: 'on' } as const;

/** A Query Loop of the 20 newest posts' links, with page numbers. */
function loop( query: object ): string {
	const attributes = JSON.stringify( {
		query: { perPage: 20, postType: 'post', sticky: 'ignore', ...query },
	} );
	return `<!-- wp:query ${ attributes } --><!-- wp:post-template --><!-- wp:post-title {"isLink":true} /--><!-- /wp:post-template --><!-- wp:query-pagination-numbers /--><!-- /wp:query -->`;
}

async function seed( site: Site ): Promise< void > {
	const php = < Result >( code: string, args: object ) =>
		site.php< Result >( `require $args['script']; ${ code }`, {
			args: {
				script: path.join( __dirname, 'php/seed-sections.php' ),
				...args,
			},
		} );

	for ( const size of SECTION_SIZES ) {
		const { parent, category } = await php< Record< string, number > >(
			`return Symlinks\\Tools\\seed_section( $args['size'] );`,
			{ size }
		);
		await php(
			`kses_remove_filters();
			wp_update_post( array( 'ID' => $args['parent'], 'post_content' => $args['section'] ) );
			Symlinks\\Tools\\add_page( 'category-${ size }', $args['category'] );`,
			{
				parent,
				section: [
					{ symlinkSection: 'postType' },
					{ symlinkSection: 'any' },
					{ symlinkSection: 'postType', orderBy: 'symlink_order' },
				]
					.map( loop )
					.join( '<!--nextpage-->' ),
				category: loop( { taxQuery: { category: [ category ] } } ),
			}
		);
	}
	for ( const size of TREE_SIZES ) {
		await php( `Symlinks\\Tools\\seed_tree( $args['size'] );`, { size } );
	}

	await rebuild(
		site,
		SECTION_SIZES.reduce( ( a, b ) => a + b, 2 * TREE_SIZES.length )
	);
	await site.php(
		`Symlinks\\Index\\query( "ANALYZE TABLE {table}, $wpdb->posts, $wpdb->postmeta, $wpdb->term_relationships" );`
	);
}

/** The same posts from a section and, without the plugin, from a category. The parent's second page asks for all types, and its third for the arranged order. */
async function listing(
	site: Site,
	size: number,
	rounds: number
): Promise< Figures > {
	const at = ( page: string ) => ( {
		...ON,
		paths: [ `/section-${ size }/${ page }` ],
		expect: `/section-${ size }/unit-${ size }-20/`,
	} );
	const { section, allTypes, arranged, category } = await interleave(
		site,
		{
			section: at( '' ),
			allTypes: at( '2/' ),
			arranged: at( '3/' ),
			category: {
				...ON,
				setup: 'off',
				paths: [ `/category-${ size }/` ],
				expect: `/unit-${ size }-20/`,
			},
		},
		size > 1000 ? Math.min( rounds, LARGE_LISTING_ROUNDS ) : rounds
	);
	const posts = `${ size.toLocaleString( 'en' ) } posts`;

	const against = ( costs: Cost[] ) => ratio( costs, category ).toFixed( 3 );
	const floor = typical( category, 'time' );

	return {
		[ `${ posts }: category, ms` ]: floor.toFixed( 1 ),
		[ `${ posts }: section ÷ category` ]: against( section ),
		[ `${ posts }: section of all types ÷ category` ]: against( allTypes ),
		[ `${ posts }: arranged section ÷ category` ]: against( arranged ),
	};
}

/** The same page through a tree and at a symlink of its own. */
async function tree(
	site: Site,
	size: number,
	rounds: number
): Promise< Figures > {
	const slug = `topic-${ size }-5`;
	const at = ( base: string ) => ( {
		...ON,
		paths: [ `/program-${ size }/${ base }${ slug }/` ],
		expect: `About ${ slug }.`,
	} );
	const { inTree, plain } = await interleave(
		site,
		{ inTree: at( `handbook-${ size }/` ), plain: at( '' ) },
		rounds
	);
	const pages = `${ size.toLocaleString( 'en' ) } pages`;
	const queries = typical( inTree, 'queries' ) - typical( plain, 'queries' );

	return {
		[ `${ pages }: in a tree ÷ plain symlink` ]: ratio(
			inTree,
			plain
		).toFixed( 3 ),
		[ `${ pages }: extra queries in a tree` ]: `${ queries }`,
	};
}

/** Times sections and trees on a site of their own, and gives each figure by its name. */
export async function measureSections( rounds: number ): Promise< Figures > {
	const site = await startBenchSite();
	const figures = {};

	try {
		await installSetups( site );
		await seed( site );
		await copyOptions( site );

		for ( const size of SECTION_SIZES ) {
			Object.assign( figures, await listing( site, size, rounds ) );
		}
		for ( const size of TREE_SIZES ) {
			Object.assign( figures, await tree( site, size, rounds ) );
		}
		return figures;
	} finally {
		await site.stop();
	}
}
