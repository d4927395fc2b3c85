import { request, type ConsoleMessage } from '@playwright/test';
import { test as base, expect } from '@wordpress/e2e-test-utils-playwright';
import { addMuPlugin, takeComplaints } from '../../tools/site/files';
import { PASSWORD } from '../../tools/site/install';
import { runPhp } from '../../tools/site/run-php';

const root = process.env.SYMLINKS_TEST_ROOT as string;

type Role = 'administrator' | 'editor' | 'author' | 'visitor';

interface Fixtures {
	/** Who `page` is logged in as. Set it with `test.use( { role } )`. `requestUtils` is always the administrator. */
	role: Role;
	/** Runs a function body inside the site, with `args` as `$args`, and returns what it returns. */
	php: < Result = unknown >(
		code: string,
		args?: unknown
	) => Promise< Result >;
	/** Adds PHP (without the opening tag) to every request, until the test ends or the returned function is called. */
	muPlugin: ( code: string ) => () => void;
	/** Lets a test provoke console errors that match a pattern. */
	allowConsole: ( pattern: RegExp ) => void;
	cleanDebugLog: void;
}

/** Whether a message is an error or a deprecation that this plugin may have caused. */
function isOurComplaint( message: ConsoleMessage ) {
	const text = message.text();
	const isOurs = /symlinks|wiley\/v1/i.test(
		`${ text } ${ message.location().url }`
	);

	// A failed request is logged by the browser, whoever made it.
	if ( text.startsWith( 'Failed to load resource' ) ) {
		return isOurs;
	}
	// Core logs React's errors and its own deprecations, so these do not name the caller.
	return (
		message.type() === 'error' ||
		( message.type() === 'warning' &&
			( isOurs || /deprecated/i.test( text ) ) )
	);
}

/** Runs in the browser, and marks a page once its scripts have started. */
function markWhenReady() {
	const mark = () =>
		document.documentElement.setAttribute( 'data-ready', '' );
	// jQuery calls back later than the event, in the order in which it was asked.
	document.addEventListener( 'DOMContentLoaded', () =>
		window.jQuery ? window.jQuery( mark ) : mark()
	);
}

export const test = base.extend< Fixtures >( {
	// A page that a click leads to shows before its scripts run, and a test would act on it too early.
	page: async ( { page }, provide ) => {
		await page.addInitScript( markWhenReady );
		await page.addLocatorHandler(
			page.locator( 'html:not([data-ready]) > body' ),
			async () => {}
		);
		await provide( page );
	},

	role: [ 'administrator', { option: true } ],

	storageState: async ( { role, baseURL }, provide ) => {
		const session = await request.newContext( {
			baseURL,
			storageState: { cookies: [], origins: [] },
		} );
		if ( role !== 'visitor' ) {
			const response = await session.post( 'wp-login.php', {
				form: { log: role, pwd: PASSWORD },
				maxRedirects: 0,
			} );
			expect( response.status(), `logging in as ${ role }` ).toBe( 302 );
		}
		await provide( await session.storageState() );
		await session.dispose();
	},

	php: async ( {}, provide ) => {
		await provide( ( code, args ) => runPhp( root, code, { args } ) );
	},

	muPlugin: async ( {}, provide ) => {
		const removers: Array< () => void > = [];
		await provide( ( code ) => {
			const remove = addMuPlugin( root, code );
			removers.push( remove );
			return remove;
		} );
		removers.forEach( ( remove ) => remove() );
	},

	allowConsole: [
		async ( { context }, provide ) => {
			const allowed: RegExp[] = [];
			const complaints: string[] = [];
			context.on( 'weberror', ( event ) =>
				complaints.push( event.error().stack || event.error().message )
			);
			context.on( 'console', ( message ) => {
				if ( isOurComplaint( message ) ) {
					complaints.push(
						`${ message.text() } (${ message.location().url })`
					);
				}
			} );
			await provide( ( pattern ) => allowed.push( pattern ) );
			expect(
				complaints.filter(
					( text ) =>
						! allowed.some( ( pattern ) => pattern.test( text ) )
				),
				'the browser console'
			).toEqual( [] );
		},
		{ auto: true },
	],

	cleanDebugLog: [
		async ( {}, provide ) => {
			await provide();
			expect( takeComplaints( root ), 'the PHP debug log' ).toEqual( [] );
		},
		{ auto: true },
	],
} );

export { expect };
