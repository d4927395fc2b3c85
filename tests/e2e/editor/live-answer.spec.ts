import { CHECK_ROUTE, expect, slug, test } from './panel';

test.use( { role: 'editor' } );

test( 'the row follows the typing, and the field is tidied on blur', async ( {
	page,
	panel,
	createPost,
} ) => {
	await createPost( 'Mission' );
	await createPost( 'First holder', [ slug( 'held-already' ) ] );
	await panel.visit( await createPost( 'Typist' ) );
	await panel.addButton.click();
	const field = panel.form.getByRole( 'textbox', { name: 'Path' } );

	await field.pressSequentially( 'mission' );
	await expect(
		panel.rows.getByRole( 'link', { name: /Used by the page.*Mission/ } )
	).toHaveAttribute( 'href', /\/mission\/$/ );
	await expect( page.locator( '#a11y-speak-polite' ) ).toContainText(
		/Used by the page.*Mission/
	);

	await field.fill( 'held-already' );
	await expect( panel.rows ).toContainText( 'First holder' );

	await field.fill( ' /open  day//2030/?utm=1' );
	await field.press( 'Tab' );
	await expect( field ).toHaveValue( 'open-day/2030' );
	await expect( panel.rows ).toHaveText(
		'/open-day/2030/Goes live when you save'
	);
} );

test( 'the answer uses the unsaved slug', async ( {
	page,
	panel,
	createPost,
} ) => {
	const parent = await createPost( 'Faculty' );
	await panel.visit(
		await createPost( 'Dean', [
			{ type: 'parent', parent },
			slug( 'the-dean' ),
		] )
	);
	await expect( panel.rows ).toHaveText( [
		'/faculty/dean/Live under Faculty',
		'/the-dean/Live',
	] );

	await page.getByRole( 'button', { name: /^Change (link|slug)/ } ).click();
	await page
		.getByRole( 'textbox', { name: /^(Link|Slug)$/ } )
		.fill( 'provost' );

	await expect( panel.rows ).toHaveText( [
		'/faculty/provost/Goes live when you save',
		'/the-dean/Live',
	] );
} );

test( 'a draft lists what will not work before it is published', async ( {
	page,
	panel,
	createPost,
} ) => {
	await createPost( 'Library' );
	await panel.visit(
		await createPost(
			'Launch',
			[
				slug( 'launch-day' ),
				slug( 'library' ),
				{ type: 'parent', parent: 999999 },
			],
			{ post_status: 'draft' }
		)
	);
	await expect( panel.rows ).toHaveText( [
		/Goes live when this post is published/,
		/Used by the page/,
		/Its parent was deleted/,
	] );
	await panel.expectAccessible( '.symlinks-panel' );

	await page.getByRole( 'button', { name: 'Publish', exact: true } ).click();
	const warning = page.locator( '.symlinks-pre-publish' );
	await expect( warning.getByRole( 'heading' ) ).toHaveText(
		'2 symlinks will not work'
	);
	await expect( warning.getByRole( 'listitem' ) ).toHaveText( [
		/\/library\/Used by the page/,
		/Its parent was deleted/,
	] );
	await panel.expectAccessible( '.symlinks-pre-publish' );
} );

test( 'a slow answer does not overwrite a newer one', async ( {
	page,
	panel,
	createPost,
} ) => {
	await panel.visit( await createPost( 'Racing' ) );
	const held = new Promise< () => Promise< void > >( ( resolve ) =>
		page.route(
			CHECK_ROUTE,
			( route ) => resolve( () => route.continue() ),
			{ times: 1 }
		)
	);
	await panel.addButton.click();
	const field = panel.form.getByRole( 'textbox', { name: 'Path' } );

	await field.fill( 'slow' );
	const release = await held;
	await expect( panel.rows ).toContainText( 'Checking…' );
	const abandoned = page.waitForEvent( 'requestfailed', ( request ) =>
		CHECK_ROUTE.test( request.url() )
	);
	await field.fill( 'quick' );
	await expect( panel.rows ).toContainText( '/quick/' );
	await release();

	expect( ( await abandoned ).postData() ).toContain( 'slow' );
	await expect( panel.rows ).toContainText( '/quick/' );
} );

test( 'when the check fails it says so, and editing goes on', async ( {
	page,
	panel,
	createPost,
	storedSymlinks,
	allowConsole,
} ) => {
	allowConsole( CHECK_ROUTE );
	const id = await createPost( 'Offline' );
	await page.route( CHECK_ROUTE, ( route ) => route.abort() );
	await panel.visit( id );

	await panel.addPath( 'unchecked' );
	await expect( panel.list ).toContainText( 'could not be checked' );
	await expect( panel.rows ).toHaveText( 'uncheckedNot checked' );
	await panel.expectAccessible( '.symlinks-panel' );

	await page.unroute( CHECK_ROUTE );
	await panel.list.getByRole( 'button', { name: 'Try again' } ).click();
	await expect( panel.rows ).toContainText( 'Goes live when you save' );
	await expect( panel.list ).not.toContainText( 'could not be checked' );

	await page.route( CHECK_ROUTE, ( route ) => route.abort() );
	await panel.addPath( 'unchecked-too' );
	await expect( panel.list ).toContainText( 'could not be checked' );
	await panel.save();
	expect( await storedSymlinks( id ) ).toEqual( [
		slug( 'unchecked' ),
		slug( 'unchecked-too' ),
	] );
} );

test.describe( 'an author', () => {
	test.use( { role: 'author' } );

	test( 'is not told the name of a private post in the way', async ( {
		panel,
		createPost,
		php,
	} ) => {
		await createPost( 'Merger plans', null, {
			post_status: 'private',
			post_name: 'hush',
		} );
		await panel.visit(
			await createPost( 'Curious', [ slug( 'hush' ) ], {
				post_type: 'post',
				post_author: await php(
					"return get_user_by( 'login', 'author' )->ID;"
				),
			} )
		);

		await expect( panel.rows.locator( '.is-problem' ) ).toBeVisible();
		await expect( panel.rows ).not.toContainText( 'Merger' );
		await expect( panel.rows.getByRole( 'link' ) ).toHaveCount( 0 );
	} );
} );

test.describe( 'an administrator', () => {
	test.use( { role: 'administrator' } );

	test( 'is told that plain permalinks stop symlinks', async ( {
		panel,
		createPost,
		muPlugin,
	} ) => {
		const id = await createPost( 'Plain', [ slug( 'resting' ) ] );
		muPlugin(
			"add_filter( 'pre_option_permalink_structure', '__return_empty_string' );"
		);
		await panel.visit( id );

		await expect( panel.list ).toContainText( 'plain permalinks' );
		await expect( panel.list.getByRole( 'link' ) ).toHaveAttribute(
			'href',
			/options-permalink\.php$/
		);
		await expect( panel.rows ).toHaveText( '/restingInactive' );
	} );
} );
