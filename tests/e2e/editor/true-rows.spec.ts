import { CLASSIC_EDITOR, expect, slug, test } from './panel';

test.use( { role: 'editor' } );

test( 'a redirect from the old slug is free once the slug is changed, and says when it starts', async ( {
	page,
	panel,
	createPost,
} ) => {
	await panel.visit(
		await createPost( 'Old name', [
			slug( 'old-name' ),
			slug( 'nickname' ),
		] )
	);
	await expect( panel.rows.first() ).toContainText( 'this post’s own URL' );

	await panel.editPost( { slug: 'new-name' } );
	for ( const path of [ '/old-name/', '/nickname/' ] ) {
		await panel.edit( path );
		await panel.form.getByLabel( 'When visited' ).selectOption( '301' );
		await panel.close();
	}
	await expect( panel.rows ).toHaveText( [
		'/old-name/Goes live when you save',
		'/nickname/Will redirect (301) when you save',
	] );

	await panel.save();
	await expect( panel.row( 'Redirects (301)' ) ).toHaveCount( 2 );
	await page.goto( '/old-name/' );
	await expect( page ).toHaveURL( '/new-name/' );
} );

test( 'both editors check against an unsaved page parent', async ( {
	page,
	panel,
	createPost,
	muPlugin,
} ) => {
	const parent = await createPost( 'Wing' );
	const id = await createPost( 'Ward', [
		slug( 'ward' ),
		slug( 'wing/ward' ),
	] );
	const moved = [ /Goes live when you save/, /this post’s own URL/ ];

	await panel.visit( id );
	await expect( panel.rows ).toHaveText( [ /this post’s own URL/, /Live$/ ] );
	await panel.editPost( { parent } );
	await expect( panel.rows ).toHaveText( moved );

	muPlugin( CLASSIC_EDITOR );
	await panel.visit( id );
	await page.locator( '#parent_id' ).selectOption( String( parent ) );
	await expect( panel.rows ).toHaveText( moved );
} );

test( 'both editors check against an unsaved date, author and category', async ( {
	page,
	panel,
	createPost,
	muPlugin,
	php,
} ) => {
	const setStructure = async ( structure: string ) => {
		await php(
			`update_option( 'permalink_structure', $args );`,
			structure
		);
		await php( 'flush_rewrite_rules( false ); Symlinks\\rebuild_index();' );
	};
	const [ author, before, after ] = await php< number[] >(
		`return array( username_exists( 'author' ), wp_insert_term( 'Spring', 'category' )['term_id'], wp_insert_term( 'Autumn', 'category' )['term_id'] );`
	);
	const original = await php< string >(
		`return get_option( 'permalink_structure' );`
	);

	try {
		await setStructure( '/%year%/%author%/%category%/%postname%/' );
		const id = await createPost(
			'Fair',
			[
				slug( '2020/editor/spring/fair' ),
				slug( '2021/author/autumn/fair' ),
			],
			{
				post_type: 'post',
				post_date: '2020-03-01 09:00:00',
				post_author: await php( `return username_exists( 'editor' );` ),
				post_category: [ before ],
			}
		);
		const unmoved = [ /this post’s own URL/, /Live$/ ];
		const moved = [ /Goes live when you save/, /this post’s own URL/ ];

		await panel.visit( id );
		await expect( panel.rows ).toHaveText( unmoved );
		await panel.editPost( {
			date: '2021-10-01T09:00:00',
			author,
			categories: [ after ],
		} );
		await expect( panel.rows ).toHaveText( moved );

		muPlugin( CLASSIC_EDITOR );
		muPlugin(
			"add_filter( 'hidden_meta_boxes', '__return_empty_array' );"
		);
		await panel.visit( id );
		await expect( panel.rows ).toHaveText( unmoved );
		await page.locator( '.edit-timestamp' ).click();
		// Core moves the focus once the fields have slid open, which could take it from the year while that is typed.
		await expect( page.locator( '#mm' ) ).toBeFocused();
		await page.locator( '#aa' ).fill( '2021' );
		await expect( page.locator( '#aa' ) ).toHaveValue( '2021' );
		await page
			.locator( '#post_author_override' )
			.selectOption( String( author ) );
		await page
			.locator( '#categorychecklist' )
			.getByLabel( 'Spring' )
			.uncheck();
		await page
			.locator( '#categorychecklist' )
			.getByLabel( 'Autumn' )
			.check();
		await expect( panel.rows ).toHaveText( moved );

		await page.locator( '.cancel-timestamp' ).click();
		await expect( panel.rows.last() ).toHaveText( /Live$/ );
	} finally {
		await setStructure( original );
	}
} );

test( 'a private post’s row says who can follow it', async ( {
	panel,
	createPost,
} ) => {
	await panel.visit(
		await createPost( 'Staff only', [ slug( 'for-staff' ) ], {
			post_status: 'private',
		} )
	);

	await expect( panel.rows ).toHaveText( '/for-staff/Live, but private' );
	await expect( panel.list ).toContainText( 'only for users who may read' );
} );

test( 'a path that repeats the parent’s slug is live, and an address needs no https://', async ( {
	panel,
	createPost,
	baseURL,
} ) => {
	const parent = await createPost( 'MSc', null, {
		post_parent: await createPost( 'Degrees' ),
	} );
	await panel.visit(
		await createPost( 'MSc', [ { type: 'parent', parent } ], {
			post_type: 'course',
		} )
	);

	await panel.addPath( `${ new URL( baseURL! ).host }/pasted/address/` );

	await expect( panel.rows ).toHaveText( [
		'/degrees/msc/msc/Live under MSc',
		'/pasted/address/Goes live when you save',
	] );
} );

test( 'taking a page of a tree is warned of in the row, and before publishing', async ( {
	page,
	panel,
	createPost,
} ) => {
	const top = await createPost( 'Staff book', [
		{ ...slug( 'staff-guide' ), children: true },
	] );
	await createPost( 'Leave', null, { post_parent: top } );
	await panel.visit(
		await createPost( 'Usurper', null, { post_status: 'draft' } )
	);

	await panel.addPath( 'staff-guide/leave' );
	await expect( panel.rows ).toContainText(
		'takes this URL away from “Leave”'
	);

	await panel.addPath( 'staff-book' );
	await panel.pressInTopBar( 'Publish' );
	const checks = page.locator( '.symlinks-pre-publish' );
	await expect( checks.getByRole( 'heading' ) ).toHaveText(
		'1 symlink will not work'
	);
	await expect( checks.getByRole( 'listitem' ) ).toHaveText( [
		/Used by the page Staff book/,
		/takes this URL away from “Leave”/,
	] );
} );

test( 'a parent that the site refuses is marked, and the save fails with the reason', async ( {
	page,
	panel,
	createPost,
	muPlugin,
	storedSymlinks,
	allowConsole,
} ) => {
	allowConsole( /status of 403/ );
	await createPost( 'Closed club' );
	const id = await createPost( 'Applicant' );
	await panel.visit( id );
	await panel.addButton.click();
	await panel.form.getByLabel( 'Under a parent', { exact: true } ).check();
	await panel.chooseParent( 'Closed club' );
	await panel.close();

	muPlugin( "add_filter( 'symlinks/can_link_under', '__return_false' );" );
	await panel.editPost( { slug: 'hopeful' } );
	await expect( panel.rows.locator( '.is-problem' ) ).toContainText(
		'not allowed'
	);

	await panel.pressInTopBar( 'Save' );
	await expect( page.locator( '.components-notice.is-error' ) ).toContainText(
		'under “Closed club”'
	);
	expect( await storedSymlinks( id ) ).toBe( '' );
} );
