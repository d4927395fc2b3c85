import assert from 'node:assert/strict';
import { main } from '../command';
import { writeZip } from '../release/package';
import { startSite } from '../site';
import { takeComplaints } from '../site/files';
import { activatePlugin, installZip } from '../site/install';
import { temporaryFolder } from '../temporary-folder';

const VERSION = '0.0.0-dev.0';

// Installs the zip as Plugins > Add Plugin does, on a site that knows nothing of this checkout.
main( async () => {
	const zip = await writeZip( VERSION, temporaryFolder() );
	const site = await startSite( { plugin: null } );

	assert.equal( await installZip( site.php, zip ), VERSION );
	await activatePlugin( site.php );

	const url = `${ site.url }/from/the/zip/`;
	assert.equal( ( await fetch( url, { redirect: 'manual' } ) ).status, 404 );
	await site.php(
		"update_post_meta( 1, 'symlinks', array( array( 'type' => 'slug', 'slug' => 'from/the/zip' ) ) );"
	);
	const response = await fetch( url, { redirect: 'manual' } );
	assert.equal( response.status, 200 );
	assert.match( await response.text(), /<body class="[^"]*\bpostid-1\b/ );
	assert.deepEqual( takeComplaints( site.root ), [] );

	await site.stop();
	console.log(
		`The zip installs on WordPress ${ site.version } and serves a symlink.`
	);
} );
