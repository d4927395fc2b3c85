import { expect, test } from '../editor/panel';

test.use( { role: 'editor' } );

test( 'posts are linked in bulk and filtered by parent, and the column can be hidden', async ( {
	page,
	panel,
	createPost,
} ) => {
	const parent = await createPost( 'Geology' );
	const course = { post_type: 'course' };
	await createPost( 'Rock cycle', null, course );
	await createPost( 'Rock faults', [ { type: 'parent', parent } ], course );
	await createPost( 'Rock music', null, course );
	await page.goto( 'wp-admin/edit.php?post_type=course&s=Rock' );

	await page.getByLabel( 'Select Rock cycle' ).check();
	await page.getByLabel( 'Select Rock faults' ).check();
	await page
		.locator( '#bulk-action-selector-top' )
		.selectOption( 'Link under…' );
	const apply = page.locator( '#doaction' );
	const dialog = page.getByRole( 'dialog', { name: 'Link under a parent' } );
	await apply.press( 'Enter' );
	await expect( dialog ).toContainText( '2 posts' );
	await page.keyboard.press( 'Escape' );
	await expect( apply ).toBeFocused();

	await page.keyboard.press( 'Enter' );
	await dialog.getByRole( 'combobox', { name: 'Parent' } ).fill( 'Geology' );
	await expect(
		dialog.getByRole( 'listbox' ).getByRole( 'option' )
	).toHaveText( [ /^Geology/ ] );
	await page.keyboard.press( 'ArrowDown' );
	await page.keyboard.press( 'Enter' );
	await panel.expectAccessible( '.symlinks-parent-dialog' );
	await dialog
		.getByRole( 'button', { name: 'Link', exact: true } )
		.press( 'Enter' );

	await expect( page.locator( '.wrap > .notice-success' ) ).toContainText(
		'1 post linked under “Geology”.'
	);
	await expect( page.locator( '.wrap > .notice-warning' ) ).toContainText(
		'Rock faults — Already linked'
	);

	const cells = page.locator( '#the-list .column-symlinks' );
	await page
		.getByLabel( 'Filter by symlink parent' )
		.selectOption( 'Geology' );
	await page.getByRole( 'button', { name: 'Filter' } ).click();
	await expect( cells ).toHaveText( [
		/^\/geology\/rock-/,
		/^\/geology\/rock-/,
	] );
	await panel.expectAccessible(
		'#the-list .column-symlinks, #symlinks-filter'
	);

	await page.getByRole( 'button', { name: 'Screen Options' } ).click();
	await page.getByRole( 'checkbox', { name: 'Symlinks' } ).uncheck();
	await expect( cells.first() ).toBeHidden();
	await page.getByRole( 'checkbox', { name: 'Symlinks' } ).check();
} );

test( 'the list warns before a parent is trashed or unpublished', async ( {
	page,
	createPost,
} ) => {
	const parent = await createPost( 'Astronomy' );
	await createPost( 'Comets', [ { type: 'parent', parent } ] );
	await page.goto( 'wp-admin/edit.php?post_type=page&s=Astronomy' );

	const questions: string[] = [];
	page.on( 'dialog', ( dialog ) => {
		questions.push( dialog.message() );
		return questions.length < 4 ? dialog.dismiss() : dialog.accept();
	} );
	const row = page.locator( `#post-${ parent }` );
	const actions = page.locator( '#bulk-action-selector-top' );

	await row.getByRole( 'button', { name: /Quick edit/i } ).press( 'Enter' );
	await expect( page.locator( `#edit-${ parent }` ) ).toContainText(
		'1 URL that depends'
	);
	await page.getByRole( 'button', { name: 'Update' } ).click();
	await expect( page.locator( `#edit-${ parent }` ) ).toBeHidden();

	await row.locator( '.submitdelete' ).press( 'Enter' );
	await row.getByRole( 'checkbox' ).check();
	await actions.selectOption( 'trash' );
	await page.locator( '#doaction' ).click();
	await actions.selectOption( 'edit' );
	await page.locator( '#doaction' ).click();
	await page.locator( '#bulk-edit [name=_status]' ).selectOption( 'draft' );
	await page.locator( '#bulk_edit' ).click();
	await page.locator( '#bulk-edit .cancel' ).click();
	await row.locator( '.submitdelete' ).press( 'Enter' );

	await expect( page.locator( '#message' ) ).toContainText(
		'moved to the Trash'
	);
	expect( questions ).toEqual(
		[ /trash/, /trash/, /public/, /trash/ ].map( ( { source } ) =>
			expect.stringMatching( `^1 URL .*${ source }` )
		)
	);
} );

test( 'a page is linked with its child pages, which count in the warnings of the parent and its ancestor', async ( {
	page,
	createPost,
} ) => {
	const faculty = await createPost( 'Weather faculty' );
	const parent = await createPost( 'Weather degree', null, {
		post_parent: faculty,
	} );
	const guide = await createPost( 'Weather guide' );
	await createPost( 'Weather guide rain', null, { post_parent: guide } );
	await createPost( 'Weather before', [
		{ type: 'slug', slug: 'meteo', redirect: 301 },
	] );
	await page.goto( 'wp-admin/edit.php?post_type=page&s=Weather' );

	const row = ( id: number ) => page.locator( `#post-${ id }` );
	const runAction = async ( action: string ) => {
		await page
			.locator( '#bulk-action-selector-top' )
			.selectOption( action );
		await page.locator( '#doaction' ).click();
	};
	const dialog = page.getByRole( 'dialog' );
	await row( guide ).getByRole( 'checkbox' ).check();
	await runAction( 'Link under…' );
	await dialog
		.getByRole( 'combobox', { name: 'Parent' } )
		.fill( 'degree weather' );
	await dialog.getByRole( 'option', { name: 'Weather degree' } ).click();
	await dialog.getByLabel( 'Include child pages' ).check();
	await page.screenshot( { path: test.info().outputPath( 'dialog.png' ) } );
	await dialog.getByRole( 'button', { name: 'Link', exact: true } ).click();
	await expect( row( parent ) ).toContainText( 'Parent of 2 URLs' );
	await page.screenshot( { path: test.info().outputPath( 'list.png' ) } );

	const questions: string[] = [];
	page.on( 'dialog', ( question ) => {
		questions.push( question.message() );
		return question.dismiss();
	} );
	await row( faculty ).locator( '.submitdelete' ).press( 'Enter' );
	await row( faculty ).getByRole( 'checkbox' ).check();
	await row( parent ).getByRole( 'checkbox' ).check();
	await runAction( 'trash' );

	expect( questions ).toEqual( [
		'2 URLs linked under child pages will change. Move to the trash?',
		'2 URLs that depend on this content will stop working. Move to the trash?',
	] );
} );

test( 'among many parents, the filter searches', async ( { page, php } ) => {
	const ids = await php< number[] >(
		`$insert = fn( $title, $meta = array() ) => wp_insert_post( array( 'post_type' => 'post', 'post_status' => 'publish', 'post_title' => $title, 'meta_input' => $meta ) );
		$ids     = array_map( fn( $n ) => $insert( "Shelf $n" ), range( 1, 101 ) );
		$ids[]   = $insert( 'Atlas', array( 'symlinks' => array_map( fn( $id ) => array( 'type' => 'parent', 'parent' => $id ), $ids ) ) );
		return $ids;`
	);
	await page.goto( 'wp-admin/edit.php' );

	await page.getByRole( 'button', { name: 'Find parent' } ).click();
	const dialog = page.getByRole( 'dialog' );
	await dialog.getByRole( 'combobox', { name: 'Parent' } ).fill( 'Shelf 77' );
	await dialog.getByRole( 'option', { name: 'Shelf 77' } ).click();
	await dialog.getByRole( 'button', { name: 'Filter' } ).click();

	await expect( page.locator( '#the-list .row-title' ) ).toHaveText( [
		'Atlas',
	] );
	await expect(
		page.locator( '#symlinks-filter option:checked' )
	).toHaveText( 'Shelf 77' );

	await php(
		'array_map( fn( $id ) => wp_delete_post( $id, true ), array_reverse( $args ) );',
		ids
	);
} );
