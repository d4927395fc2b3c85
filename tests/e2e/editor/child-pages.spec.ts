import { CLASSIC_EDITOR, expect, slug, test } from './panel';

test.use( { role: 'editor' } );

for ( const [ editor, setUp, save ] of [
	[ 'block', '', 'save' ],
	[ 'classic', CLASSIC_EDITOR, 'saveClassic' ],
] as const ) {
	test( `child pages are included by keyboard in the ${ editor } editor`, async ( {
		page,
		panel,
		createPost,
		muPlugin,
		storedSymlinks,
	} ) => {
		muPlugin( setUp );
		const entry = slug( `${ editor }-guide` );
		const id = await createPost( `Manual, ${ editor }`, [ entry ] );
		const child = await createPost( 'Rules', null, { post_parent: id } );
		await panel.visit( id );

		await panel.rows.getByLabel( 'Edit symlink' ).press( 'Enter' );
		await expect( panel.form.getByRole( 'textbox' ) ).toBeFocused();
		await page.keyboard.press( 'Tab' );
		await page.keyboard.press( 'Space' );
		await expect(
			panel.form.getByLabel( 'Include child pages' )
		).toBeChecked();
		await panel.expectAccessible( '.symlinks-popover' );
		await page.keyboard.press( 'Escape' );

		await panel[ save ]();

		await expect( panel.rows ).toHaveText( /LiveIncludes child pages$/ );
		expect( await storedSymlinks( id ) ).toEqual( [
			{ ...entry, children: true },
		] );
		const response = await page.request.head( `${ entry.slug }/rules/` );
		expect( response.headers()[ 'x-symlink' ] ).toBe( String( child ) );
	} );
}
