import assert from 'node:assert/strict';
import type { Site } from '../site';
import { addMuPlugin } from '../site/files';
import { PASSWORD } from '../site/install';
import type { Answer, Send } from '../site/wasm';

const FORM = { 'content-type': 'application/x-www-form-urlencoded' };

/** Uses the plugin as an administrator and a visitor would: saving, serving, REST and the admin. */
export async function tour( send: Send, site: Site ): Promise< void > {
	async function visit(
		target: string,
		status: number = 200,
		request?: Parameters< Send >[ 1 ]
	): Promise< Answer > {
		const answer = await send( target, request );
		assert.equal(
			answer.status,
			status,
			`${ target } answered ${
				answer.status
			}, not ${ status }: ${ answer.body.slice( 0, 500 ) }`
		);
		return answer;
	}

	await visit( '/wp-login.php', 302, {
		method: 'POST',
		headers: FORM,
		body: `log=administrator&pwd=${ PASSWORD }`,
	} );
	const nonce = (
		await visit( '/wp-admin/admin-ajax.php?action=rest-nonce' )
	).body;

	async function rest( route: string, data?: object, status: number = 200 ) {
		const headers = {
			'x-wp-nonce': nonce,
			'content-type': 'application/json',
		};
		const request = data
			? { method: 'POST' as const, headers, body: JSON.stringify( data ) }
			: { headers };
		return JSON.parse(
			( await visit( `/wp-json/${ route }`, status, request ) ).body
		);
	}

	// Saving.
	const parent = await rest(
		'wp/v2/pages',
		{ title: 'MBA', status: 'publish' },
		201
	);
	const symlinks = [
		{ type: 'parent', parent: parent.id },
		{ type: 'parent-slug', parent: parent.id, slug: 'core/finance' },
		{ type: 'slug', slug: 'Résumé' },
		{ type: 'slug', slug: 'old/finance.html', redirect: 301 },
		{ type: 'slug', slug: 'sample-page' },
		{ type: 'parent' },
	];
	const course = await rest(
		'wp/v2/course',
		{
			title: 'Fin 200',
			status: 'publish',
			content:
				'<!-- wp:symlinks/parent-link /--><!-- wp:symlinks/parent --><!-- wp:post-title /--><!-- /wp:symlinks/parent -->[symlinks_section]',
			meta: { symlinks },
		},
		201
	);

	// Serving, from stored rules and from rules made on demand.
	for ( const target of [
		'/mba/fin-200/',
		'/MBA/core/finance/',
		'/r%C3%A9sum%C3%A9/',
	] ) {
		assert.match(
			( await visit( target ) ).body,
			new RegExp( `postid-${ course.id }\\b` )
		);
	}
	await visit( '/mba/fin-200/embed/' );
	await visit( '/mba/' );
	await visit( '/mba/nothing/', 404 );
	assert.equal(
		( await visit( '/old/finance.html', 301 ) ).location,
		course.link
	);
	await rest( `wp/v2/pages/${ parent.id }`, { slug: 'emba' } );
	assert.equal(
		( await visit( '/mba/fin-200/', 301 ) ).location,
		`${ site.url }/emba/fin-200/`
	);

	// REST.
	assert.equal(
		( await rest( `wiley/v1/find-post-by/id/${ parent.id }/` ) ).slug,
		'emba'
	);
	assert.equal(
		( await rest( 'symlinks/v1/resolve?path=emba/fin-200' ) ).id,
		course.id
	);
	const draft = { post: course.id, slug: 'fin-201', symlinks };
	assert.match(
		JSON.stringify( await rest( 'symlinks/v1/check', draft ) ),
		/fin-201.*"taken"/
	);

	// One symlink at a time, its last visit, and a section's order.
	const added = { post: course.id, type: 'slug', slug: 'money' };
	await rest( 'symlinks/v1/symlinks', added, 201 );
	await visit( '/money/' );
	assert.match(
		( await rest( 'symlinks/v1/symlinks?search=money' ) )[ 0 ].last_visit,
		/^\d{4}-/
	);
	await rest( `wp/v2/pages/${ parent.id }`, {
		meta: { symlinks_order: [ course.id ] },
	} );
	assert.match(
		JSON.stringify( await rest( `symlinks/v1/linked/${ parent.id }` ) ),
		/emba.{1,2}fin-200/
	);

	// Under a term, and under the post that a field names.
	await site.php( `add_post_meta( 1, 'programs', ${ parent.id } );` );
	await rest( 'wp/v2/settings', {
		symlinks_taxonomies: [ 'category' ],
		symlinks_parent_fields: [ 'programs' ],
	} );
	assert.match(
		( await visit( '/category/uncategorized/' ) ).body,
		/uncategorized\/hello-world/
	);
	await visit( '/category/uncategorized/hello-world/' );
	await visit( '/emba/hello-world/' );

	// CSV, in and out.
	const bytes = Buffer.from(
		`path;target\r\ncaf\xe9;${ course.id }\r\n`,
		'latin1'
	).toString( 'base64' );
	const [ { line, post, entry } ] = (
		await rest( 'symlinks/v1/import/preview', { bytes } )
	).rows;
	await rest( 'symlinks/v1/import/add', { rows: [ { line, post, entry } ] } );
	await visit( '/caf%C3%A9/' );
	const overview = await visit( '/wp-admin/tools.php?page=symlinks' );
	const exportLink =
		overview.body.match( /\/wp-admin\/[^"]*action=export[^"]*/ )?.[ 0 ] ??
		'';
	assert.match(
		( await visit( exportLink.replace( /&(amp|#038);/g, '&' ) ) ).body,
		/,slug,café,/
	);

	// The rest of the admin.
	const editor = `/wp-admin/post.php?post=${ course.id }&action=edit`;
	assert.match(
		( await visit( editor ) ).body,
		/plugins\/symlinks\/build\/index\.js/
	);
	await visit( '/wp-admin/site-health.php' );
	await visit( '/wp-admin/options-permalink.php' );
	addMuPlugin(
		site.root,
		"add_filter( 'use_block_editor_for_post', '__return_false' );"
	);
	assert.match( ( await visit( editor ) ).body, /id="symlinks/ );

	await visit( `/wp-json/wp/v2/course/${ course.id }?force=true`, 200, {
		method: 'DELETE',
		headers: { 'x-wp-nonce': nonce },
	} );
	await visit( '/emba/core/finance/', 404 );
}
