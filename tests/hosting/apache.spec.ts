import fs from 'node:fs';
import { expect, test } from '../e2e/fixtures';
import {
	choosePermalinks,
	linesFromManual,
	NOT_FOUND,
	publish,
	root,
	served,
	slugs,
	visit,
} from './site';

const htaccess = `${ root }/.htaccess`;

function addAtTop( lines ) {
	fs.writeFileSync( htaccess, lines + fs.readFileSync( htaccess, 'utf8' ) );
}

test.afterEach( () => fs.rmSync( htaccess, { force: true } ) );

test( 'Settings > Permalinks writes .htaccess while a flush of ours is pending', async ( {
	page,
	muPlugin,
} ) => {
	const id = await publish(
		{ post_title: 'Rewritten' },
		slugs( 'needs/htaccess' )
	);
	expect( await visit( '/needs/htaccess/' ) ).toEqual( NOT_FOUND );

	muPlugin(
		"add_action( 'init', fn() => update_option( 'symlinks_flush_rewrite_rules', 1 ) );"
	);
	await choosePermalinks( page, 'Post name' );

	expect( fs.readFileSync( htaccess, 'utf8' ) ).toContain(
		'RewriteRule . /index.php [L]'
	);
	expect( await visit( '/needs/htaccess/' ) ).toEqual( served( id ) );
} );

test( 'the lines in the manual pass on paths that another rule keeps from WordPress', async ( {
	page,
} ) => {
	await choosePermalinks( page, 'Post name' );
	const id = await publish(
		{ post_title: 'Kept' },
		slugs( 'old.php', 'logo.png' )
	);
	const visitBoth = () =>
		Promise.all( [ '/old.php', '/logo.png' ].map( visit ) );
	expect( await visitBoth() ).toEqual( [ served( id ), served( id ) ] );

	// As hosts and caching plugins do, to spare WordPress the requests for missing files.
	addAtTop(
		'RewriteCond %{REQUEST_FILENAME} !-f\nRewriteRule \\.(php|png)$ - [R=404,L]\n'
	);
	expect( await visitBoth() ).toEqual( [ NOT_FOUND, NOT_FOUND ] );

	addAtTop( linesFromManual( 'apache' ) );
	expect( await visitBoth() ).toEqual( [ served( id ), served( id ) ] );
} );
