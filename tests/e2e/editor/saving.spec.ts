import fs from 'node:fs';
import { CLASSIC_EDITOR, expect, slug, test, type Panel } from './panel';

const SAVE_ROUTE = /wp\/v2\/pages\/\d+\?_locale/;
const FOOTNOTE = { meta: { footnotes: '[{"id":"a","content":"A note"}]' } };

async function saveAndLoseAnswer( panel: Panel ) {
	await panel.page.route(
		SAVE_ROUTE,
		async ( route ) => {
			await route.fetch();
			await route.abort();
		},
		{ times: 1 }
	);
	await panel.pressInTopBar( 'Save' );
	await expect(
		panel.page.locator( '.components-notice.is-error' )
	).toContainText( 'Updating failed' );
}

for ( const [ editor, visit ] of [
	[ 'post', 'visit' ],
	[ 'site', 'visitInSiteEditor' ],
] as const ) {
	test( `a stale ${ editor } editor that saves a footnote sends neither the list nor the order`, async ( {
		page,
		panel,
		createPost,
		storeSymlinks,
		php,
	} ) => {
		const entries = [
			slug( `${ editor }-old` ),
			slug( `${ editor }-new` ),
		];
		const id = await createPost(
			`Stale ${ editor }`,
			entries.slice( 0, 1 )
		);
		const stored = () =>
			php(
				'$post = get_post( $args ); return array( $post->footnotes, $post->symlinks, $post->symlinks_order );',
				id
			);
		await panel[ visit ]( id );
		await expect( panel.rows ).toHaveCount( 1 );
		await storeSymlinks( id, entries );
		await php(
			"update_post_meta( $args, 'symlinks_order', array( 2, 1 ) );",
			id
		);

		await panel.editPost( FOOTNOTE );
		const request = page.waitForRequest( SAVE_ROUTE );
		await panel.save();

		expect( ( await request ).postData() ).not.toContain( 'symlinks' );
		expect( await stored() ).toEqual( [
			FOOTNOTE.meta.footnotes,
			entries,
			[ 2, 1 ],
		] );
		await expect( panel.rows ).toHaveText( [ /old\/Live/, /new\/Live/ ] );

		// This brings back all the meta as it was when the tab was opened.
		await panel.pressInTopBar( 'Undo' );
		await panel.save();
		expect( await stored() ).toEqual( [ '', entries, [ 2, 1 ] ] );
	} );
}

for ( const [ editor, setUp, save ] of [
	[ 'block', '', 'save' ],
	[ 'classic', CLASSIC_EDITOR, 'saveClassic' ],
] as const ) {
	test( `the ${ editor } editor merges its changes with somebody else's`, async ( {
		panel,
		createPost,
		muPlugin,
		storedSymlinks,
		storeSymlinks,
	} ) => {
		muPlugin( setUp );
		const entry = ( name: string ) => slug( `${ editor }-${ name }` );
		const id = await createPost(
			`Merged ${ editor }`,
			[ 'kept', 'cut-here', 'cut-there' ].map( entry )
		);
		await panel.visit( id );

		await panel.row( 'cut-here' ).getByLabel( 'Remove symlink' ).dblclick();
		await panel.addPath( `${ editor }-mine` );
		await expect( panel.rows ).toHaveText( [
			/kept/,
			/cut-there/,
			/mine/,
		] );
		await storeSymlinks(
			id,
			[ 'kept', 'cut-here', 'theirs' ].map( entry )
		);
		await panel[ save ]();

		expect( await storedSymlinks( id ) ).toEqual(
			[ 'kept', 'theirs', 'mine' ].map( entry )
		);
		await expect( panel.rows ).toHaveText( [
			/kept\/Live/,
			/theirs\/Live/,
			/mine\/Live/,
		] );
	} );

	test( `a save that fails in the ${ editor } editor says so, and keeps what was typed`, async ( {
		page,
		panel,
		createPost,
		muPlugin,
		storedSymlinks,
		allowConsole,
	} ) => {
		allowConsole( /status of 500/ );
		muPlugin( setUp );
		const entries = [
			slug( `${ editor }-stored` ),
			slug( `${ editor }-refused` ),
		];
		const id = await createPost(
			`Failing ${ editor }`,
			entries.slice( 0, 1 )
		);
		const mend = muPlugin(
			"add_filter( 'update_post_metadata', fn( $check, $id, $key ) => 'symlinks' === $key ? false : $check, 10, 3 );"
		);
		await panel.visit( id );

		await panel.addPath( entries[ 1 ].slug );
		await page.getByRole( 'button', { name: /^(Save|Update)$/ } ).click();
		await expect(
			page.locator( '.components-notice.is-error, .notice-error:visible' )
		).toContainText( 'The symlinks could not be saved.' );
		await expect( panel.rows ).toHaveText( [
			/stored\/Live/,
			/refused\/Goes live when you save/,
		] );

		mend();
		await panel[ save ]();
		await expect( panel.rows.last() ).toHaveText( /refused\/Live/ );
		expect( await storedSymlinks( id ) ).toEqual( entries );
	} );
}

test( 'the site editor merges too when it saves several things together', async ( {
	page,
	panel,
	createPost,
	storedSymlinks,
	storeSymlinks,
} ) => {
	const [ theirs, mine ] = [
		slug( 'together-theirs' ),
		slug( 'together-mine' ),
	];
	const id = await createPost( 'Saved together' );
	const other = await createPost( 'Saved alongside' );
	await panel.visitInSiteEditor( id );

	await panel.addPath( mine.slug );
	await page.evaluate( async ( postId ) => {
		const { resolveSelect, dispatch } = window.wp.data;

		await resolveSelect( 'core' ).getEntityRecord(
			'postType',
			'page',
			postId
		);
		dispatch( 'core' ).editEntityRecord( 'postType', 'page', postId, {
			title: 'Renamed alongside',
		} );
	}, other );
	await storeSymlinks( id, [ theirs ] );
	await page
		.getByRole( 'region', { name: 'Editor top bar' } )
		.getByRole( 'button', { name: /^(Save$|Review 2 changes)/ } )
		.click();
	await page.locator( '.editor-entities-saved-states__save-button' ).click();

	await expect.poll( () => storedSymlinks( id ) ).toEqual( [ theirs, mine ] );
} );

test( 'a second save that starts before the first has ended loses nothing', async ( {
	page,
	panel,
	createPost,
	storedSymlinks,
	storeSymlinks,
} ) => {
	const [ theirs, mine ] = [ slug( 'twice-theirs' ), slug( 'twice-mine' ) ];
	const id = await createPost( 'Saved twice' );
	await panel.visit( id );

	await panel.addPath( mine.slug );
	await storeSymlinks( id, [ theirs ] );
	await page.evaluate( async ( postId ) => {
		const save = () =>
			window.wp.data
				.dispatch( 'core' )
				.saveEditedEntityRecord( 'postType', 'page', postId );

		await Promise.all( [ save(), save() ] );
	}, id );

	expect( await storedSymlinks( id ) ).toEqual( [ theirs, mine ] );
} );

test( 'Undo after a save takes back that edit, and nobody else’s', async ( {
	panel,
	createPost,
	storedSymlinks,
	storeSymlinks,
} ) => {
	const [ regretted, theirs ] = [ slug( 'regretted' ), slug( 'not-mine' ) ];
	const id = await createPost( 'Second thoughts', [ regretted ] );
	await panel.visit( id );

	await panel.rows.getByLabel( 'Remove symlink' ).click();
	await storeSymlinks( id, [ regretted, theirs ] );
	await panel.save();
	await expect( panel.rows ).toHaveText( [ /not-mine/ ] );

	await panel.pressInTopBar( 'Undo' );
	await panel.save();
	expect( await storedSymlinks( id ) ).toEqual( [ theirs, regretted ] );
} );

test( 'Undo across two saves brings back both symlinks', async ( {
	panel,
	createPost,
	storedSymlinks,
} ) => {
	const both = [ slug( 'undone-one' ), slug( 'undone-two' ) ];
	const id = await createPost( 'Two regrets', both );
	await panel.visit( id );

	for ( const path of [ 'undone-one', 'undone-two' ] ) {
		await panel.row( path ).getByLabel( 'Remove symlink' ).click();
		await panel.save();
	}
	await panel.pressInTopBar( 'Undo' );
	await panel.pressInTopBar( 'Undo' );
	await expect( panel.rows ).toHaveCount( 2 );
	await panel.save();

	expect( await storedSymlinks( id ) ).toEqual( both );
} );

test( 'what is corrected after a lost answer is saved as corrected', async ( {
	panel,
	createPost,
	storedSymlinks,
} ) => {
	const id = await createPost( 'Lost twice', [ slug( 'still-wanted' ) ] );
	await panel.visit( id );

	await panel.editPost( { title: 'Lost once' } );
	await panel.rows.getByLabel( 'Remove symlink' ).click();
	await saveAndLoseAnswer( panel );
	await panel.pressInTopBar( 'Undo' );
	await panel.save();
	expect( await storedSymlinks( id ) ).toEqual( [ slug( 'still-wanted' ) ] );

	await panel.addPath( 'tpyo' );
	await saveAndLoseAnswer( panel );
	await panel.edit( 'tpyo' );
	await panel.form.getByRole( 'textbox', { name: 'Path' } ).fill( 'typo' );
	await panel.close();
	await panel.save();
	expect( await storedSymlinks( id ) ).toEqual( [
		slug( 'still-wanted' ),
		slug( 'typo' ),
	] );
} );

test( 'an open form never ends up on an entry that a save brings in', async ( {
	page,
	panel,
	createPost,
	storedSymlinks,
	storeSymlinks,
} ) => {
	const [ theirs, mine, later, last ] = [
		'brought-in',
		'typed-first',
		'brought-later',
		'typed-last',
	].map( slug );
	const id = await createPost( 'Crossing' );
	const field = panel.form.getByRole( 'textbox', { name: 'Path' } );
	await panel.visit( id );

	await storeSymlinks( id, [ theirs ] );
	await panel.addButton.click();
	await field.fill( mine.slug );
	await page.keyboard.press( 'ControlOrMeta+s' );
	await expect( panel.rows ).toHaveText( [ /brought-in/, /typed-first/ ] );
	await expect( panel.form ).toBeHidden();

	await storeSymlinks( id, [ theirs, mine, later ] );
	await panel.editPost( { title: 'Crossing again' } );
	await panel.addButton.click();
	await expect( field ).toBeFocused();
	await page.keyboard.press( 'ControlOrMeta+s' );
	await expect( panel.row( 'brought-later' ) ).toBeVisible();
	await expect( field ).toHaveValue( '' );
	await field.fill( last.slug );
	await panel.close();
	await panel.save();

	expect( await storedSymlinks( id ) ).toEqual( [
		theirs,
		mine,
		later,
		last,
	] );
} );

test( 'editing another post’s meta, as a bound block does, leaves its symlinks alone', async ( {
	page,
	panel,
	createPost,
	storedSymlinks,
	storeSymlinks,
} ) => {
	const both = [ slug( 'bound-old' ), slug( 'bound-new' ) ];
	const other = await createPost( 'Bound', both.slice( 0, 1 ) );
	const load = () =>
		page.evaluate( async ( id ) => {
			const { dispatch, resolveSelect } = window.wp.data;
			dispatch( 'core' ).invalidateResolution( 'getEntityRecord', [
				'postType',
				'page',
				id,
			] );
			await resolveSelect( 'core' ).getEntityRecord(
				'postType',
				'page',
				id
			);
		}, other );
	await panel.visit( await createPost( 'Binding' ) );

	await load();
	await page.evaluate(
		( [ id, edits ] ) =>
			window.wp.data
				.dispatch( 'core' )
				.editEntityRecord( 'postType', 'page', id, edits ),
		[ other, FOOTNOTE ]
	);
	await storeSymlinks( other, both );
	await load();
	const { meta } = await page.evaluate(
		( id ) =>
			window.wp.data
				.dispatch( 'core' )
				.saveEditedEntityRecord( 'postType', 'page', id ),
		other
	);

	expect( meta.footnotes ).toContain( 'A note' );
	expect( await storedSymlinks( other ) ).toEqual( both );
} );

test( 'saving again after a lost answer adds the symlink once', async ( {
	panel,
	createPost,
	storedSymlinks,
} ) => {
	const id = await createPost( 'Lost answer' );
	await panel.visit( id );

	await panel.addPath( 'sent-twice' );
	await saveAndLoseAnswer( panel );
	await panel.save();

	expect( await storedSymlinks( id ) ).toEqual( [ slug( 'sent-twice' ) ] );
} );

test( 'a list or an order that another script edits is saved', async ( {
	panel,
	createPost,
	php,
} ) => {
	const id = await createPost( 'Scripted', [ slug( 'by-hand' ) ] );
	await panel.visit( id );

	await panel.editPost( {
		meta: { symlinks: [ slug( 'by-script' ) ], symlinks_order: [ 1 ] },
	} );
	await panel.save();

	expect(
		await php(
			'$post = get_post( $args ); return array( $post->symlinks, $post->symlinks_order );',
			id
		)
	).toEqual( [ [ slug( 'by-script' ) ], [ 1 ] ] );
} );

test( 'a symlink that a meta box saves is shown, and outlasts the next save', async ( {
	panel,
	createPost,
	muPlugin,
	storedSymlinks,
} ) => {
	const id = await createPost( 'Boxed' );
	const stopAdding =
		muPlugin( `add_action( 'save_post_page', function ( $id ) {
		isset( $_POST['campaign'] ) && update_post_meta( $id, 'symlinks', array( array( 'type' => 'slug', 'slug' => $_POST['campaign'] ) ) );
	} );` );
	muPlugin(
		`add_action( 'add_meta_boxes', fn() => add_meta_box( 'campaign', 'Campaign', fn() => print '<input name="campaign" value="from-a-box">', 'page', 'side' ) );`
	);
	await panel.visit( id );

	await panel.editPost( { title: 'Boxed in' } );
	await panel.save();
	await expect( panel.rows ).toHaveText( [ '/from-a-box/Live' ] );
	expect( await panel.isDirty() ).toBe( false );

	stopAdding();
	await panel.editPost( FOOTNOTE );
	await panel.save();
	expect( await storedSymlinks( id ) ).toEqual( [ slug( 'from-a-box' ) ] );
} );

for ( const writer of [ 'the import', 'Linked here' ] ) {
	test( `a save made while ${ writer } writes the same post loses nothing`, async ( {
		panel,
		createPost,
		php,
		storedSymlinks,
	}, testInfo ) => {
		const name = writer.toLowerCase().replace( ' ', '-' );
		const parent = await createPost( `Hub of ${ writer }` );
		const id = await createPost( `Racing ${ writer }`, [
			slug( `${ name }-first` ),
		] );
		const entry = { type: 'parent', parent };
		const gate = testInfo.outputPath( 'gate' );
		await panel.visit( id );
		await panel.addPath( `${ name }-typed` );

		// The request has read the list, and waits just before it writes for as long as the file is there.
		const request = php(
			`list( $gate, $route, $body ) = $args;
			add_filter( 'query', function ( $sql ) use ( &$gate ) {
				if ( $gate && preg_match( '/^UPDATE .?wp_postmeta.*-first/s', $sql ) && touch( $gate ) ) {
					for ( $tries = 0; glob( $gate ) && $tries < 2000; $tries++ ) {
						usleep( 50000 );
					}
					$gate = null;
				}
				return $sql;
			} );
			wp_set_current_user( 1 );
			$request = new WP_REST_Request( 'POST', "/symlinks/v1/$route" );
			$request->set_body_params( $body );
			return rest_do_request( $request )->get_status();`,
			writer === 'the import'
				? [
						gate,
						'import/add',
						{ rows: [ { line: 1, post: id, entry } ] },
				  ]
				: [ gate, `linked/${ parent }/add`, { posts: [ id ] } ]
		);
		await expect.poll( () => fs.existsSync( gate ) ).toBe( true );
		await panel.save();
		fs.rmSync( gate );

		expect( await request ).toBe( 200 );
		expect( await storedSymlinks( id ) ).toEqual( [
			slug( `${ name }-first` ),
			slug( `${ name }-typed` ),
			entry,
		] );
	} );
}
