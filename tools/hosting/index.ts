import path from 'node:path';
import { main } from '../command';
import { writeZip } from '../release/package';
import { ensureSystem } from '../setup/system';
import { startSite } from '../site';
import { activatePlugin, installZip } from '../site/install';
import { runPlaywright } from '../site/playwright';
import { temporaryFolder } from '../temporary-folder';
import { apache } from './apache';
import { nginx } from './nginx';
import { handToWebUser } from './web-user';

// Runs tests/hosting/ against the zip, on each of the web servers that sites really have.
main( async ( args ) => {
	await ensureSystem(
		'php',
		'mariadb',
		'gettext',
		'chromium',
		'apache',
		'nginx'
	);
	const zip = await writeZip( '0.0.0-dev.0', temporaryFolder() );

	const failed: string[] = [];
	for ( const [ name, server ] of Object.entries( { apache, nginx } ) ) {
		const site = await startSite( {
			server,
			plugin: null,
			database: 'mariadb',
			multisite: false,
		} );
		console.log( `WordPress ${ site.version } on ${ name }` );
		await installZip( site.php, zip );
		await activatePlugin( site.php );
		await handToWebUser( site.root );

		await runPlaywright( site, `hosting-${ name }`, [
			`--config=${ path.join( __dirname, 'playwright.config.ts' ) }`,
			`--project=${ name }`,
			...args,
		] ).catch( () => failed.push( name ) );
		await site.stop();
	}
	if ( failed.length ) {
		throw new Error( `Failed on ${ failed.join( ' and ' ) }.` );
	}
} );
