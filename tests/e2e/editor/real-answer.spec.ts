import { expect, slug, test } from './panel';

test.use( { role: 'editor' } );

// What a redirect plugin, a hidden login, a web server and a cache do to a request.
const OTHERS = `
	$path = trim( $_SERVER['REQUEST_URI'], '/' );
	if ( in_array( $path, array( 'ruled', 'never-followed' ) ) ) {
		update_option( "requested_$path", 1 );
	}
	if ( str_starts_with( $path, 'ruled' ) ) {
		header( 'Location: /never-followed/', true, 301 );
		exit;
	}
	if ( 'kept.png' === $path ) {
		http_response_code( 404 );
		exit;
	}
	if ( 'back-door' === $path ) {
		exit( '<body class="login">Log in</body>' );
	}
	if ( 'stripped' === $path ) {
		header_register_callback( fn() => header_remove( 'X-Symlink' ) );
	}`;

test( 'after a save, each row says what really answers', async ( {
	panel,
	createPost,
	muPlugin,
	php,
} ) => {
	const removeOthers = muPlugin( OTHERS );
	// The server is asked, since the browser also lists a redirect that it did not follow.
	const wasRequested = ( path: string ) =>
		php( 'return (bool) get_option( "requested_$args" );', path );
	await panel.visit(
		await createPost( 'Truthful', [
			slug( 'reachable' ),
			{ ...slug( 'forwarded' ), redirect: 301 },
			slug( 'kept.png' ),
			slug( 'back-door' ),
			slug( 'stripped' ),
		] )
	);
	await panel.addPath( 'ruled' );
	await expect( panel.row( 'ruled' ) ).toContainText( 'when you save' );
	expect( await wasRequested( 'ruled' ) ).toBe( false );

	await panel.save();
	await expect( panel.rows ).toHaveText( [
		'/reachable/Live',
		'/forwarded/Redirects (301)',
		/Something else answers, with error 404.*ask your host/,
		/Something else answers at this URL.*hidden login/,
		/Could not check.*a cache may have removed/,
		/Something else redirects this URL.*redirect plugin/,
	] );
	expect( await wasRequested( 'ruled' ) ).toBe( true );
	expect( await wasRequested( 'never-followed' ) ).toBe( false );
	await expect( panel.list ).toContainText(
		'3 symlinks do not lead to this post'
	);
	await panel.expectAccessible( '.symlinks-panel' );

	removeOthers();
	await panel.list
		.getByRole( 'button', { name: 'Check again' } )
		.press( 'Enter' );
	await expect( panel.rows ).toHaveText( [
		/Live$/,
		/\(301\)$/,
		/Live$/,
		/Live$/,
		/Live$/,
		/Live$/,
	] );
	await expect( panel.list ).not.toContainText( 'lead to this post' );
} );

test( 'publishing warns of an old slug before, and of a redirect rule after', async ( {
	page,
	panel,
	createPost,
	muPlugin,
	php,
} ) => {
	muPlugin( OTHERS );
	await php(
		"wp_update_post( array( 'ID' => $args, 'post_name' => 'annual-gala' ) );",
		await createPost( 'Gala', null, { post_type: 'post' } )
	);
	const id = await createPost(
		'Usurper',
		[ slug( 'gala' ), slug( 'ruled-too' ) ],
		{ post_status: 'draft' }
	);
	await panel.visit( id );
	await expect( panel.row( '/gala/' ) ).toContainText( 'old URL of “Gala”' );

	await page.getByRole( 'button', { name: 'Publish', exact: true } ).click();
	await expect( page.locator( '.symlinks-pre-publish li' ) ).toHaveText(
		/^\/gala\/.*replaces the redirect/
	);

	await page
		.getByRole( 'region', { name: 'Editor publish' } )
		.getByRole( 'button', { name: 'Publish', exact: true } )
		.click();
	await expect( page.locator( '.symlinks-post-publish li' ) ).toHaveText(
		/^\/ruled-too\/Something else redirects/
	);
	await expect( page.locator( '#a11y-speak-polite' ) ).toContainText(
		'1 symlink does not lead to this post'
	);
	await panel.expectAccessible( '.symlinks-post-publish' );
} );
