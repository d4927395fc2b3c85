import { test, expect } from './fixtures';

const BLOCK = '<!-- wp:symlinks/parent-link /-->';
const LINK = '.wp-block-symlinks-parent-link a';

/** A page under Handbook that also answers under Onboarding. */
const SEED = `
	$add = fn( $title, $more = array() ) => wp_insert_post( $more + array( 'post_type' => 'page', 'post_status' => 'publish', 'post_title' => $title, 'post_name' => sanitize_title( "$title {$args['slug']}" ) ) );
	$real = $add( '<em>Handbook</em>' );
	$other = $add( 'Onboarding & more' );
	$id = $add( 'Expenses', array( 'post_parent' => $real, 'post_content' => $args['content'] ) );
	update_post_meta( $id, 'symlinks', array( array( 'type' => 'parent', 'parent' => $other ) ) );
	return array( 'id' => $id, 'permalink' => get_permalink( $id ), 'symlink' => Symlinks\\get_symlinks( $id )[0]['url'], 'other' => get_permalink( $other ) );
`;

test.describe( 'the Parent Link block', () => {
	test.use( { role: 'editor' } );

	test( 'is inserted and styled in the editor, and leads a visitor back the way they came', async ( {
		admin,
		editor,
		page,
		php,
	} ) => {
		const post = await php< Record< string, string > >( SEED, {
			slug: 'inserted',
			content: '',
		} );

		await admin.editPost( post.id );
		await page.getByRole( 'button', { name: 'Block Inserter' } ).click();
		await page
			.getByRole( 'searchbox', { name: 'Search' } )
			.fill( 'parent' );
		await page.getByRole( 'option', { name: 'Parent Link' } ).click();
		await expect( editor.canvas.locator( LINK ) ).toHaveText( 'Handbook' );

		await editor.clickBlockToolbarButton( 'Align text' );
		await page
			.getByRole( 'menuitemradio', { name: 'Align text center' } )
			.click();
		await page.screenshot( {
			path: test.info().outputPath( 'editor.png' ),
		} );
		await page.getByRole( 'button', { name: 'Save', exact: true } ).click();
		await expect( page.getByTestId( 'snackbar' ) ).toContainText(
			'Page updated'
		);

		await page.goto( post.permalink );
		await expect( page.locator( LINK ) ).toHaveText( 'Handbook' );

		await page.goto( post.symlink );
		await expect( page.locator( LINK ) ).toHaveText( 'Onboarding & more' );
		await expect( page.locator( LINK ) ).toHaveCSS(
			'text-align',
			'center'
		);
		await page.screenshot( {
			path: test.info().outputPath( 'symlink.png' ),
		} );
		await page.locator( LINK ).click();
		await expect( page ).toHaveURL( post.other );
	} );

	test( 'shows a placeholder in the editor and nothing to visitors when there is no parent', async ( {
		admin,
		editor,
		page,
		php,
	} ) => {
		const id = await php< number >(
			`return wp_insert_post( array( 'post_title' => 'No parent', 'post_status' => 'publish', 'post_content' => $args ) );`,
			BLOCK
		);

		await admin.editPost( id );
		await expect( editor.canvas.locator( LINK ) ).toHaveText(
			'Parent title'
		);

		await page.goto( `?p=${ id }` );
		await expect( page.locator( 'h1' ) ).toHaveText( 'No parent' );
		await expect( page.locator( LINK ) ).toHaveCount( 0 );
	} );
} );

test( 'the Parent Link block works in a template', async ( {
	admin,
	editor,
	page,
	php,
	requestUtils,
} ) => {
	const post = await php< Record< string, string > >( SEED, {
		slug: 'template',
		content: '',
	} );
	const template = await requestUtils.createTemplate( 'wp_template', {
		slug: `page-${ post.id }`,
		title: 'With a parent link',
		content: `${ BLOCK }<!-- wp:post-title /-->`,
	} );

	await admin.visitSiteEditor( {
		postId: template.id,
		postType: 'wp_template',
		canvas: 'edit',
	} );
	await expect( editor.canvas.locator( LINK ) ).toHaveText( 'Parent title' );

	await page.goto( post.symlink );
	await expect( page.locator( LINK ) ).toHaveText( 'Onboarding & more' );
} );
