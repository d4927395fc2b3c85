import { takeComplaints } from '../../tools/site/files';
import { expect, test } from '../e2e/fixtures';
import {
	choosePermalinks,
	NOT_FOUND,
	publish,
	root,
	served,
	slugs,
	visit,
} from './site';

test( 'a database user who may not create the table is reported, until the host allows it', async ( {
	page,
	php,
	muPlugin,
} ) => {
	const id = await publish( { post_title: 'Waiting' }, slugs( 'at-last' ) );
	await php(
		`deactivate_plugins( 'symlinks/symlinks.php' );
		$wpdb->query( 'DROP TABLE wp_symlinks_index' );
		$wpdb->query( 'CREATE USER tenant@localhost' );
		$wpdb->query( 'GRANT SELECT, INSERT, UPDATE, DELETE ON wordpress.* TO tenant@localhost' );`
	);
	muPlugin(
		"'cli' === PHP_SAPI || $GLOBALS['wpdb']->dbh->change_user( 'tenant', '', DB_NAME );"
	);

	await page.goto( 'wp-admin/plugins.php' );
	await page.getByRole( 'link', { name: 'Activate Symlinks' } ).click();
	const notice = page.locator( '.notice-error', { hasText: 'Symlinks' } );
	await expect( notice ).toContainText( /CREATE command denied.*your host/ );
	for ( const complaint of takeComplaints( root ) ) {
		expect( complaint ).toContain( 'CREATE command denied' );
	}

	expect( ( await visit( '/waiting/' ) ).shown ).toBe( id );
	expect( await visit( '/at-last/' ) ).toEqual( NOT_FOUND );

	await notice.getByRole( 'link', { name: 'Dismiss' } ).click();
	await expect( notice ).toBeHidden();
	await page.goto( 'wp-admin/site-health.php' );
	await page.getByRole( 'button', { name: /cannot be written/ } ).click();
	await expect( page.getByText( 'CREATE command denied' ) ).toBeVisible();

	await php(
		"$wpdb->query( 'GRANT CREATE ON wordpress.* TO tenant@localhost' );"
	);
	await choosePermalinks( page, 'Post name' );
	expect( await visit( '/at-last/' ) ).toEqual( served( id ) );
} );
