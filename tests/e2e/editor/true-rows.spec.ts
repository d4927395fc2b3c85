import { CLASSIC_EDITOR, expect, slug, test } from './panel';

test.use( { role: 'editor' } );

test( 'a redirect from the old slug is free once the slug is changed, and says when it starts', async ( {
	page,
	panel,
	createPost,
} ) => {
	await panel.visit(
		await createPost( 'Old name', [
			slug( 'old-name' ),
			slug( 'nickname' ),
		] )
	);
	await expect( panel.rows.first() ).toContainText( 'this post’s own URL' );

	await panel.editPost( { slug: 'new-name' } );
	for ( const path of [ '/old-name/', '/nickname/' ] ) {
		await panel.edit( path );
		await panel.form.getByLabel( 'When visited' ).selectOption( '301' );
		await panel.close();
	}
	await expect( panel.rows ).toHaveText( [
		'/old-name/Goes live when you save',
		'/nickname/Will redirect (301) when you save',
	] );

	await panel.save();
	await expect( panel.row( 'Redirects (301)' ) ).toHaveCount( 2 );
	await page.goto( '/old-name/' );
	await expect( page ).toHaveURL( '/new-name/' );
} );

test( 'both editors check against an unsaved page parent', async ( {
	page,
	panel,
	createPost,
	muPlugin,
} ) => {
	const parent = await createPost( 'Wing' );
	const id = await createPost( 'Ward', [
		slug( 'ward' ),
		slug( 'wing/ward' ),
	] );
	const moved = [ /Goes live when you save/, /this post’s own URL/ ];

	await panel.visit( id );
	await expect( panel.rows ).toHaveText( [ /this post’s own URL/, /Live$/ ] );
	await panel.editPost( { parent } );
	await expect( panel.rows ).toHaveText( moved );

	muPlugin( CLASSIC_EDITOR );
	await panel.visit( id );
	await page.locator( '#parent_id' ).selectOption( String( parent ) );
	await expect( panel.rows ).toHaveText( moved );
} );

test( 'a private post’s row says who can follow it', async ( {
	panel,
	createPost,
} ) => {
	await panel.visit(
		await createPost( 'Staff only', [ slug( 'for-staff' ) ], {
			post_status: 'private',
		} )
	);

	await expect( panel.rows ).toHaveText( '/for-staff/Live, but private' );
	await expect( panel.list ).toContainText( 'only for users who may read' );
} );

test( 'a path that repeats the parent’s slug is live, and an address needs no https://', async ( {
	panel,
	createPost,
	baseURL,
} ) => {
	const parent = await createPost( 'MSc', null, {
		post_parent: await createPost( 'Degrees' ),
	} );
	await panel.visit(
		await createPost( 'MSc', [ { type: 'parent', parent } ], {
			post_type: 'course',
		} )
	);

	await panel.addPath( `${ new URL( baseURL! ).host }/pasted/address/` );

	await expect( panel.rows ).toHaveText( [
		'/degrees/msc/msc/Live under MSc',
		'/pasted/address/Goes live when you save',
	] );
} );

test( 'taking a page of a tree is warned of in the row, and before publishing', async ( {
	page,
	panel,
	createPost,
} ) => {
	const top = await createPost( 'Staff book', [
		{ ...slug( 'staff-guide' ), children: true },
	] );
	await createPost( 'Leave', null, { post_parent: top } );
	await panel.visit(
		await createPost( 'Usurper', null, { post_status: 'draft' } )
	);

	await panel.addPath( 'staff-guide/leave' );
	await expect( panel.rows ).toContainText(
		'takes this URL away from “Leave”'
	);

	await panel.pressInTopBar( 'Publish' );
	await expect( page.locator( '.symlinks-pre-publish' ) ).toContainText(
		'takes this URL away from “Leave”'
	);
} );

test( 'a parent that the site refuses is marked, and the save fails with the reason', async ( {
	page,
	panel,
	createPost,
	muPlugin,
	storedSymlinks,
	allowConsole,
} ) => {
	allowConsole( /status of 403/ );
	await createPost( 'Closed club' );
	const id = await createPost( 'Applicant' );
	await panel.visit( id );
	await panel.addButton.click();
	await panel.form.getByLabel( 'Under a parent', { exact: true } ).check();
	await panel.chooseParent( 'Closed club' );
	await panel.close();

	muPlugin( "add_filter( 'symlinks/can_link_under', '__return_false' );" );
	await panel.editPost( { slug: 'hopeful' } );
	await expect( panel.rows.locator( '.is-problem' ) ).toContainText(
		'not allowed'
	);

	await panel.pressInTopBar( 'Save' );
	await expect( page.locator( '.components-notice.is-error' ) ).toContainText(
		'under “Closed club”'
	);
	expect( await storedSymlinks( id ) ).toBe( '' );
} );
