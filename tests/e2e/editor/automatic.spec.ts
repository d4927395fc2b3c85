import { CLASSIC_EDITOR, expect, test } from './panel';

test.afterEach( ( { php } ) =>
	php(
		"update_option( 'symlinks_taxonomies', array() ); update_option( 'symlinks_parent_fields', array() );"
	)
);

test( 'URLs are switched on under Settings > Permalinks, and editors see where each comes from', async ( {
	page,
	panel,
	createPost,
	php,
	muPlugin,
} ) => {
	const id = await createPost( 'Teapot', null, {
		post_type: 'post',
		post_category: [
			await php( "return wp_create_category( 'Presents' );" ),
		],
		meta_input: { shops: [ await createPost( 'Corner shop' ) ] },
	} );
	const section = page.locator( '.symlinks-settings' );
	const saveSettings = async ( field: string ) => {
		await section.getByLabel( 'Add a field' ).fill( field );
		await page.getByRole( 'button', { name: 'Save Changes' } ).click();
	};

	await page.goto( 'wp-admin/options-permalink.php' );
	await section.getByLabel( 'Categories' ).check();
	await saveSettings( 'shopz' );
	await expect( page.locator( '.notice-error:visible' ) ).toContainText(
		'“shopz” was not added'
	);
	await saveSettings( 'shops' );
	await expect(
		section.getByRole( 'checkbox', { name: 'shops' } )
	).toBeChecked();
	await expect( section.getByLabel( 'Categories' ) ).toBeChecked();
	await panel.expectAccessible( '.symlinks-settings' );

	for ( const setUp of [ '', CLASSIC_EDITOR ] ) {
		muPlugin( setUp );
		await panel.visit( id );
		await expect( panel.rows ).toHaveText( [
			'/corner-shop/teapot/LiveFrom the field “shops”',
			'/category/presents/teapot/LiveCategory: Presents',
		] );
		await expect(
			panel.list.getByLabel( /(Edit|Remove) symlink/ )
		).toHaveCount( 0 );
		await panel.expectAccessible( '.symlinks-list' );
	}

	await page.goto( '/category/presents/teapot/' );
	const menu = page.locator( '#wp-admin-bar-symlinks' );
	await menu.hover();
	await expect( menu.getByRole( 'menuitem' ) ).toHaveText( [
		'Symlinks (2)',
		'/teapot/ Permalink',
		'/corner-shop/teapot/ From the field “shops”',
		'/category/presents/teapot/ Category: Presents (current URL)',
		'Edit symlinks',
	] );
} );

test( 'the URL of a field that a meta box saves is listed after the save', async ( {
	panel,
	createPost,
	php,
	muPlugin,
} ) => {
	const stall = await createPost( 'Market stall' );
	await php( "update_option( 'symlinks_parent_fields', array( 'stall' ) );" );
	muPlugin( `add_action( 'add_meta_boxes', fn() => add_meta_box( 'stall', 'Stall', fn() => print '<input name="stall" value="${ stall }">', 'page', 'side' ) );
		add_action( 'save_post_page', fn( $id ) => isset( $_POST['stall'] ) && update_post_meta( $id, 'stall', $_POST['stall'] ) );` );
	await panel.visit( await createPost( 'Kettle' ) );

	await panel.save();

	await expect( panel.rows ).toHaveText( [
		'/market-stall/kettle/LiveFrom the field “stall”',
	] );
} );
