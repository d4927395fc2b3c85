import { main } from '../command';
import { inProject } from '../project';
import { setting } from '../settings';
import { ensureSystem } from '../setup/system';
import { startSite } from '../site';
import { addUsers } from '../site/install';
import { runPlaywright } from '../site/playwright';

main( async ( args ) => {
	await ensureSystem( 'chromium' );
	const site = await startSite( {
		muPlugins: [ inProject( 'tools/site/php/courses.php' ) ],
	} );
	console.log( `WordPress ${ site.version } at ${ site.url }` );

	try {
		await addUsers( site.php, [ 'editor', 'author' ] );
		await runPlaywright( site, `e2e-${ setting( 'SYMLINKS_WP' ) }`, args );
	} finally {
		await site.stop();
	}
} );
