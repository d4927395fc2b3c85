import path from 'node:path';
import { addToNginx } from '../../tools/hosting/nginx';
import { expect, test } from '../e2e/fixtures';
import {
	linesFromManual,
	NOT_FOUND,
	publish,
	root,
	served,
	slugs,
	visit,
} from './site';

test( 'the lines in the manual pass on paths that nginx keeps to itself', async () => {
	const id = await publish(
		{ post_title: 'Kept' },
		slugs( 'old.php', 'logo.png' )
	);
	const visitBoth = () =>
		Promise.all( [ '/old.php', '/logo.png' ].map( visit ) );
	expect( await visitBoth() ).toEqual( [ NOT_FOUND, NOT_FOUND ] );

	addToNginx( path.dirname( root ), linesFromManual( 'nginx' ) );

	// A connection that is being kept alive ends with the old configuration.
	await expect( async () =>
		expect( await visitBoth() ).toEqual( [ served( id ), served( id ) ] )
	).toPass( { timeout: 15_000 } );
} );
