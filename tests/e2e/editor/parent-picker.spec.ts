import { readFileSync } from 'node:fs';
import { expect, test } from './panel';

test.use( { role: 'editor' } );

test( 'equal titles are told apart by type and path', async ( {
	panel,
	createPost,
	baseURL,
} ) => {
	const school = await createPost( 'Law school' );
	await createPost( 'Q&A "desk"', null, {
		post_parent: school,
		post_name: 'qa',
	} );
	await createPost( 'Q&A "desk"', null, {
		post_type: 'course',
		post_name: 'qa',
	} );
	await panel.visit( await createPost( 'Picking' ) );
	await panel.addButton.click();
	await panel.form.getByLabel( 'with a custom slug' ).check();

	const hits = await panel.searchParents( 'Q&A "desk' );
	await expect( hits ).toHaveText( [
		'Q&A “desk” Course /courses/qa/',
		'Q&A “desk” Page /law-school/qa/',
	] );
	await panel.expectAccessible( '.symlinks-popover' );

	await panel.form.getByLabel( 'Search in' ).focus();
	await panel.form.getByLabel( 'Search in' ).selectOption( 'Pages' );
	await panel.searchParents( 'desk' );
	await expect( hits ).toHaveText( [ /Page \/law-school\/qa\// ] );

	await panel.searchParents( `${ baseURL }law-school/` );
	await expect( hits ).toHaveText( [ 'Law school Page /law-school/' ] );
	await hits.click();
	await expect(
		panel.form.getByRole( 'combobox', { name: 'Parent' } )
	).toHaveValue( 'Law school' );
	await expect( panel.rows ).toContainText( '/law-school/picking/' );
	await panel.expectAccessible( '.symlinks-popover' );
} );

test( 'a script can hide a post type through wp.hooks.addFilter', async ( {
	page,
	panel,
	createPost,
} ) => {
	await createPost( 'Zoology page' );
	await createPost( 'Zoology course', null, { post_type: 'course' } );
	await panel.visit( await createPost( 'Filtering' ) );
	const openPicker = async () => {
		await panel.addButton.click();
		await panel.form.getByLabel( 'with a custom slug' ).check();
		return panel.searchParents( 'Zoology' );
	};
	const types = panel.form.getByLabel( 'Search in' ).getByRole( 'option' );

	await expect( await openPicker() ).toHaveText( [
		/Zoology course/,
		/Zoology page/,
	] );
	await expect( types ).toHaveText( [
		'All content',
		'Posts',
		'Pages',
		'Courses',
	] );
	await panel.close();

	// The manual's own example, which hides courses.
	const manual = readFileSync( 'docs/developers.md', 'utf8' );
	const [ , example ] = manual.match(
		/```js\n(wp\.hooks\.addFilter.*?)```/s
	)!;
	await page.addScriptTag( { content: example } );

	await expect( await openPicker() ).toHaveText( [ /Zoology page/ ] );
	await expect( types ).toHaveText( [ 'All content', 'Posts', 'Pages' ] );
} );
