import { PASSWORD } from '../../../tools/site/install';
import { CLASSIC_EDITOR, expect, slug, test } from './panel';

test.use( { role: 'editor' } );

test( 'the meta box checks, and saves with the form', async ( {
	page,
	panel,
	createPost,
	muPlugin,
	storedSymlinks,
} ) => {
	muPlugin( CLASSIC_EDITOR );
	const parent = await createPost( 'Classics' );
	const id = await createPost( 'Latin', [ slug( 'dropped' ) ] );
	await panel.visit( id );

	await panel.rows.getByLabel( 'Copy URL' ).click();
	await expect( page.getByTestId( 'snackbar' ) ).toBeInViewport();
	await panel.rows.getByLabel( 'Remove symlink' ).click();
	await panel.addButton.click();
	await panel.form.getByRole( 'textbox' ).fill( "l'été" );
	await panel.form.getByRole( 'textbox' ).press( 'Enter' );
	await panel.addButton.click();
	await panel.form.getByLabel( 'Under a parent', { exact: true } ).check();
	await panel.chooseParent( 'Classics' );
	await panel.expectAccessible( '.symlinks-popover' );
	await panel.close();

	await page.getByRole( 'button', { name: 'Edit permalink' } ).click();
	await page.locator( '#new-post-slug' ).fill( 'greek' );
	await page.locator( '#new-post-slug' ).press( 'Enter' );
	await expect( panel.rows ).toHaveText( [ /l'été/, /\/classics\/greek\// ] );
	await panel.expectAccessible( '#symlinks-meta-box' );

	await page.getByRole( 'button', { name: 'Update' } ).click();
	await expect( panel.rows ).toHaveText( [
		/Live$/,
		/Live under Classics$/,
	] );
	expect( await storedSymlinks( id ) ).toEqual( [
		slug( "l'été" ),
		{ type: 'parent', parent },
	] );
} );

test( 'autosave, Quick Edit and bulk edit keep the symlinks', async ( {
	page,
	panel,
	createPost,
	muPlugin,
	storedSymlinks,
	php,
} ) => {
	muPlugin( CLASSIC_EDITOR );
	const entries = [ slug( 'survivor' ) ];
	const id = await createPost( 'Tenacious', entries, {
		post_status: 'draft',
		post_author: await php(
			"return get_user_by( 'login', 'editor' )->ID;"
		),
	} );
	const stored = ( field: string ) => () =>
		php( 'return get_post_field( $args[0], $args[1] );', [ field, id ] );
	await panel.visit( id );

	await page.locator( '#title' ).fill( 'Tenacious, autosaved' );
	await expect( async () => {
		await page.evaluate( () => window.wp.autosave.server.triggerSave() );
		expect( await stored( 'post_title' )() ).toBe( 'Tenacious, autosaved' );
	} ).toPass();
	expect( await storedSymlinks( id ) ).toEqual( entries );

	await page.goto( 'wp-admin/edit.php?post_type=page&s=Tenacious' );
	await page.locator( `#post-${ id }` ).hover();
	await page.getByRole( 'button', { name: /^Quick edit/i } ).click();
	await page
		.locator( `#edit-${ id } [name=post_title]` )
		.fill( 'Tenacious, quick' );
	await page.getByRole( 'button', { name: 'Update' } ).click();
	await expect( page.locator( `#post-${ id } .row-title` ) ).toHaveText(
		'Tenacious, quick'
	);
	expect( await storedSymlinks( id ) ).toEqual( entries );

	await page.locator( `#cb-select-${ id }` ).check();
	await page.locator( '#bulk-action-selector-top' ).selectOption( 'edit' );
	await page.locator( '#doaction' ).click();
	await page.locator( '#bulk-edit [name=_status]' ).selectOption( 'publish' );
	await page.locator( '#bulk_edit' ).click();
	await expect.poll( stored( 'post_status' ) ).toBe( 'publish' );
	expect( await storedSymlinks( id ) ).toEqual( entries );
} );

test( 'the box saves after an expired login is renewed', async ( {
	page,
	context,
	panel,
	createPost,
	muPlugin,
	storedSymlinks,
} ) => {
	muPlugin( CLASSIC_EDITOR );
	const id = await createPost( 'Long lunch' );
	await panel.visit( id );
	await panel.addPath( 'after-lunch' );
	await expect( panel.rows ).toContainText( 'Goes live when you save' );
	const nonce = page.locator( '#_wpnonce' );
	const expired = await nonce.inputValue();
	const beat = () => page.evaluate( () => window.wp.heartbeat.connectNow() );

	await context.clearCookies();
	await beat();
	const login = page.frameLocator( '#wp-auth-check-frame' );
	// The form takes the focus and clears the password a moment after it loads.
	await expect( login.locator( '#user_login' ) ).toBeFocused();
	await login.locator( '#user_login' ).fill( 'editor' );
	await login.locator( '#user_pass' ).fill( PASSWORD );
	await login.locator( '#wp-submit' ).click();
	await expect( nonce ).not.toHaveValue( expired, { timeout: 60_000 } );
	await expect( page.locator( '#wp-auth-check-wrap' ) ).toBeHidden();

	await panel.saveClassic();
	expect( await storedSymlinks( id ) ).toEqual( [ slug( 'after-lunch' ) ] );
} );

test( 'leaving with an unsaved symlink asks first, and saving does not', async ( {
	page,
	panel,
	createPost,
	muPlugin,
} ) => {
	muPlugin( CLASSIC_EDITOR );
	await panel.visit( await createPost( 'Hesitant' ) );
	const dialogs: string[] = [];
	page.on( 'dialog', async ( dialog ) => {
		await dialog.dismiss();
		dialogs.push( dialog.type() );
	} );

	await panel.addPath( 'unsaved-yet' );
	await page.evaluate( () => window.location.assign( 'edit.php' ) );
	await expect.poll( () => dialogs ).toEqual( [ 'beforeunload' ] );

	await panel.saveClassic();
	await expect( panel.rows ).toHaveText( [ '/unsaved-yet/Live' ] );
	expect( dialogs ).toHaveLength( 1 );
} );
