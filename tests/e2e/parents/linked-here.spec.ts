import {
	CLASSIC_EDITOR,
	CLOSE_PANELS,
	expect,
	slug,
	test,
} from '../editor/panel';

test.use( { role: 'editor' } );

const under = ( parent: number ) => ( { type: 'parent', parent } );

test( 'by keyboard: link, unlink, undo, and a warning before unpublishing', async ( {
	page,
	panel,
	php,
	createPost,
	storedSymlinks,
} ) => {
	const hub = await createPost( 'Marine' );
	const course = { post_type: 'course' };
	const tides = await createPost(
		'Marine tides',
		[ slug( 'tides' ) ],
		course
	);
	await createPost( 'Marine reefs', null, {
		...course,
		post_status: 'draft',
	} );
	await php( CLOSE_PANELS );
	const asked: string[] = [];
	page.on( 'request', ( request ) => asked.push( request.url() ) );
	await panel.visit( hub );

	const linked = page.locator( '.symlinks-linked-panel' );
	const toggle = linked.getByRole( 'button', { name: /^Linked here/ } );
	const rows = linked.getByRole( 'listitem' );
	await expect( toggle ).toHaveAttribute( 'aria-expanded', 'false' );
	expect( asked.filter( ( url ) => url.includes( 'v1/linked' ) ) ).toEqual(
		[]
	);

	await toggle.press( 'Enter' );
	await page.keyboard.press( 'Tab' );
	await page.keyboard.press( 'Enter' );
	const dialog = page.getByRole( 'dialog', { name: 'Link posts here' } );
	await expect( dialog.getByRole( 'searchbox' ) ).toBeFocused();
	await page.keyboard.type( 'marine ' );
	await expect( dialog.getByRole( 'listitem' ) ).toHaveText( [
		/reefs.*Draft/,
		/tides/,
	] );
	await expect( dialog.getByRole( 'status' ) ).toHaveText( '2 posts found.' );
	await dialog.getByLabel( 'Marine reefs' ).press( 'Space' );
	await page.keyboard.press( 'Tab' );
	await page.keyboard.press( 'Space' );
	await panel.expectAccessible( '.symlinks-candidates' );
	await dialog
		.getByRole( 'button', { name: 'Link 2 posts' } )
		.press( 'Enter' );

	await expect( rows ).toHaveText( [
		/\/marine\/marine-tides\/Live/,
		/Draft\/marine\/marine-reefs\/Goes live/,
	] );
	await panel.expectAccessible( '.symlinks-linked-panel' );

	await linked.getByLabel( 'Unlink Marine tides' ).press( 'Enter' );
	await expect( rows ).toHaveCount( 1 );
	expect( await storedSymlinks( tides ) ).toEqual( [ slug( 'tides' ) ] );
	await page.keyboard.press( 'Tab' );
	await expect(
		linked.getByRole( 'button', { name: 'Undo' } )
	).toBeFocused();
	await page.keyboard.press( 'Enter' );
	await expect( toggle ).toHaveText( 'Linked here (2)' );
	expect( await storedSymlinks( tides ) ).toEqual( [
		slug( 'tides' ),
		under( hub ),
	] );
	expect( await panel.isDirty() ).toBe( false );

	await expect( page.locator( '.symlinks-stop-warning' ) ).toHaveText(
		/^1 URL .* trashed/
	);
	const warning = page.locator( '.components-notice', {
		hasText: 'no longer be public. 1 URL',
	} );
	await page.getByRole( 'button', { name: /^Change status/ } ).click();
	await page.getByRole( 'radio', { name: 'Private' } ).check();
	await expect( warning ).toBeVisible();
	await page.getByRole( 'radio', { name: 'Draft' } ).check();
	await page.keyboard.press( 'Escape' );
	await page.keyboard.press( 'Control+s' );
	await expect( rows.first() ).toContainText( 'Its parent is not public' );
	await expect( warning ).toBeHidden();

	// The preference outlasts the test.
	await toggle.click();
} );

test( 'the dialog pages, filters by type, and selects the hits of all pages', async ( {
	page,
	panel,
	php,
	createPost,
	muPlugin,
} ) => {
	muPlugin( CLASSIC_EDITOR );
	const hub = await createPost( 'Optics' );
	await createPost( 'Lens page' );
	await createPost( 'Lens linked', [ under( hub ) ], {
		post_type: 'course',
	} );
	await php(
		`foreach ( range( 1, 22 ) as $n ) {
			wp_insert_post( array( 'post_type' => 'course', 'post_status' => 'publish', 'post_title' => "Lens $n" ) );
		}`
	);
	await panel.visit( hub );
	await page.getByRole( 'button', { name: 'Link posts' } ).click();

	const dialog = page.getByRole( 'dialog', { name: 'Link posts here' } );
	const hits = dialog.getByRole( 'listitem' );
	await dialog.getByRole( 'searchbox' ).fill( 'lens' );
	await expect( dialog.getByText( '24 posts found.' ) ).toBeVisible();
	await dialog.getByLabel( 'Search in' ).selectOption( 'Courses' );
	await expect( dialog.getByText( '23 posts found.' ) ).toBeVisible();
	await expect( hits ).toHaveCount( 20 );

	await dialog.getByLabel( 'Select all' ).press( 'Space' );
	await dialog.getByLabel( 'Next page' ).press( 'Enter' );
	await expect( hits ).toHaveText( [ /Lens 2/, /Lens 1/, /Already linked/ ] );
	await dialog.getByLabel( 'Lens 1', { exact: true } ).uncheck();
	await expect( dialog.getByLabel( 'Include child pages' ) ).toBeHidden();
	await panel.expectAccessible( '.symlinks-candidates' );
	await page.screenshot( { path: test.info().outputPath( 'dialog.png' ) } );
	await dialog.getByRole( 'button', { name: 'Link 21 posts' } ).click();

	await expect( page.locator( '#symlinks-linked-here-box' ) ).toContainText(
		/21 posts linked.*of 3/
	);
} );

test( 'the classic editor pages, searches, and asks before the trash', async ( {
	page,
	panel,
	php,
	createPost,
	muPlugin,
} ) => {
	muPlugin( CLASSIC_EDITOR );
	const hub = await createPost( 'Botany' );
	await php(
		`foreach ( range( 1, 11 ) as $n ) {
			wp_insert_post( array( 'post_type' => 'course', 'post_status' => 'publish', 'post_title' => "Fern $n", 'meta_input' => array( 'symlinks' => array( $args ) ) ) );
		}`,
		under( hub )
	);
	await panel.visit( hub );

	const box = page.locator( '#symlinks-linked-here-box' );
	const rows = box.getByRole( 'listitem' );
	await expect( rows ).toHaveCount( 10 );
	await panel.expectAccessible( '#symlinks-linked-here-box' );
	await box.getByLabel( 'Next page' ).press( 'Enter' );
	await expect( rows ).toHaveText( [ /\/botany\/fern-11\// ] );
	await box.getByRole( 'searchbox' ).fill( 'fern 7' );
	await page.keyboard.press( 'Enter' );
	await expect( rows ).toHaveText( [ /\/botany\/fern-7\// ] );
	await rows.getByLabel( 'Unlink' ).click();
	await expect( page.locator( '#submitdiv' ) ).toContainText( '10 URLs' );

	const questions: string[] = [];
	page.on( 'dialog', ( dialog ) => {
		questions.push( dialog.message() );
		dialog.dismiss();
	} );
	await page.getByRole( 'link', { name: 'Move to Trash' } ).click();
	expect( questions ).toEqual( [ expect.stringMatching( /^10 URLs/ ) ] );
	expect( await php( 'return get_post_status( $args );', hub ) ).toBe(
		'publish'
	);
} );

test.describe( () => {
	test.use( { role: 'administrator' } );

	test( 'the site editor has the panel', async ( { page, createPost } ) => {
		const hub = await createPost( 'Zoology' );
		await createPost( 'Owls', [ under( hub ) ] );
		await page.goto(
			`wp-admin/site-editor.php?p=/page/${ hub }&canvas=edit`
		);

		await expect( page.locator( '.symlinks-linked-panel' ) ).toHaveText(
			'Linked here (1)',
			{ timeout: 60_000 }
		);
	} );

	test( 'in the site editor, a page that was open earlier shows that it has been unlinked', async ( {
		page,
		panel,
		php,
		createPost,
	} ) => {
		const parent = await createPost( 'Harbour' );
		const id = await createPost( 'Pier', [ under( parent ) ] );
		await php( CLOSE_PANELS );
		await panel.visitInSiteEditor( id );
		await expect( panel.rows ).toHaveCount( 1 );

		await page.evaluate( () =>
			window.wp.data.dispatch( 'core/commands' ).open()
		);
		await page.locator( '[cmdk-input]' ).fill( 'Harbour' );
		await page.getByRole( 'option', { name: /Harbour/ } ).click();
		await page.getByRole( 'button', { name: 'Linked here (1)' } ).click();
		await page.getByRole( 'button', { name: 'Unlink Pier' } ).click();
		await expect(
			page.getByRole( 'button', { name: 'Unlink Pier' } )
		).toBeHidden();
		await page.goBack();

		await expect(
			page.getByRole( 'region', { name: 'Editor top bar' } )
		).toContainText( 'Pier' );
		await expect( panel.list ).toContainText( 'A symlink is an extra URL' );
	} );
} );
