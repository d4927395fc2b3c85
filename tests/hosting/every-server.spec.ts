import { expect, test } from '../e2e/fixtures';
import { choosePermalinks, get, publish, served, slugs, visit } from './site';

test( 'symlinks follow a permalink structure that is saved on its screen', async ( {
	page,
	baseURL,
} ) => {
	const parent = await publish( {
		post_title: 'Series',
		post_date: '2020-03-04 12:00:00',
	} );
	const id = await publish( { post_title: 'Episode' }, [
		{ type: 'parent', parent },
	] );

	await choosePermalinks( page, 'Day and name' );
	expect( await visit( '/2020/03/04/series/episode/' ) ).toEqual(
		served( id )
	);
	expect( await visit( '/2020/03/04/series/' ) ).toEqual( {
		...served( parent ),
		marked: 0,
	} );

	await choosePermalinks( page, 'Post name' );
	expect( await visit( '/series/episode/' ) ).toEqual( served( id ) );
	const former = await get( '/2020/03/04/series/episode/' );
	expect( former.headers.get( 'Location' ) ).toBe(
		`${ baseURL }series/episode/`
	);
} );

test( 'a symlink answers with a file ending, an accent and a tail', async ( {
	page,
	baseURL,
} ) => {
	await choosePermalinks( page, 'Post name' );
	const id = await publish(
		{ post_title: 'Menu', post_content: 'Starters<!--nextpage-->Desserts' },
		[
			...slugs( 'old/menu.html', 'café/menü' ),
			{ type: 'slug', slug: 'carte.htm', redirect: 301 },
		]
	);

	for ( const path of [
		'/old/menu.html',
		'/old/menu.html?from=mail',
		'/caf%C3%A9/men%C3%BC/',
		'/caf%c3%a9/men%c3%bc/',
	] ) {
		expect( await visit( path ), path ).toEqual( served( id ) );
	}

	await page.goto( 'café/menü/2/' );
	await expect( page.getByText( 'Desserts' ) ).toBeVisible();
	await expect( page ).toHaveURL( `${ baseURL }caf%C3%A9/men%C3%BC/2/` );

	const feed = await get( '/café/menü/feed/' );
	expect( await feed.text() ).toMatch( /<title>\s*Comments on: Menu/ );

	const redirect = await get( '/carte.htm?from=mail' );
	expect( redirect.status ).toBe( 301 );
	expect( redirect.headers.get( 'Location' ) ).toBe(
		`${ baseURL }menu/?from=mail`
	);
	expect( redirect.headers.get( 'X-Symlink' ) ).toBe( String( id ) );
} );
