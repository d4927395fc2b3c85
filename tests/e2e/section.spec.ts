import AxeBuilder from '@axe-core/playwright';
import { test, expect } from './fixtures';

const TITLES = '.wp-block-post-title';

/** A program with two courses, and a handbook whose pages are not yet linked anywhere. */
const SEED = `
	$add = fn( $type, $title, $more = array() ) => wp_insert_post( $more + array( 'post_type' => $type, 'post_status' => 'publish', 'post_title' => $title, 'post_name' => sanitize_title( "$title $args" ) ) );
	$program = $add( 'page', 'MBA' );
	$under = fn( $more = array() ) => array( 'meta_input' => array( 'symlinks' => array( array( 'type' => 'parent', 'parent' => $program ) + $more ) ) );
	$add( 'course', 'Finance', $under() );
	$add( 'course', 'Law', $under() );
	$add( 'course', 'Art' );
	$handbook = $add( 'page', 'Handbook', $under( array( 'children' => true ) ) );
	$add( 'page', 'Exams', array( 'post_parent' => $handbook, 'post_content' => '<!-- wp:symlinks/parent-link /-->' ) );
	wp_update_post( array( 'ID' => $handbook, 'post_content' => "<!-- wp:page-list {\\"parentPageID\\":$handbook} /-->" ) );
	return $program;
`;

test.use( { role: 'editor' } );

test( 'a section is listed by keyboard, as previewed, and a visitor stays in it', async ( {
	admin,
	editor,
	page,
	php,
} ) => {
	const program = await php< number >( SEED, 'a' );
	const preview = editor.canvas.locator(
		`.wp-block-query ${ TITLES }:visible`
	);
	const follow = ( name: string ) =>
		page.getByRole( 'main' ).getByRole( 'link', { name } ).press( 'Enter' );

	await admin.editPost( program );
	await page
		.getByRole( 'button', { name: 'Block Inserter' } )
		.press( 'Enter' );
	await page.getByRole( 'searchbox', { name: 'Search' } ).fill( 'symlink' );
	await page
		.getByRole( 'option', { name: 'Symlink Section' } )
		.press( 'Enter' );
	await expect( preview ).toHaveText( [ 'Finance', 'Handbook', 'Law' ] );

	await editor.openDocumentSettingsSidebar();
	const postType = page.getByRole( 'combobox', { name: 'Post type' } );
	await postType.press( 'c' );
	await expect( preview ).toHaveText( [ 'Finance', 'Law' ] );
	await postType.press( 'Home' );
	await page
		.getByRole( 'combobox', { name: 'Order by' } )
		.selectOption( 'title/desc' );
	await expect( preview ).toHaveText( [ 'Law', 'Handbook', 'Finance' ] );

	const inspector = new AxeBuilder( { page } ).include(
		'.components-panel__body:has(select)'
	);
	expect( ( await inspector.analyze() ).violations ).toEqual( [] );
	await page.screenshot( { path: test.info().outputPath( 'editor.png' ) } );
	await page.keyboard.press( 'ControlOrMeta+s' );
	await expect( page.getByTestId( 'snackbar' ) ).toContainText(
		'Page updated'
	);

	await page.goto( 'mba-a/' );
	await expect( page.locator( `.wp-block-query ${ TITLES }` ) ).toHaveText( [
		'Law',
		'Handbook',
		'Finance',
	] );
	const content = new AxeBuilder( { page } ).include( 'main' );
	expect( ( await content.analyze() ).violations ).toEqual( [] );
	await page.screenshot( { path: test.info().outputPath( 'page.png' ) } );

	await follow( 'Handbook' );
	await follow( 'Exams' );
	await expect( page ).toHaveURL( 'mba-a/handbook-a/exams-a/' );
	await follow( 'Handbook' );
	await expect( page ).toHaveURL( 'mba-a/handbook-a/' );
} );

test( 'the list stays a section with another design, and its preview follows a change', async ( {
	admin,
	editor,
	page,
	php,
} ) => {
	const program = await php< number >( SEED, 'b' );
	const preview = editor.canvas.locator(
		`.wp-block-query ${ TITLES }:visible`
	);

	// What "Change design" leaves: the variation's name, with a pattern's query.
	await admin.editPost( program );
	await editor.setContent(
		`<!-- wp:query {"namespace":"symlinks/section","query":{"perPage":9,"postType":"page","order":"asc","orderBy":"title","inherit":false}} -->
		<div class="wp-block-query"><!-- wp:post-template --><!-- wp:post-title /--><!-- /wp:post-template --></div><!-- /wp:query -->`
	);
	await expect( preview ).toHaveText( [ 'Finance', 'Handbook', 'Law' ] );

	await php(
		`delete_post_meta( get_page_by_path( 'law-b', OBJECT, 'course' )->ID, 'symlinks' );`
	);
	await page.evaluate( () =>
		window.wp.hooks.doAction( 'symlinks.sectionChanged' )
	);
	await expect( preview ).toHaveText( [ 'Finance', 'Handbook' ] );
} );
