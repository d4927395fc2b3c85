import type { Page } from '@playwright/test';
import { expect, test } from './editor/panel';

const PARENT = '.wp-block-symlinks-parent';
const TITLES = '.wp-block-query .wp-block-post-title:visible';
const INSPECTOR = '.block-editor-block-inspector';
const COURSE = { post_type: 'course' };

const under = ( ...parents: number[] ) =>
	parents.map( ( parent ) => ( { type: 'parent', parent } ) );

const countBlocks = ( page: Page ) =>
	page.evaluate( () =>
		window.wp.data.select( 'core/block-editor' ).getGlobalBlockCount()
	);

async function insert( page: Page, search: string, name: string ) {
	const inserter = page.getByRole( 'button', {
		name: 'Block Inserter',
		exact: true,
	} );

	await inserter.press( 'Enter' );
	await page.getByRole( 'searchbox', { name: 'Search' } ).fill( search );

	// The search is debounced, and a key is lost if the results are redrawn just then.
	const before = await countBlocks( page );
	await expect( async () => {
		await page
			.getByRole( 'option', { name, exact: true } )
			.press( 'Enter' );
		await expect
			.poll( () => countBlocks( page ), { timeout: 5000 } )
			.toBeGreaterThan( before );
	} ).toPass();
	await inserter.press( 'Enter' );
}

function screenshot( page: Page, name: string ) {
	return page.screenshot( {
		path: test.info().outputPath( `${ name }.png` ),
	} );
}

test( 'the Parent block previews a real parent, and is limited to one by keyboard', async ( {
	createPost,
	editor,
	page,
	panel,
} ) => {
	const sailing = await createPost( 'Sailing school', null, {
		post_excerpt: 'Learn to sail.',
	} );
	const rowing = await createPost( 'Rowing school', null, {
		post_excerpt: 'Learn to row.',
	} );
	const course = await createPost(
		'Tides',
		under( sailing, rowing ),
		COURSE
	);
	const preview = editor.canvas.locator( PARENT );

	await panel.visit( course );
	await insert( page, 'parent', 'Parent' );
	await expect( preview ).toHaveText( /Sailing school.*Learn to sail/ );
	await expect(
		preview.locator( 'h2[contenteditable=true], h2 [contenteditable=true]' )
	).toHaveCount( 0 );

	await editor.selectBlocks( preview );
	await page
		.getByRole( 'tab', { name: 'Block', exact: true } )
		.press( 'Enter' );
	const field = page.getByRole( 'combobox', {
		name: 'Only under these parents',
	} );
	await field.pressSequentially( 'rowing' );
	await expect(
		page.getByRole( 'option', { name: /Rowing school/ } )
	).toBeVisible();
	await field.press( 'ArrowDown' );
	await field.press( 'Enter' );
	await expect( preview ).toHaveText( /Rowing school.*Learn to row/ );
	await panel.expectAccessible(
		`${ INSPECTOR } .components-panel__body:has([role=combobox])`
	);
	await screenshot( page, 'editor' );
	await panel.save();

	await page.goto( 'rowing-school/tides/' );
	await expect( page.locator( PARENT ) ).toHaveText(
		/Rowing school.*Learn to row/s
	);
	await expect( page.locator( 'h1' ) ).toHaveText( 'Tides' );
	await panel.expectAccessible( PARENT );
	await screenshot( page, 'page' );

	await page.goto( 'sailing-school/tides/' );
	await expect( page.locator( 'h1' ) ).toHaveText( 'Tides' );
	await expect( page.locator( PARENT ) ).toHaveCount( 0 );
} );

test.describe( 'an author', () => {
	test.use( { role: 'author' } );

	test( 'previews a parent and a section that they may not edit', async ( {
		createPost,
		editor,
		panel,
		php,
	} ) => {
		const parent = await createPost( 'Diving school', null, {
			post_excerpt: 'Learn to dive.',
		} );
		await createPost( 'Masks', under( parent ), COURSE );
		const course = await createPost( 'Pressure', under( parent ), {
			...COURSE,
			post_author: await php( "return username_exists( 'author' );" ),
			post_content:
				'<!-- wp:symlinks/parent --><!-- wp:post-title /--><!-- wp:post-excerpt /--><!-- /wp:symlinks/parent --><!-- wp:pattern {"slug":"symlinks/section-list"} /-->',
		} );

		await panel.visit( course );

		await expect( editor.canvas.locator( PARENT ) ).toHaveText(
			/Diving school.*Learn to dive/
		);
		await expect( editor.canvas.locator( TITLES ) ).toHaveText( [
			'Masks',
			'Pressure',
		] );
		expect( await panel.isDirty() ).toBe( false );
	} );
} );

test( 'a template previews the Parent block and the navigation pattern, whose blocks are valid', async ( {
	admin,
	createPost,
	editor,
	page,
	requestUtils,
} ) => {
	const parent = await createPost( 'Surf school' );
	await createPost( 'Waves', under( parent ), COURSE );
	const template = await requestUtils.createTemplate( 'wp_template', {
		slug: `single-course-under-${ parent }`,
		title: 'Surf courses',
		content:
			'<!-- wp:symlinks/parent --><!-- wp:post-title /--><!-- /wp:symlinks/parent --><!-- wp:pattern {"slug":"symlinks/section-navigation"} /-->',
	} );

	await admin.visitSiteEditor( {
		postId: template.id,
		postType: 'wp_template',
		canvas: 'edit',
	} );

	await expect( editor.canvas.locator( PARENT ) ).toHaveText( 'Surf school' );
	await expect(
		editor.canvas.locator( '.wp-block-query:has(.wp-block-post-title)' )
	).toHaveText( [ /^Pages/, /^In this section/ ] );
	await expect(
		editor.canvas.locator( '.block-editor-warning' )
	).toHaveCount( 0 );
	await screenshot( page, 'template' );

	await page.goto( 'surf-school/waves/' );
	await expect( page.locator( PARENT ) ).toHaveText( 'Surf school' );
	await expect( page.locator( TITLES ) ).toHaveText( [ 'Waves' ] );
} );

test( 'the patterns list the section in its order, without private posts, and the child pages', async ( {
	createPost,
	editor,
	page,
	panel,
	php,
} ) => {
	const parent = await createPost( 'Kite school' );
	await createPost( 'Knots', under( parent ), COURSE );
	await createPost( 'Secrets', under( parent ), {
		...COURSE,
		post_status: 'private',
	} );
	const wind = await createPost( 'Wind', under( parent ), COURSE );
	await createPost( 'Prices', null, { post_parent: parent } );
	await php(
		"update_post_meta( $args[0], 'symlinks_order', array( $args[1] ) );",
		[ parent, wind ]
	);
	const preview = editor.canvas.locator( TITLES );

	await panel.visit( parent );
	await insert( page, 'section list', 'Section list' );
	await expect( preview ).toHaveText( [ 'Wind', 'Knots' ] );
	await screenshot( page, 'inserted' );

	await editor.setContent( '' );
	await insert( page, 'symlink', 'Symlink Section' );
	await page
		.getByRole( 'tab', { name: 'Block', exact: true } )
		.press( 'Enter' );
	const order = page.getByRole( 'combobox', { name: 'Order by' } );
	await expect( order ).toHaveValue( 'symlink_order/asc' );
	await order.press( 'A' );
	await expect( preview ).toHaveText( [ 'Knots', 'Wind' ] );
	await panel.expectAccessible(
		`${ INSPECTOR } .components-panel__body:has(select)`
	);
	await screenshot( page, 'editor' );

	await editor.setContent( '' );
	await insert( page, 'child pages', 'Child pages' );
	await expect( preview ).toHaveText( [ 'Prices' ] );
	await panel.save();

	await page.goto( 'kite-school/' );
	await expect( page.locator( TITLES ) ).toHaveText( [ 'Prices' ] );
	await panel.expectAccessible( 'main' );
} );
