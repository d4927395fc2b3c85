import AxeBuilder from '@axe-core/playwright';
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from '../fixtures';

test.use( { role: 'editor' } );

const SCREEN = '/wp-admin/tools.php?page=symlinks';

/** Makes a course with 25 live symlinks and a taken one, and returns the word that they all contain. */
async function makeCourse( php ) {
	const word = `w${ Date.now() }`;
	await php(
		`$id = wp_insert_post( array( 'post_type' => 'course', 'post_status' => 'publish', 'post_title' => "Course $args" ) );
		$slugs = array_merge( array_map( fn( $n ) => sprintf( "$args/%02d", $n ), range( 1, 25 ) ), array( 'sample-page' ) );
		update_post_meta( $id, 'symlinks', array_map( fn( $slug ) => array( 'type' => 'slug', 'slug' => $slug ), $slugs ) );`,
		word
	);
	return word;
}

test( 'an editor searches, sorts, pages and filters', async ( {
	page,
	php,
} ) => {
	const word = await makeCourse( php );
	const paths = page.locator( '#the-list .column-url > strong' );

	await page.goto( '/wp-admin/tools.php' );
	await page.locator( '#adminmenu' ).getByText( 'Symlinks' ).click();
	await page
		.getByRole( 'searchbox', { name: 'Search Symlinks' } )
		.fill( word );
	await page.keyboard.press( 'Enter' );
	await expect( page ).toHaveURL( new RegExp( `[?&]s=${ word }` ) );
	await expect( page.getByText( '26 items' ).first() ).toBeVisible();

	await page.locator( 'thead .column-url a' ).click();
	await expect( page ).toHaveURL( /orderby=url/ );
	await page.getByRole( 'link', { name: 'Next page' } ).first().click();
	await expect( paths.last() ).toHaveText( `/${ word }/25/` );
	await expect( paths ).toHaveCount( 6 );

	await page.getByLabel( 'Filter by post type' ).selectOption( 'course' );
	await page.getByRole( 'button', { name: 'Filter' } ).click();
	await expect( page ).toHaveURL( /of_type=course/ );
	await expect( paths.first() ).toHaveText( '/sample-page/' );

	const { violations } = await new AxeBuilder( { page } )
		.include( '#the-list' )
		.analyze();
	expect( violations ).toEqual( [] );

	await page.getByRole( 'link', { name: /^Taken \(/ } ).click();
	await expect( page.getByRole( 'row', { name: word } ) ).toContainText(
		'Used by the page Sample Page'
	);
} );

test( 'a visit shows in the list, and takes its symlink out of the unvisited view', async ( {
	page,
	php,
} ) => {
	const word = await makeCourse( php );
	const paths = page.locator( '#the-list .column-url > strong' );
	await page.request.get( `/${ word }/07/` );

	await page.goto( SCREEN );
	await page.getByRole( 'link', { name: 'No visit for 90 days' } ).click();
	await expect( page.getByText( 'less than 90 days ago' ) ).toBeVisible();
	await page
		.getByRole( 'searchbox', { name: 'Search Symlinks' } )
		.fill( word );
	await page.keyboard.press( 'Enter' );
	await expect( page.getByText( '25 items' ).first() ).toBeVisible();

	await page.goto( `${ SCREEN }&s=${ word }` );
	await page.locator( 'thead .column-last_visit a' ).click();
	await expect( paths.first() ).toHaveText( `/${ word }/07/` );
	await expect( page.locator( '#the-list time' ) ).toHaveCount( 1 );
} );

test( 'screen options keep the page length and the columns', async ( {
	page,
	php,
} ) => {
	await page.goto( `${ SCREEN }&s=${ await makeCourse( php ) }` );

	try {
		await page.getByRole( 'button', { name: 'Screen Options' } ).click();
		await Promise.all( [
			page.waitForResponse(
				( response ) =>
					!! response
						.request()
						.postData()
						?.includes( 'hidden-columns' )
			),
			page
				.getByRole( 'checkbox', { name: 'Parent', exact: true } )
				.uncheck(),
		] );
		await page.getByLabel( 'Number of items per page' ).fill( '3' );
		await page.locator( '#screen-options-apply' ).click();

		await expect( page.locator( '#the-list tr' ) ).toHaveCount( 3 );
		await expect( page.locator( 'thead .column-parent' ) ).toBeHidden();
	} finally {
		await php(
			`delete_metadata( 'user', 0, 'symlinks_per_page', '', true );
			delete_metadata( 'user', 0, 'managetools_page_symlinkscolumnshidden', '', true );`
		);
	}
} );

test( 'a row leads to its URL and its editor, and is removed after asking', async ( {
	page,
	php,
} ) => {
	const word = await makeCourse( php );
	await page.goto( `${ SCREEN }&s=${ word }/01` );
	const row = page.locator( '#the-list tr' );

	await row.hover();
	await expect( row.getByRole( 'link', { name: /^View/ } ) ).toHaveAttribute(
		'href',
		new RegExp( `/${ word }/01/$` )
	);
	await expect( row.getByRole( 'link', { name: /^Edit/ } ) ).toHaveAttribute(
		'href',
		/action=edit#symlinks$/
	);
	await row.getByRole( 'link', { name: /^Remove/ } ).click();
	await page.getByRole( 'button', { name: 'Remove 1 symlink' } ).click();

	await expect( page.getByText( '1 symlink removed.' ) ).toBeVisible();
	await expect( page.getByText( 'No symlinks found.' ) ).toBeVisible();
	expect( ( await page.request.get( `/${ word }/01/` ) ).status() ).toBe(
		404
	);
} );

test( 'bulk remove asks first, and can be cancelled', async ( {
	page,
	php,
} ) => {
	const word = await makeCourse( php );
	await page.goto( `${ SCREEN }&s=${ word }` );
	const askToRemovePage = async () => {
		await page.locator( '#cb-select-all-1' ).check();
		await page
			.locator( '#bulk-action-selector-bottom' )
			.selectOption( 'Remove' );
		await page.locator( '#doaction2' ).click();
		await expect( page.locator( '.ul-disc li' ) ).toHaveCount( 20 );
	};

	await askToRemovePage();
	// On a slow line, the list is back before the script behind "Select All".
	await page.route( /\/common(\.min)?\.js/, async ( route ) => {
		await sleep( 2000 );
		await route.continue();
	} );
	await page.getByRole( 'link', { name: 'Cancel' } ).click();
	await expect( page.getByText( '26 items' ).first() ).toBeVisible();

	await askToRemovePage();
	await page.getByRole( 'button', { name: 'Remove 20 symlinks' } ).click();
	await expect( page.getByText( '20 symlinks removed.' ) ).toBeVisible();
	await expect( page.locator( '#the-list tr' ) ).toHaveCount( 6 );
} );

test( 'removing the rows of the last page still shows the notice', async ( {
	page,
	php,
} ) => {
	await page.goto( `${ SCREEN }&s=${ await makeCourse( php ) }&paged=2` );
	await page.locator( '#cb-select-all-1' ).check();
	await page.locator( '#bulk-action-selector-top' ).selectOption( 'Remove' );
	await page.locator( '#doaction' ).click();
	await page.getByRole( 'button', { name: 'Remove 6 symlinks' } ).click();

	await expect( page.getByText( '6 symlinks removed.' ) ).toBeVisible();
	await expect( page.locator( '#the-list tr' ) ).toHaveCount( 20 );
} );

test( 'Export downloads the symlinks', async ( { page, php } ) => {
	const word = await makeCourse( php );
	await page.goto( SCREEN );

	const [ download ] = await Promise.all( [
		page.waitForEvent( 'download' ),
		page
			.locator( '.wrap' )
			.getByRole( 'link', { name: 'Export', exact: true } )
			.click(),
	] );

	expect( download.suggestedFilename() ).toMatch( /^symlinks-[\d-]+\.csv$/ );
	expect( fs.readFileSync( await download.path(), 'utf8' ) ).toContain(
		`/courses/course-${ word }/,slug,${ word }/25,`
	);
} );

test.describe( 'as an administrator', () => {
	test.use( { role: 'administrator' } );

	test( 'Site Health leads to the blocked symlinks', async ( {
		page,
		php,
		muPlugin,
	} ) => {
		// Core's own tests would call on other hosts.
		muPlugin(
			`add_filter( 'site_status_tests', fn( $tests ) => array( 'direct' => array(), 'async' => array() ), 5 );`
		);
		const word = await makeCourse( php );

		await page.goto( '/wp-admin/site-health.php' );
		await page
			.getByRole( 'button', { name: /symlinks? (is|are) blocked/ } )
			.click();
		await page.getByRole( 'link', { name: /whose URL is taken/ } ).click();

		await expect( page.getByRole( 'row', { name: word } ) ).toBeVisible();
	} );
} );
