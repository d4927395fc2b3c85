import { CLASSIC_EDITOR, expect, slug, test } from './panel';

test.use( { role: 'editor' } );

test( 'a user who fails the meta check reads the list in both editors, and saves the post', async ( {
	page,
	panel,
	createPost,
	muPlugin,
	storedSymlinks,
	php,
} ) => {
	const parent = await createPost( 'Registry' );
	const entries = [ slug( 'Locked-Path/' ), { type: 'parent', parent } ];
	const id = await createPost( 'Guarded', entries );
	const stored = ( field: string ) =>
		php( 'return get_post( $args[0] )->{$args[1]};', [ id, field ] );
	const expectReadOnly = async () => {
		await expect( panel.rows ).toHaveText( [
			'/locked-path/Live',
			'/registry/guarded/Live under Registry',
		] );
		await expect( panel.list ).toContainText( 'not allowed' );
		await expect(
			panel.list.getByRole( 'button', {
				name: /(Add|Edit|Remove) symlink/,
			} )
		).toHaveCount( 0 );
		await panel.expectAccessible( '.symlinks-list' );
	};
	muPlugin( "add_filter( 'auth_post_meta_symlinks', '__return_false' );" );

	await panel.visit( id );
	await expectReadOnly();
	// With a change to any meta, the editor sends the list too.
	await page.evaluate( () =>
		window.wp.data
			.dispatch( 'core/editor' )
			.editPost( { meta: { footnotes: '[]' } } )
	);
	await panel.save();
	expect( await stored( 'footnotes' ) ).toBe( '[]' );

	muPlugin( CLASSIC_EDITOR );
	await panel.visit( id );
	await expectReadOnly();
	await page.locator( '#title' ).fill( 'Still guarded' );
	await panel.saveClassic();
	expect( await stored( 'post_title' ) ).toBe( 'Still guarded' );
	expect( await storedSymlinks( id ) ).toEqual( entries );
} );
