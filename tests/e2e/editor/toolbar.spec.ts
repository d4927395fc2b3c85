import { expect, slug, test } from './panel';

test.use( { role: 'editor' } );

test( 'the toolbar lists the URLs, and leads to the open panel', async ( {
	page,
	panel,
	createPost,
} ) => {
	const id = await createPost( 'Toured', [
		slug( 'tour-one' ),
		slug( 'wp-admin' ),
		slug( 'tour-two' ),
	] );

	// Put the panel away in every way that the editor remembers.
	await panel.visit( id );
	await panel.title.click();
	const remembered = page.waitForResponse(
		( response ) =>
			/users\/me/.test( response.url() ) &&
			!! response
				.request()
				.postData()
				?.includes( '"isComplementaryAreaVisible":false' )
	);
	await page.getByRole( 'button', { name: 'Close Settings' } ).click();
	await remembered;

	await page.goto( '/tour-two/' );
	const menu = page.locator( '#wp-admin-bar-symlinks' );
	await menu.getByRole( 'menuitem', { name: 'Symlinks (2)' } ).hover();
	await expect( menu.getByRole( 'menuitem' ) ).toHaveText( [
		'Symlinks (2)',
		'/toured/ Permalink',
		'/tour-one/',
		'/tour-two/ (current URL)',
		'Edit symlinks',
	] );
	// Core gives every item of the toolbar a role that `li` may not have.
	await panel.expectAccessible( '#wp-admin-bar-symlinks', [
		'aria-allowed-role',
	] );

	await menu.getByRole( 'menuitem', { name: 'Edit symlinks' } ).click();
	await expect( panel.rows.first() ).toBeInViewport( { timeout: 60_000 } );
	await expect( panel.title ).toBeFocused();
} );
