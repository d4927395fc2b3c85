import fs from 'node:fs';
import path from 'node:path';
import { main } from '../command';
import { inProject } from '../project';
import { ensureSystem } from '../setup/system';
import { startSite } from '../site';
import { runPlaywright } from '../site/playwright';
import { INI } from './ini';
import { PLUGINS } from './list';
import { takeSnapshot } from './snapshot';

// Runs tests/plugins/. Arguments that are plugins' slugs choose those plugins, and the others go to Playwright.
main( async ( args ) => {
	const slugs = args.filter( ( arg ) => Object.hasOwn( PLUGINS, arg ) );

	await ensureSystem( 'chromium' );
	const site = await startSite( {
		// Several plugins need a recent WordPress, or make tables that only MySQL understands.
		wordpress: 'newest',
		database: 'mariadb',
		multisite: false,
		workers: 2,
		ini: INI,
		muPlugins: [
			inProject( 'tools/site/php/courses.php' ),
			path.join( __dirname, 'php/no-requests.php' ),
		],
	} );
	console.log( `WordPress ${ site.version } at ${ site.url }` );

	try {
		fs.cpSync(
			path.join( __dirname, 'php/classic-theme' ),
			path.join( site.root, 'wp-content/themes/classic' ),
			{ recursive: true }
		);
		await takeSnapshot( site.root );
		await runPlaywright( site, 'plugins', [
			`--config=${ path.join( __dirname, 'playwright.config.ts' ) }`,
			...( slugs.length
				? [ `--grep=@(${ slugs.join( '|' ) })(?![\\w-])` ]
				: [] ),
			...args.filter( ( arg ) => ! slugs.includes( arg ) ),
		] );
	} finally {
		await site.stop();
	}
} );
