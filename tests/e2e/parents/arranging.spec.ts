import type { Locator, Page } from '@playwright/test';
import { CLASSIC_EDITOR, CLOSE_PANELS, expect, test } from '../editor/panel';

test.use( { role: 'editor', viewport: { width: 1280, height: 1400 } } );

const LINK_COURSES = `foreach ( range( 1, $args['count'] ) as $n ) {
	wp_insert_post( array(
		'post_type'   => 'course',
		'post_status' => 'publish',
		'post_title'  => "{$args['name']} $n",
		'meta_input'  => array( 'symlinks' => array( array( 'type' => 'parent', 'parent' => $args['parent'] ) ) ),
	) );
}`;

// The numbers in the titles of the section's posts, as a theme would list them.
const READ_SECTION = `$posts = get_posts( array( 'symlink_parent' => $args, 'post_type' => 'course', 'orderby' => 'symlink_order', 'numberposts' => -1 ) );
return implode( ' ', preg_replace( '/\\D/', '', array_column( $posts, 'post_title' ) ) );`;

async function expectRows( list: Locator, numbers: string ) {
	await expect( list.locator( '.symlinks-linked__post a' ) ).toHaveText(
		numbers.split( ' ' ).map( ( number ) => new RegExp( ` ${ number }$` ) )
	);
	await expect( list.getByRole( 'list' ) ).toHaveAttribute(
		'aria-busy',
		'false'
	);
}

// Whether the block editor's panel is open is a preference, which outlasts a test. The classic box is open already.
async function setPanelOpen( page: Page, isOpen: boolean ) {
	const panel = page.locator( '.symlinks-linked-panel' );

	await expect(
		panel.or( page.locator( '#symlinks-linked-here-box' ) )
	).toBeVisible();
	for ( const toggle of await panel
		.getByRole( 'button', { name: /^Linked here/, expanded: ! isOpen } )
		.all() ) {
		await toggle.click();
	}
}

// The browser sends `dragover` only while the mouse moves.
async function holdOver( page: Page, target: Locator ) {
	const box = ( await target.boundingBox() )!;

	for ( const offset of [ 8, 10, 12 ] ) {
		await page.mouse.move( box.x + offset, box.y + box.height / 2 );
	}
}

test( 'by keyboard, across pages; an open editor keeps the order when it saves', async ( {
	page,
	panel,
	php,
	createPost,
} ) => {
	const parent = await createPost( 'Chemistry' );
	await php( LINK_COURSES, { parent, name: 'Lab', count: 12 } );
	await php( CLOSE_PANELS );
	await panel.visit( parent );

	const list = page.locator( '.symlinks-linked-panel' );
	const toggle = list.getByRole( 'button', { name: /^Linked here/ } );
	const handle = list.getByRole( 'button', { name: 'Move Lab 9' } );
	await toggle.press( 'Enter' );

	// Any edit of meta makes the editor hold a copy of all of it, the order included.
	await panel.addPath( 'chem' );

	await handle.press( 'ArrowDown' );
	await page.keyboard.press( 'ArrowDown' );
	await expectRows( list, '9 12' );
	await expect( handle ).toBeFocused();
	await expect( page.locator( '#a11y-speak-polite' ) ).toContainText(
		'“Lab 9” moved to position 11 of 12.'
	);

	await page.keyboard.press( 'Home' );
	await expectRows( list, '9 1 2 3 4 5 6 7 8 10' );
	await expect( handle ).toBeFocused();

	await page.keyboard.press( 'Enter' );
	await page.getByRole( 'menuitem', { name: 'Move down' } ).press( 'Enter' );
	await expectRows( list, '1 9 2 3 4 5 6 7 8 10' );
	await expect( handle ).toBeFocused();
	await panel.expectAccessible( '.symlinks-linked-panel' );
	await page.screenshot( { path: test.info().outputPath( 'panel.png' ) } );

	await panel.save();
	expect( await php( READ_SECTION, parent ) ).toBe(
		'1 9 2 3 4 5 6 7 8 10 11 12'
	);

	await list.getByRole( 'button', { name: 'Sort' } ).press( 'Enter' );
	await page
		.getByRole( 'menuitem', { name: 'By title, Z to A' } )
		.press( 'Enter' );
	await expectRows( list, '12 11 10 9 8 7 6 5 4 3' );
	await list.getByRole( 'button', { name: 'Undo' } ).press( 'Enter' );
	await expectRows( list, '1 9 2 3 4 5 6 7 8 10' );
	expect( await panel.isDirty() ).toBe( false );

	// The preference outlasts the test.
	await toggle.click();
} );

for ( const [ editor, plugin ] of Object.entries( {
	block: '',
	classic: CLASSIC_EDITOR,
} ) ) {
	test( `by dragging, across pages, in the ${ editor } editor`, async ( {
		page,
		panel,
		php,
		createPost,
		muPlugin,
	} ) => {
		const parent = await createPost( `Physics ${ editor }` );
		await php( LINK_COURSES, { parent, name: 'Wave', count: 12 } );
		muPlugin( plugin );
		await panel.visit( parent );
		await setPanelOpen( page, true );

		const list = page.locator( '.symlinks-linked' );
		const handle = ( number: number ) =>
			list.getByRole( 'button', {
				name: `Move Wave ${ number }`,
				exact: true,
			} );
		const pickUp = async ( number: number ) => {
			await list.getByLabel( 'Next page' ).scrollIntoViewIfNeeded();
			await handle( number ).hover();
			await page.mouse.down();
		};

		await pickUp( 5 );
		await holdOver( page, handle( 2 ) );
		await expect( list.locator( '[data-drop=before]' ) ).toContainText(
			'Wave 2'
		);
		await page.screenshot( {
			path: test.info().outputPath( 'dragging.png' ),
		} );
		await page.mouse.up();
		await expectRows( list, '1 5 2 3 4 6 7 8 9 10' );

		// Meanwhile, in another tab, the last course is moved to the top of the second page.
		await php(
			`$order = get_post_meta( $args, 'symlinks_order', true );
			array_splice( $order, 10, 0, array_pop( $order ) );
			update_post_meta( $args, 'symlinks_order', $order );`,
			parent
		);

		await pickUp( 3 );
		await expect( async () => {
			await holdOver( page, list.getByLabel( 'Next page' ) );
			await expect( handle( 12 ) ).toBeVisible( { timeout: 300 } );
		} ).toPass();
		await holdOver( page, handle( 12 ) );
		await page.mouse.up();
		await expectRows( list, '3 11' );

		expect( await php( READ_SECTION, parent ) ).toBe(
			'1 5 2 4 6 7 8 9 10 12 3 11'
		);

		await setPanelOpen( page, false );
	} );
}
