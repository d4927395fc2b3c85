import { readFileSync } from 'node:fs';
import type { Locator } from '@playwright/test';
import { CLOSE_PANELS, expect, test } from './editor/panel';

const TITLES = '.wp-block-query .wp-block-post-title:visible';
const COURSE = { post_type: 'course' };

// The theme's own templates, and closed panels. The other tests expect these too.
const RESET = `foreach ( get_posts( array( 'post_type' => array( 'wp_template', 'wp_template_part' ), 'numberposts' => -1, 'fields' => 'ids' ) ) as $id ) {
	wp_delete_post( $id, true );
}
${ CLOSE_PANELS }`;

test.beforeEach( ( { php } ) => php( RESET ) );

test.afterEach( async ( { page, php } ) => {
	await page.goto( 'about:blank' );
	await php( RESET );
} );

test( 'the walk-through builds a section on the stock theme, in as many clicks as it says', async ( {
	createPost,
	editor,
	page,
	panel,
	php,
} ) => {
	test.slow();

	const program = await createPost( 'Executive MBA', null, {
		post_content:
			'<!-- wp:paragraph --><p>Two years, on weekends.</p><!-- /wp:paragraph -->',
	} );
	const courses = [ 'Corporate finance', 'Business law', 'Operations' ];
	for ( const title of courses ) {
		await createPost( title, null, COURSE );
	}
	const handbook = await createPost( 'Student guide' );
	await createPost( 'Resits', null, { post_parent: handbook } );
	await createPost( 'Tuition', null, { post_parent: handbook } );
	const members = [ ...courses, 'Student guide' ];

	expect( await php( 'return get_stylesheet();' ) ).toBe(
		'twentytwentyfive'
	);

	// The steps use the keyboard only to type search words, so that no click is left uncounted.
	let clicks = 0;
	const click = async ( target: Locator ) => {
		await target.click();
		clicks++;
	};
	const button = ( name: string | RegExp ) =>
		page.getByRole( 'button', { name, exact: true } );
	const search = async ( field: Locator, words: string ) => {
		await expect( field ).toBeFocused();
		await page.keyboard.type( words );
	};
	const insertPattern = async ( name: string ) => {
		await click( button( 'Block Inserter' ) );
		await click( page.getByRole( 'searchbox', { name: 'Search' } ) );
		await search( page.getByRole( 'searchbox', { name: 'Search' } ), name );
		await click(
			page
				.getByRole( 'listbox', { name: /patterns/i } )
				.getByRole( 'option', { name, exact: true } )
		);
	};
	const save = async () => {
		await click(
			page
				.getByRole( 'region', { name: 'Editor top bar' } )
				.getByRole( 'button', { name: 'Save', exact: true } )
		);
		await expect( page.getByTestId( 'snackbar' ).last() ).toContainText(
			'updated'
		);
	};
	const screenshot = ( name: string ) =>
		page.screenshot( {
			path: test.info().outputPath( `${ name }.png` ),
			fullPage: true,
		} );

	await page.goto( `wp-admin/post.php?post=${ program }&action=edit` );

	await test.step( 'link the courses and the handbook', async () => {
		await click( button( 'Linked here' ) );
		await click( button( 'Link posts' ) );
		const dialog = page.getByRole( 'dialog', { name: 'Link posts here' } );
		for ( const title of members ) {
			await click( dialog.getByLabel( title, { exact: true } ) );
		}
		await click( dialog.getByLabel( 'Include child pages' ) );
		await screenshot( 'dialog' );
		await click( button( 'Link 4 posts' ) );
		await expect( page.locator( '.symlinks-stop-warning' ) ).toContainText(
			'6 URLs'
		);
		await expect( button( 'Linked here (4)' ) ).toBeVisible();
		await screenshot( 'linked' );
	} );

	await test.step( 'list them on the program', async () => {
		await insertPattern( 'Section list' );
		await expect( editor.canvas.locator( TITLES ) ).toHaveText( members );
		await save();
	} );

	await test.step( 'add the navigation to the footer', async () => {
		await click( page.locator( '.editor-document-bar__command' ) );
		await search(
			page.getByRole( 'dialog' ).getByRole( 'combobox' ),
			'Footer'
		);
		await click( page.getByRole( 'option', { name: /^Footer( Edit)?$/ } ) );
		await expect( editor.canvas.getByText( 'Designed with' ) ).toBeVisible(
			{ timeout: 60_000 }
		);
		await insertPattern( 'Section navigation' );
		await screenshot( 'inserted' );
		await click( button( 'Move up' ) );
		await save();
	} );

	const manual = readFileSync( 'docs/build-a-section.md', 'utf8' );
	expect( clicks ).toBeLessThanOrEqual( 20 );
	expect( manual ).toContain( `It takes ${ clicks } clicks` );

	await test.step( 'a visitor stays in the section', async () => {
		const follow = async ( name: string, path: string ) => {
			await page
				.getByRole( 'link', { name } )
				.and(
					page.locator(
						':not(nav.wp-block-navigation a, .wp-block-post-navigation-link a)'
					)
				)
				.click();
			await expect( page ).toHaveURL( path );
		};

		await page.goto( 'about:blank' );
		await page.context().clearCookies();
		await page.goto( 'executive-mba/' );
		await expect( page.locator( TITLES ) ).toHaveText( members );
		await panel.expectAccessible( 'main' );
		await screenshot( 'program' );

		await follow( 'Business law', 'executive-mba/business-law/' );
		await expect( page.locator( 'a[rel=next]' ) ).toHaveText(
			/Operations/
		);
		await screenshot( 'course' );
		await follow( 'Executive MBA', 'executive-mba/' );
		await follow( 'Student guide', 'executive-mba/student-guide/' );
		await screenshot( 'handbook' );
		await follow( 'Resits', 'executive-mba/student-guide/resits/' );
		await expect(
			page.locator( '.wp-block-symlinks-parent-link' )
		).toHaveText( 'Student guide' );

		await page.goto( 'courses/business-law/' );
		await expect( page.getByRole( 'contentinfo' ) ).toContainText(
			'Designed with'
		);
		await expect( page.getByRole( 'contentinfo' ) ).not.toContainText(
			/Executive MBA|In this section/
		);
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
