import path from 'node:path';
import { startSite, type Site } from '../site';

/** A MariaDB site with courses, set up as in production. Its requests can be timed with `measure.ts`. */
export function startBenchSite(): Promise< Site > {
	return startSite( {
		database: 'mariadb',
		multisite: false,
		storedRules: true,
		workers: 1,
		muPlugins: [
			path.join( __dirname, '../site/php/courses.php' ),
			path.join( __dirname, 'php/probe.php' ),
		],
		constants: { WP_DEBUG: false },
		ini: {
			'opcache.revalidate_freq': 2,
			'opcache.memory_consumption': 256,
			memory_limit: '512M',
		},
	} );
}

/**
 * Adds courses by SQL until there are `count`, without indexing them. Each has one symlink, which is
 * the most posts that a rebuild can meet. Every hundred share a parent page, `program-<n>`. The first
 * hundred are all under theirs, and the others take turns at the three types.
 */
export async function seed( site: Site, count: number ): Promise< void > {
	await site.php(
		`require $args['script']; Symlinks\\Tools\\seed_courses( $args['count'] );`,
		{ args: { script: path.join( __dirname, 'php/seed.php' ), count } }
	);
}

/** Many, so that no figure rests on how one slug happens to hash. */
export const UNRELATED_PAGES = Array.from(
	{ length: 25 },
	( _, number ) => `page-${ number }`
);

/** The symlinks of one course. All but the second are added to those that are counted. */
export const SYMLINKS_BY_DEPTH = [
	'finance',
	'program-0/course-50',
	'study/online/finance',
	'study/online/core/finance',
];

/** Without a menu, a block theme would list every parent page on every page. */
export async function addMenu( site: Site ): Promise< void > {
	await site.php(
		`wp_insert_post( array( 'post_type' => 'wp_navigation', 'post_title' => 'menu', 'post_status' => 'publish', 'post_content' => '<!-- wp:navigation-link {"label":"Home","url":"/"} /-->' ) );`
	);
}

/** Adds the ordinary pages, and a menu. */
export async function addPages( site: Site ): Promise< void > {
	await addMenu( site );
	await seed( site, 100 );
	await site.php(
		`$publish = fn( $type, $slug, $content ) => wp_insert_post( array( 'post_type' => $type, 'post_title' => $slug, 'post_content' => $content, 'post_status' => 'publish', 'post_author' => 1 ) );
		foreach ( $args['pages'] as $slug ) {
			$publish( 'page', $slug, "<p>About $slug.</p>" );
		}
		$course  = get_page_by_path( 'course-50', OBJECT, 'course' )->ID;
		$entries = array_map( fn( $slug ) => array( 'type' => 'slug', 'slug' => $slug ), $args['symlinks'] );
		update_post_meta( $course, 'symlinks', array_merge( get_post_meta( $course, 'symlinks', true ), $entries ) );`,
		{
			args: {
				pages: UNRELATED_PAGES,
				symlinks: SYMLINKS_BY_DEPTH.filter(
					( _, index ) => index !== 1
				),
			},
		}
	);
}

export interface Rebuild {
	seconds: number;
	megabytes: number;
}

/** Builds the index from nothing, within 128 MB, and checks that every symlink came out live. */
export async function rebuild( site: Site, count: number ): Promise< Rebuild > {
	const { live, ...cost } = await site.php< Rebuild & { live: number } >(
		`Symlinks\\Index\\query( 'TRUNCATE {table}' );
		$start = microtime( true );
		Symlinks\\rebuild_index();
		return array(
			'seconds'   => microtime( true ) - $start,
			'megabytes' => memory_get_peak_usage() / MB_IN_BYTES,
			'live'      => Symlinks\\Index\\select_ids( "SELECT COUNT(*) FROM {table} WHERE state = 'live'" )[0],
		);`,
		{ ini: { memory_limit: '128M' } }
	);
	if ( live < count ) {
		throw new Error( `${ live } of ${ count } symlinks are live.` );
	}
	return cost;
}
