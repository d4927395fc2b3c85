import { expect, slug, test } from './panel';

test.use( { role: 'editor' } );

test( 'a live row opens in a new tab, and copies its URL', async ( {
	page,
	context,
	panel,
	createPost,
	baseURL,
} ) => {
	await context.grantPermissions( [ 'clipboard-read', 'clipboard-write' ] );
	await panel.visit( await createPost( 'Shared', [ slug( 'share-me' ) ] ) );

	await panel.rows.getByLabel( 'Copy URL' ).click();
	await expect( page.getByTestId( 'snackbar' ) ).toHaveText(
		'Copied URL to clipboard.'
	);
	expect( await page.evaluate( () => navigator.clipboard.readText() ) ).toBe(
		`${ baseURL }share-me/`
	);

	const opened = context.waitForEvent( 'page' );
	await panel.rows.getByLabel( 'Open in a new tab' ).click();
	await expect( await opened ).toHaveURL( '/share-me/' );
} );

test( 'undo and redo take a whole edit at a time', async ( {
	page,
	panel,
	createPost,
} ) => {
	await panel.visit( await createPost( 'Undone', [ slug( 'kept' ) ] ) );
	const press = ( name: string ) =>
		page.getByRole( 'button', { name, exact: true } ).click();

	await panel.addButton.click();
	await panel.form.getByRole( 'textbox' ).pressSequentially( 'typed' );
	await panel.close();
	await panel.row( 'kept' ).getByLabel( 'Remove symlink' ).click();
	await expect( panel.rows ).toHaveText( [ /typed/ ] );

	await press( 'Undo' );
	await expect( panel.rows ).toHaveText( [ /kept/, /typed/ ] );
	await press( 'Undo' );
	await expect( panel.rows ).toHaveText( [ /kept/ ] );
	await expect(
		page.getByRole( 'button', { name: 'Undo', exact: true } )
	).toBeDisabled();
	await press( 'Redo' );
	await expect( panel.rows ).toHaveText( [ /kept/, /typed/ ] );
} );

test( 'looking at untidy meta does not make the post dirty', async ( {
	panel,
	createPost,
} ) => {
	const parent = await createPost( 'Archive 1999' );
	await panel.visit(
		await createPost( 'Untidy', {
			2: { type: 'slug', slug: '/Old//Untidy/', parent: false },
			5: { type: 'parent', parent: String( parent ) },
		} )
	);
	await expect( panel.rows ).toHaveText( [
		/old\/untidy\/Live/i,
		/\/archive-1999\/untidy\/Live/,
	] );

	await panel.edit( '/old/untidy/' );
	await panel.close();
	await panel.addButton.click();
	await panel.close();

	await expect( panel.rows ).toHaveCount( 2 );
	expect( await panel.isDirty() ).toBe( false );
} );

test( 'a hundred rows cost one check and one request for their parents', async ( {
	page,
	panel,
	createPost,
	php,
} ) => {
	const parents = await php< number[] >(
		`return array_map( fn( $n ) => wp_insert_post( array( 'post_title' => "Campus $n", 'post_type' => 'course', 'post_status' => 'publish' ) ), range( 1, 100 ) );`
	);
	const id = await createPost(
		'Everywhere',
		parents.map( ( parent ) => ( { type: 'parent', parent } ) )
	);
	const routes: string[] = [];
	page.on( 'request', ( request ) =>
		routes.push(
			...( request.url().match( /(symlinks|wiley)\/v1\/[\w-]+/g ) ?? [] )
		)
	);

	await panel.visit( id );

	await expect( panel.row( 'Live under Campus' ) ).toHaveCount( 100 );
	expect( routes ).toEqual( [ 'symlinks/v1/check', 'symlinks/v1/parents' ] );
} );

test( 'long and right-to-left paths fit, in order, on a phone too', async ( {
	page,
	panel,
	createPost,
} ) => {
	await panel.visit(
		await createPost( 'Wide', [
			slug( 'x'.repeat( 150 ) ),
			slug( 'אחד/שניים' ),
		] )
	);
	const hebrew = panel.row( '/אחד/שניים/' );
	const left = async ( text: string ) =>
		( await hebrew.getByText( text, { exact: true } ).boundingBox() )!.x;

	expect( await left( 'אחד' ) ).toBeLessThan( await left( 'שניים' ) );
	expect(
		await panel.list.evaluate(
			( list ) => list.scrollWidth - list.clientWidth
		)
	).toBe( 0 );

	await page.setViewportSize( { width: 360, height: 740 } );
	await panel.visit(
		await createPost( 'Narrow', [ slug( 'y'.repeat( 150 ) ) ] )
	);
	await panel.edit( '/yyy' );
	await expect( panel.form ).toBeInViewport( { ratio: 0.99 } );
} );

test( 'the keyboard alone adds, edits and removes', async ( {
	page,
	panel,
	createPost,
} ) => {
	await createPost( 'Keyboard school' );
	await panel.visit( await createPost( 'Keys' ) );
	const press = async ( ...keys: string[] ) => {
		for ( const key of keys ) {
			await page.keyboard.press( key );
		}
	};
	await expect( panel.title ).toBeFocused();

	await press( 'Tab', 'Enter' );
	await expect( panel.form.getByRole( 'textbox' ) ).toBeFocused();
	await page.keyboard.type( 'by-keys' );
	await press( 'Enter' );
	await expect( panel.addButton ).toBeFocused();

	await press( 'Enter' );
	await expect( panel.form.getByRole( 'textbox' ) ).toBeFocused();
	await press( 'Shift+Tab', 'ArrowDown', 'Tab', 'Tab' );
	await page.keyboard.type( 'Keyboard sch' );
	await expect(
		panel.form
			.getByRole( 'listbox' )
			.getByRole( 'option', { selected: true } )
	).toContainText( 'Keyboard school' );
	await press( 'Enter', 'Escape' );
	await expect( panel.addButton ).toBeFocused();
	await expect( panel.rows ).toHaveText( [
		/\/by-keys\//,
		/\/keyboard-school\/keys\//,
	] );

	await press( 'Shift+Tab', 'Enter' );
	await expect( panel.rows.getByLabel( 'Edit symlink' ) ).toBeFocused();
	await expect( page.locator( '#a11y-speak-polite' ) ).toContainText(
		'Symlink removed.'
	);
	await press( 'Enter' );
	await expect( panel.form.getByRole( 'textbox' ) ).toBeFocused();
	await press( 'Escape' );
	await expect( panel.rows.getByLabel( 'Edit symlink' ) ).toBeFocused();
} );
