import AxeBuilder from '@axe-core/playwright';
import { PASSWORD } from '../../../tools/site/install';
import { expect, test } from '../fixtures';

test.use( { role: 'editor' } );

/** Publishes courses `<word>-0` and so on, and returns the word. */
async function makeCourses( php, count = 1 ) {
	const word = `w${ Date.now() }`;
	await php(
		`foreach ( range( 0, $args['count'] - 1 ) as $n ) {
			wp_insert_post( array( 'post_type' => 'course', 'post_status' => 'publish', 'post_name' => "$args[word]-$n", 'post_title' => '&lt;b&gt;Tax' ) );
		}`,
		{ word, count }
	);
	return word;
}

async function choose( page, content: string | Buffer ) {
	await page.goto( '/wp-admin/tools.php?page=symlinks' );
	await page.getByRole( 'button', { name: 'Import' } ).click();
	const [ chooser ] = await Promise.all( [
		page.waitForEvent( 'filechooser' ),
		page.getByRole( 'button', { name: 'Choose file' } ).click(),
	] );
	await chooser.setFiles( {
		name: 'links.csv',
		mimeType: 'text/csv',
		buffer: Buffer.from( content ),
	} );

	return page.getByRole( 'dialog', { name: 'Import symlinks' } );
}

test( 'shows what each row will do, and adds only when confirmed', async ( {
	page,
	php,
} ) => {
	const word = await makeCourses( php );
	const target = `/courses/${ word }-0/`;
	const file = Buffer.from(
		`\ufeffTarget;Path\r\n${ target };${ word }/café\r\n${ target };sample-page\r\n/none/;<i>x</i>\r\n`,
		'utf16le'
	);
	const status = async () =>
		( await page.request.get( `/${ word }/café/` ) ).status();

	const dialog = await choose( page, file );
	await expect( dialog.locator( 'tbody tr' ) ).toHaveText( [
		`2${ word }/café<b>TaxAdd`,
		'3sample-page<b>TaxSkip Used by the page Sample Page',
		'4<i>x</i>/none/Skip No such post',
	] );
	expect( await status() ).toBe( 404 );

	const { violations } = await new AxeBuilder( { page } )
		.include( '.symlinks-import' )
		.analyze();
	expect( violations ).toEqual( [] );

	await dialog.getByRole( 'button', { name: 'Add 1 symlink' } ).click();
	await expect( dialog ).toContainText( '1 symlink added. 2 rows skipped.' );
	await expect( dialog.locator( '.symlinks-import' ) ).toBeFocused();
	await dialog.getByRole( 'button', { name: 'Done' } ).click();
	await expect( page.locator( '#the-list' ) ).toContainText(
		`/${ word }/café/`
	);
	expect( await status() ).toBe( 200 );

	await expect( await choose( page, file ) ).toContainText(
		'0 to add, 3 to skip.'
	);
} );

test( 'says what is not known when answers are lost, and can continue', async ( {
	page,
	php,
	allowConsole,
} ) => {
	test.slow();
	allowConsole( /Failed to load resource/ );

	// Long enough for several slices. The last row repeats the first.
	const word = await makeCourses( php, 3 );
	const rows = Array.from(
		{ length: 601 },
		( _, n ) =>
			`${ word }/${ n % 600 },/courses/${ word }-${
				n % 3
			}/,${ 'note '.repeat( 30 ) }`
	);
	const file = `path,target,note\n${ rows.join( '\n' ) }`;

	const dialog = await choose( page, file );
	await dialog
		.getByLabel( 'Show only rows to skip' )
		.check( { timeout: 60_000 } );
	await expect( dialog.locator( 'tbody tr' ) ).toHaveText( [
		/^602.*Line 2 has the same path$/,
	] );

	// The server does all the work, but only its second answer arrives.
	let count = 0;
	await page.route( /import\/add/, async ( route ) => {
		const response = await route.fetch( { timeout: 60_000 } );
		return ++count === 2 ? route.fulfill( { response } ) : route.abort();
	} );
	await dialog.getByRole( 'button', { name: 'Add 600 symlinks' } ).click();
	await expect( dialog ).toContainText(
		'500 symlinks added. 1 row skipped. The server did not confirm 100 rows, so it is not known whether they were added.',
		{ timeout: 60_000 }
	);
	await page.unrouteAll();

	await dialog.getByRole( 'button', { name: 'Continue' } ).click();
	await expect( dialog.locator( '.is-success' ) ).toContainText(
		'600 symlinks added. 1 row skipped.',
		{ timeout: 60_000 }
	);
	expect( ( await page.request.get( `/${ word }/599/` ) ).status() ).toBe(
		200
	);
} );

test( 'says that the login has expired, and continues after a new one', async ( {
	page,
	context,
	php,
	allowConsole,
} ) => {
	allowConsole( /Failed to load resource/ );
	const word = await makeCourses( php );
	const dialog = await choose(
		page,
		`path,target\n${ word }/a,/courses/${ word }-0/`
	);
	const add = dialog.getByRole( 'button', { name: 'Add 1 symlink' } );
	await expect( add ).toBeVisible();

	// Core's own login dialog would cover the buttons if a heartbeat came now.
	await page.evaluate(
		() => document.getElementById( 'wp-auth-check-wrap' )?.remove()
	);
	await context.clearCookies();
	await add.click();
	await expect( dialog ).toContainText(
		/Your login has expired.*0 symlinks added/
	);

	await expect(
		dialog.getByRole( 'link', { name: /Log in/ } )
	).toHaveAttribute( 'target', '_blank' );
	await context.request.post( '/wp-login.php', {
		form: { log: 'editor', pwd: PASSWORD },
		maxRedirects: 0,
	} );

	await dialog.getByRole( 'button', { name: 'Continue' } ).click();
	await expect( dialog.locator( '.is-success' ) ).toContainText(
		'1 symlink added.'
	);
} );

test( 'follows a chain of rules, and shows many rows on a laptop’s screen', async ( {
	page,
	php,
} ) => {
	await page.setViewportSize( { width: 1280, height: 800 } );
	const word = await makeCourses( php );
	const rules = Array.from(
		{ length: 60 },
		( _, n ) => `/${ word }/${ n } /${ word }/${ n + 1 };`
	);

	const dialog = await choose(
		page,
		[
			'/loop /loop;',
			'/start /;',
			...rules,
			`/${ word }/60 /courses/${ word }-0/;`,
		].join( '\n' )
	);
	await expect( dialog ).toContainText(
		'Layout: nginx map. 61 to add, 2 to skip.'
	);
	await expect( dialog.locator( 'tbody tr' ).first() ).toContainText(
		'loop of redirects'
	);
	await expect( dialog.locator( 'tbody tr' ).nth( 8 ) ).toBeInViewport( {
		ratio: 0.9,
	} );

	const add = dialog.getByRole( 'button', { name: 'Add 61 symlinks' } );
	await expect( add ).toBeInViewport( { ratio: 0.9 } );
	await add.click();
	await expect( dialog ).toContainText( '61 symlinks added.' );

	const response = await page.request.get( `/${ word }/0/`, {
		maxRedirects: 0,
	} );
	expect( response.headers().location ).toContain( `/courses/${ word }-0/` );
} );

test( 'asks for the columns of an unknown sheet, and offers its old domain', async ( {
	page,
	php,
	allowConsole,
} ) => {
	allowConsole( /status of 400/ );
	const word = await makeCourses( php );
	const row = ( name, status ) =>
		`https://old.example/courses/${ word }-0/;https://old.example/${ word }/${ name };${ status }`;
	const expectAccessible = async () =>
		expect(
			(
				await new AxeBuilder( { page } )
					.include( '.symlinks-import' )
					.analyze()
			).violations
		).toEqual( [] );

	const dialog = await choose(
		page,
		[
			'Neu;Alt;Antwort',
			row( 'a', 302 ),
			row( 'b', 301 ),
			row( 'c', 410 ),
		].join( '\n' )
	);
	await dialog.getByLabel( 'Old URL or path' ).selectOption( '2' );
	await dialog.getByLabel( 'The post’s URL or ID' ).selectOption( '2' );
	await expect(
		dialog.getByRole( 'button', { name: 'Check the file' } )
	).toBeDisabled();
	await dialog.getByLabel( 'The post’s URL or ID' ).selectOption( '1' );
	await dialog.getByLabel( 'Status' ).selectOption( '3' );
	await expectAccessible();
	await dialog.getByRole( 'button', { name: 'Check the file' } ).click();

	await expect( dialog ).toContainText(
		'Layout: Old and new URLs, with the header on line 1. 0 to add, 3 to skip.'
	);
	await expectAccessible();
	await dialog.getByRole( 'button', { name: /old domain/ } ).click();
	await dialog.getByRole( 'button', { name: 'Add 2 symlinks' } ).click();
	await expect( dialog ).toContainText(
		'The status “410” is not a redirect'
	);

	const response = await page.request.get( `/${ word }/a/`, {
		maxRedirects: 0,
	} );
	expect( response.status() ).toBe( 302 );
} );

test( 'says why a file is refused', async ( { page, allowConsole } ) => {
	allowConsole( /status of 400/ );

	await expect( await choose( page, 'Some words\n' ) ).toContainText(
		'No header was found.'
	);
	await expect(
		await choose( page, 'a,1\n'.repeat( 500_001 ) )
	).toContainText( 'up to 100 MB and 500,000 lines' );
} );
