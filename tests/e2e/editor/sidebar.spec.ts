import { expect, slug, test } from './panel';

test.use( { role: 'editor' } );

test( 'an editor adds a symlink of each type, and each serves the post', async ( {
	page,
	panel,
	createPost,
} ) => {
	await createPost( 'Evening MBA' );
	const id = await createPost( 'Tax 300', null, { post_type: 'course' } );
	await panel.visit( id );
	await expect( panel.list ).toContainText( 'A symlink is an extra URL' );

	await panel.addPath( 'courses/tax-300-online' );

	await panel.addButton.click();
	await panel.form.getByLabel( 'Under a parent', { exact: true } ).check();
	await panel.chooseParent( 'Evening MBA' );
	await panel.close();

	await panel.addButton.click();
	await panel.form.getByLabel( 'with a custom slug' ).check();
	await panel.chooseParent( 'Evening MBA' );
	await panel.form
		.getByRole( 'textbox', { name: 'Slug' } )
		.fill( 'core/tax' );
	await panel.close();

	const paths = [
		'/courses/tax-300-online/',
		'/evening-mba/tax-300/',
		'/evening-mba/core/tax/',
	];
	await expect( panel.title ).toHaveText( 'Symlinks (3)' );
	await expect( panel.rows ).toHaveText(
		paths.map( ( path ) => `${ path }Goes live when you save` )
	);
	await panel.save();
	await expect( panel.rows ).toHaveText( [
		/Live$/,
		/Live under Evening MBA$/,
		/Live under Evening MBA$/,
	] );

	for ( const path of paths ) {
		const response = await page.goto( path );
		expect( response?.status() ).toBe( 200 );
		expect( new URL( page.url() ).pathname ).toBe( path );
		await expect( page.getByRole( 'heading', { level: 1 } ) ).toHaveText(
			'Tax 300'
		);
	}
} );

test( 'a symlink can be made to redirect, and to serve again', async ( {
	request,
	panel,
	createPost,
} ) => {
	await panel.visit( await createPost( 'Moved', [ slug( 'was-here' ) ] ) );

	for ( const [ label, status ] of [
		[ 'Redirect permanently (301)', 301 ],
		[ 'Redirect temporarily (302)', 302 ],
		[ 'Show the content here', 200 ],
	] as const ) {
		await panel.edit( '/was-here/' );
		await panel.form.getByLabel( 'When visited' ).selectOption( { label } );
		await panel.close();
		await panel.save();
		await expect.poll( () => panel.isDirty() ).toBe( false );

		const response = await request.get( '/was-here/', { maxRedirects: 0 } );
		expect( response.status() ).toBe( status );
		await expect( panel.rows ).toContainText(
			status === 200 ? 'Live' : `Redirects (${ status })`
		);
	}
} );

test( 'the site editor has the panel on a page, and not on its template', async ( {
	page,
	editor,
	panel,
	createPost,
	php,
	storedSymlinks,
} ) => {
	const id = await createPost( 'In the site editor' );
	const setCapability = ( grant: boolean ) =>
		php(
			"get_role( 'editor' )->add_cap( 'edit_theme_options', $args );",
			grant
		);

	await setCapability( true );
	try {
		await page.goto(
			`wp-admin/site-editor.php?p=/page/${ id }&canvas=edit`
		);
		await editor.openDocumentSettingsSidebar();
		await panel.open();
		await panel.addPath( 'from-the-site-editor' );
		await expect( panel.rows ).toContainText( 'Goes live when you save' );
		await panel.save();
		expect( await storedSymlinks( id ) ).toEqual( [
			slug( 'from-the-site-editor' ),
		] );

		await page.getByRole( 'button', { name: 'Template options' } ).click();
		await page.getByRole( 'menuitem', { name: 'Edit template' } ).click();
		await expect(
			page.getByRole( 'tab', { name: 'Template', includeHidden: true } )
		).toBeAttached();
		await expect( panel.list ).toHaveCount( 0 );
	} finally {
		await setCapability( false );
	}
} );

test( 'the panel leaves while a pattern is edited in place, and comes back', async ( {
	page,
	editor,
	panel,
	createPost,
} ) => {
	const pattern = await createPost( 'A pattern', null, {
		post_type: 'wp_block',
		post_content:
			'<!-- wp:paragraph --><p>Shared</p><!-- /wp:paragraph -->',
	} );
	await panel.visit(
		await createPost( 'With a pattern', [ slug( 'patterned' ) ], {
			post_content: `<!-- wp:block {"ref":${ pattern }} /-->`,
		} )
	);

	await editor.selectBlocks(
		editor.canvas.locator( '[data-type="core/block"]' )
	);
	await editor.clickBlockToolbarButton( 'Edit original' );
	await page.getByRole( 'tab', { name: 'Pattern' } ).first().click();
	await expect( page.getByText( 'Sync status' ) ).toBeVisible();
	await expect( panel.list ).toHaveCount( 0 );

	await page.getByRole( 'button', { name: 'Back', exact: true } ).click();
	await page.getByRole( 'tab', { name: 'Page' } ).click();
	await expect( panel.rows ).toContainText( '/patterned/' );
} );

test( 'the panel is translated', async ( { panel, createPost, muPlugin } ) => {
	muPlugin( `add_filter( 'pre_load_script_translations', function ( $json, $file, $handle, $domain ) {
		$messages = array( '' => array( 'domain' => 'messages' ), 'Live' => array( 'En ligne' ), 'Custom path' => array( 'Chemin libre' ) );
		return 'symlinks' === $domain ? wp_json_encode( array( 'locale_data' => compact( 'messages' ) ) ) : $json;
	}, 10, 4 );` );
	await panel.visit( await createPost( 'Traduit', [ slug( 'bonjour' ) ] ) );

	await expect( panel.rows ).toContainText( 'En ligne' );
	await panel.edit( '/bonjour/' );
	await expect( panel.form.getByLabel( 'Chemin libre' ) ).toBeChecked();
} );

test( 'a new post gets its symlinks when it is first published', async ( {
	page,
	admin,
	editor,
	panel,
	createPost,
} ) => {
	await createPost( 'Newsroom' );
	await admin.createNewPost();
	await editor.openDocumentSettingsSidebar();
	await panel.open();
	await panel.addButton.click();
	await panel.form.getByLabel( 'Under a parent', { exact: true } ).check();
	await panel.chooseParent( 'Newsroom' );
	await panel.close();
	await expect( panel.rows ).toContainText(
		'Goes live when this post is published'
	);

	await editor.canvas
		.getByRole( 'textbox', { name: 'Add title' } )
		.fill( 'Big news' );
	await expect( panel.rows ).toContainText( '/newsroom/big-news/' );

	// Closed at once, so that it is the save that tidies this one.
	await panel.addButton.click();
	await panel.form.getByRole( 'textbox' ).fill( '/press  release/' );
	await page.keyboard.press( 'Enter' );
	await editor.publishPost();
	await page.getByRole( 'button', { name: 'Close panel' } ).click();

	await expect( panel.rows ).toHaveText( [
		'/newsroom/big-news/Live under Newsroom',
		'/press-release/Live',
	] );
	expect( await panel.isDirty() ).toBe( false );
} );
