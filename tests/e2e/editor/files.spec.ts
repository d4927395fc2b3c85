import { Panel, expect, slug, test } from './panel';

test.use( { role: 'editor' } );

test( 'the media library leads to a file’s box, whose symlink redirects to the file', async ( {
	page,
	context,
	php,
	storedSymlinks,
} ) => {
	const id = await php< number >(
		"return wp_insert_attachment( array( 'post_title' => 'Annual report', 'post_mime_type' => 'application/pdf' ), wp_upload_bits( 'report.pdf', null, '%PDF' )['file'] );"
	);
	const showDetails = async () => {
		await page.goto( 'wp-admin/upload.php?mode=grid' );
		await page.locator( `.attachment[data-id="${ id }"]` ).click();
	};
	await showDetails();
	const opened = context.waitForEvent( 'page' );
	await page.getByRole( 'link', { name: 'Add a symlink' } ).click();
	const panel = new Panel( await opened );

	await expect( panel.list ).toContainText( 'redirects to this file' );
	await panel.addButton.click();
	await panel.form.getByRole( 'textbox' ).fill( 'yearly-report' );
	await expect(
		panel.form.getByLabel( 'When visited' ).getByRole( 'option' )
	).toHaveText( [ /301/, /302/ ] );
	await expect( panel.form.getByLabel( 'When visited' ) ).toHaveValue(
		'302'
	);
	await expect( panel.rows ).toHaveText(
		'/yearly-report/Goes live when you save'
	);
	await panel.close();
	await panel.saveClassic();

	await expect( panel.rows ).toHaveText( '/yearly-report/Redirects (302)' );
	expect( await storedSymlinks( id ) ).toEqual( [ slug( 'yearly-report' ) ] );
	const response = await page.request.get( 'yearly-report/', {
		maxRedirects: 0,
	} );
	expect( response.status() ).toBe( 302 );
	expect( response.headers().location ).toMatch( /\/report\.pdf$/ );

	await showDetails();
	await expect(
		page.getByRole( 'link', { name: 'Edit 1 symlink' } )
	).toBeVisible();
} );
