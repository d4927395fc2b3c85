import type { Figures } from './figures';
import { request, type Target } from './measure';
import { startBenchSite } from './seed';
import { BARE_THEME, copyOptions, installSetups } from './setups';

const PAGE = {
	theme: BARE_THEME,
	paths: [ '/hello-world/' ],
	expect: 'Welcome',
};

/** What writes cost, in queries: to those who make them, and to the next visitor. It has a site of its own. */
export async function writes(): Promise< Figures > {
	const site = await startBenchSite();
	const queries = async ( setup: Target[ 'setup' ], path?: string ) =>
		(
			await request(
				site,
				{
					...PAGE,
					setup,
					...( path && { paths: [ path ], expect: '' } ),
				},
				0
			)
		).queries;

	try {
		await installSetups( site );
		await site.php(
			`foreach ( range( 1, 50 ) as $number ) {
				$entries = array_map( fn( $slug ) => array( 'type' => 'parent-slug', 'parent' => 2, 'slug' => "$number-$slug" ), range( 1, 100 ) );
				wp_insert_post( array( 'post_type' => 'course', 'post_title' => "Course $number", 'post_status' => 'publish', 'meta_input' => array( 'symlinks' => $entries ) ) );
			}`
		);
		await copyOptions( site );
		// The first request to each copy of the options flushes.
		await queries( 'on' );
		await queries( 'off' );

		const usual = await queries( 'on' );
		const pages = [
			await queries( 'on', '/?make-pages' ),
			await queries( 'off', '/?make-pages' ),
		];
		await queries( 'on', '/?rename=2' );

		return {
			'50 pages made and their parent deleted: queries with, without':
				pages.join( ', ' ),
			'next visitor after a parent of 5,000 is renamed: extra queries': `${
				( await queries( 'on' ) ) - usual
			}`,
		};
	} finally {
		await site.stop();
	}
}
