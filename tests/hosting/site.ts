import fs from 'node:fs';
import { inProject } from '../../tools/project';
import { runPhp } from '../../tools/site/run-php';
import { expect } from '../e2e/fixtures';

export const root = process.env.SYMLINKS_TEST_ROOT as string;

/** Publishes a post, and returns its ID. */
export function publish( fields, symlinks = [] ) {
	return runPhp< number >( root, 'return wp_insert_post( $args );', {
		args: { post_status: 'publish', ...fields, meta_input: { symlinks } },
	} );
}

export function slugs( ...paths ) {
	return paths.map( ( slug ) => ( { type: 'slug', slug } ) );
}

export function get( path ) {
	return fetch( new URL( path, process.env.WP_BASE_URL ), {
		redirect: 'manual',
	} );
}

/** What a visitor gets: the status, the post that the theme shows, and the post that our header names. */
export async function visit( path ) {
	const response = await get( path );
	const body = await response.text();
	return {
		status: response.status,
		shown: Number(
			body.match( /<body class="[^"]*\bpostid-(\d+)/ )?.[ 1 ] ?? 0
		),
		marked: Number( response.headers.get( 'X-Symlink' ) ),
	};
}

export function served( id ) {
	return { status: 200, shown: id, marked: id };
}

export const NOT_FOUND = { status: 404, shown: 0, marked: 0 };

/** Saves one of the structures that Settings > Permalinks offers. */
export async function choosePermalinks( page, name ) {
	await page.goto( 'wp-admin/options-permalink.php' );
	await page.getByRole( 'radio', { name } ).check();
	await page.getByRole( 'button', { name: 'Save Changes' } ).click();
	await expect(
		page.getByText( 'Permalink structure updated.' )
	).toBeVisible();
}

/** The lines that the troubleshooting page gives for a server. */
export function linesFromManual( server ) {
	const manual = fs.readFileSync(
		inProject( 'docs/troubleshooting.md' ),
		'utf8'
	);
	return manual.split( '```' + server + '\n' )[ 1 ].split( '```' )[ 0 ];
}
