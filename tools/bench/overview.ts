import type { Site } from '../site';
import { PASSWORD } from '../site/install';
import { median } from './measure';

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
export async function overview(
	site: Site,
	role: string,
	size: number
): Promise< Record< string, string > > {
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
		'by last visit': `${ OVERVIEW }&orderby=last_visit&order=asc`,
		'not visited': `${ OVERVIEW }&unvisited=1`,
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
