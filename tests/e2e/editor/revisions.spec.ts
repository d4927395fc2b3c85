import { expect, slug, test } from './panel';

const paragraph = ( text: string ) =>
	`<!-- wp:paragraph -->\n<p>${ text }</p>\n<!-- /wp:paragraph -->`;

// The newest WordPress restores inside the editor, and the oldest on revision.php.
const RESTORE = /^Restore( This (Revision|Autosave))?$/;

for ( const [ editor, visit ] of [
	[ 'post', 'visit' ],
	[ 'site', 'visitInSiteEditor' ],
] as const ) {
	for ( const kind of [ 'revision', 'autosave' ] ) {
		test( `restoring the ${ kind } in the ${ editor } editor keeps the symlinks and the order`, async ( {
			page,
			panel,
			createPost,
			php,
		} ) => {
			const entries = [ slug( `${ editor }-${ kind }-survivor` ) ];
			const id = await createPost(
				`Restored ${ editor } ${ kind }`,
				null,
				{
					post_content: paragraph( 'Present' ),
					post_date: '2020-01-01 10:00:00',
				}
			);
			await php(
				`list( $id, $kind, $content, $entries ) = $args;
				wp_set_current_user( 1 );
				_wp_put_post_revision( get_post( $id ) );
				_wp_put_post_revision( array( 'post_content' => $content, 'post_modified' => '2021-01-01 10:00:00', 'post_modified_gmt' => '2021-01-01 10:00:00' ) + get_post( $id, ARRAY_A ), 'autosave' === $kind );
				if ( 'autosave' === $kind ) {
					_wp_put_post_revision( get_post( $id ) );
				}
				update_post_meta( $id, 'symlinks', $entries );
				update_post_meta( $id, 'symlinks_order', array( 2, 1 ) );`,
				[ id, kind, paragraph( 'Restored' ), entries ]
			);
			const stored = () =>
				php(
					'$post = get_post( $args ); return array( $post->post_content, $post->symlinks, $post->symlinks_order );',
					id
				);

			await panel[ visit ]( id );
			await expect( panel.rows ).toContainText( 'survivor' );
			await page
				.locator(
					editor === 'post' && kind === 'autosave'
						? '.components-notice :text("View the autosave")'
						: '.editor-private-post-last-revision__button'
				)
				.click();
			await page.getByRole( 'button', { name: RESTORE } ).click();

			await expect
				.poll( stored )
				.toEqual( [ paragraph( 'Restored' ), entries, [ 2, 1 ] ] );
			expect(
				(
					await page.request.head( `${ entries[ 0 ].slug }/` )
				).status()
			).toBe( 200 );
		} );
	}
}

for ( const type of [ 'post', 'course' ] ) {
	test( `an autosave of a draft ${ type } keeps the list, and what was typed into it`, async ( {
		page,
		panel,
		createPost,
		storedSymlinks,
		storeSymlinks,
	} ) => {
		const [ first, typed, foreign ] = [ 'first', 'typed', 'foreign' ].map(
			( name ) => slug( `${ type }-${ name }` )
		);
		const id = await createPost( `Autosaved ${ type }`, [ first ], {
			post_type: type,
			post_status: 'draft',
		} );
		const autosave = async ( title: string ) => {
			await panel.editPost( { title } );
			await page.evaluate( () =>
				window.wp.data.dispatch( 'core/editor' ).autosave()
			);
		};
		await panel.visit( id );

		await autosave( 'Once' );
		await expect( panel.rows ).toHaveText( [ /first/ ] );

		await panel.addPath( typed.slug );
		await storeSymlinks( id, [ first, foreign ] );
		await autosave( 'Twice' );
		await expect( panel.row( 'typed' ) ).toBeVisible();
		expect( await storedSymlinks( id ) ).toEqual( [ first, foreign ] );

		await panel.pressInTopBar( 'Save draft' );
		await expect( panel.rows ).toHaveText( [
			/first/,
			/foreign/,
			/typed/,
		] );
		expect( await storedSymlinks( id ) ).toEqual( [
			first,
			foreign,
			typed,
		] );
	} );
}
