import path from 'node:path';
import { main, run } from '../command';
import { inProject } from '../project';
import { ensureSystem } from '../setup/system';
import { startSite } from '../site';
import { addUsers, PASSWORD } from '../site/install';

main( async ( args ) => {
	await ensureSystem( 'chromium' );
	const site = await startSite( {
		muPlugins: [ inProject( 'tools/site/php/courses.php' ) ],
	} );
	console.log( `WordPress ${ site.version } at ${ site.url }` );

	try {
		await addUsers( site.php, [ 'editor', 'author' ] );
		await run( 'node_modules/.bin/playwright', [ 'test', ...args ], {
			env: {
				...process.env,
				SYMLINKS_TEST_ROOT: site.root,
				// Read by @wordpress/e2e-test-utils-playwright.
				WP_BASE_URL: `${ site.url }/`,
				WP_USERNAME: 'administrator',
				WP_PASSWORD: PASSWORD,
				STORAGE_STATE_PATH: path.join(
					site.root,
					'../administrator.json'
				),
			},
		} );
	} finally {
		await site.stop();
	}
} );
