import { expect, test } from './editor/panel';

const TITLES = '.wp-block-query .wp-block-post-title:visible';
const COURSE = { post_type: 'course' };

test.use( { role: 'editor' } );

test( 'a section is built with no code, and a visitor stays in it', async ( {
	createPost,
	editor,
	page,
	panel,
	php,
} ) => {
	const program = await createPost( 'Executive MBA' );
	const handbook = await createPost( 'Student guide' );
	await createPost( 'Elective finance', null, COURSE );
	await createPost( 'Elective law', null, COURSE );
	await createPost( 'Resits', null, {
		post_parent: handbook,
		post_content: '<!-- wp:symlinks/parent-link /-->',
	} );
	await php( 'wp_update_post( $args );', {
		ID: handbook,
		post_content: `<!-- wp:page-list {"parentPageID":${ handbook }} /-->`,
	} );
	const preview = editor.canvas.locator( TITLES );
	const button = ( name: string | RegExp ) =>
		page.getByRole( 'button', { name } );

	await test.step( 'link the handbook with its pages', async () => {
		await panel.visit( handbook );
		await panel.addButton.press( 'Enter' );
		await panel.form.getByRole( 'radio' ).nth( 1 ).press( 'Space' );
		await panel.chooseParent( 'Executive MBA' );
		await panel.form.getByLabel( 'Include child pages' ).press( 'Space' );
		await page.keyboard.press( 'Escape' );
		await panel.save();
	} );

	await test.step( 'insert the list', async () => {
		await panel.visit( program );
		await button( 'Block Inserter' ).press( 'Enter' );
		await page
			.getByRole( 'searchbox', { name: 'Search' } )
			.fill( 'symlink' );
		await page
			.getByRole( 'option', { name: 'Symlink Section' } )
			.press( 'Enter' );
		await expect( preview ).toHaveText( [ /guide/ ] );
	} );

	await test.step( 'link the courses', async () => {
		await page
			.getByRole( 'tab', { name: 'Page', exact: true } )
			.press( 'Enter' );
		await button( /^Linked here/ ).press( 'Enter' );
		await button( 'Link posts' ).press( 'Enter' );
		const dialog = page.getByRole( 'dialog', { name: 'Link posts here' } );
		await dialog.getByRole( 'searchbox' ).fill( 'elective' );
		await expect( dialog.getByRole( 'listitem' ) ).toHaveCount( 2 );
		await dialog.getByLabel( 'Elective finance' ).press( 'Space' );
		await dialog.getByLabel( 'Elective law' ).press( 'Space' );
		await button( 'Link 2 posts' ).press( 'Enter' );
		await expect( preview ).toHaveText( [ /finance/, /law/, /guide/ ] );

		// Whether the panel is open would outlast the test.
		await button( /^Linked here/ ).press( 'Enter' );
	} );

	await test.step( 'choose the type and the order', async () => {
		await page
			.getByRole( 'tab', { name: 'Block', exact: true } )
			.press( 'Enter' );
		const postType = page.getByRole( 'combobox', { name: 'Post type' } );
		await postType.press( 'c' );
		await expect( preview ).toHaveText( [ /finance/, /law/ ] );
		await postType.press( 'Home' );
		await page
			.getByRole( 'combobox', { name: 'Order by' } )
			.selectOption( 'title/desc' );
		await expect( preview ).toHaveText( [ /guide/, /law/, /finance/ ] );
		await panel.expectAccessible( '.components-panel__body:has(select)' );
		await page.screenshot( {
			path: test.info().outputPath( 'editor.png' ),
		} );
		await panel.save();
	} );

	await test.step( 'visit it', async () => {
		const follow = ( name: string ) =>
			page
				.getByRole( 'main' )
				.getByRole( 'link', { name } )
				.press( 'Enter' );

		await page.goto( 'executive-mba/' );
		await expect( page.locator( TITLES ) ).toHaveText( [
			/guide/,
			/law/,
			/finance/,
		] );
		await panel.expectAccessible( 'main' );
		await page.screenshot( { path: test.info().outputPath( 'page.png' ) } );

		await follow( 'Student guide' );
		await follow( 'Resits' );
		await expect( page ).toHaveURL( 'executive-mba/student-guide/resits/' );
		await follow( 'Student guide' );
		await expect( page ).toHaveURL( 'executive-mba/student-guide/' );
	} );
} );

test( 'the list stays a section with another design', async ( {
	createPost,
	editor,
	panel,
} ) => {
	const parent = await createPost( 'Night school' );
	await createPost( 'Pottery', [ { type: 'parent', parent } ], COURSE );

	// What "Change design" leaves: the variation's name, with a pattern's query.
	await panel.visit( parent );
	await editor.setContent(
		`<!-- wp:query {"namespace":"symlinks/section","query":{"perPage":9,"postType":"page","inherit":false}} -->
		<div class="wp-block-query"><!-- wp:post-template --><!-- wp:post-title /--><!-- /wp:post-template --></div><!-- /wp:query -->`
	);

	await expect( editor.canvas.locator( TITLES ) ).toHaveText( [ 'Pottery' ] );
} );
