import fs from 'node:fs';
import path from 'node:path';
import { expect } from '@playwright/test';
import { getPlugin } from '../../tools/plugins/download';
import { INI } from '../../tools/plugins/ini';
import { addMuPlugin } from '../../tools/site/files';
import { PASSWORD } from '../../tools/site/install';
import { runPhp } from '../../tools/site/run-php';

export const root = process.env.SYMLINKS_TEST_ROOT as string;
export const origin = new URL( process.env.WP_BASE_URL as string ).origin;

/** `publish( $type, $slug, $symlinks, $fields )` for the PHP of a test. It returns the post's ID. */
const PUBLISH = `function publish( $type, $slug, $symlinks = array(), $fields = array() ) {
	$id = wp_insert_post( wp_slash( $fields + array( 'post_type' => $type, 'post_name' => $slug, 'post_title' => ucfirst( $slug ), 'post_content' => "Text of $slug", 'post_status' => 'publish' ) ) );
	if ( $symlinks ) {
		update_post_meta( $id, 'symlinks', $symlinks );
	}
	return $id;
}
function slug( $slug ) { return array( 'type' => 'slug', 'slug' => $slug ); }
function under( $parent ) { return array( 'type' => 'parent', 'parent' => $parent ); }
function states( $id ) { return array_column( Symlinks\\get_symlinks( $id ), 'state' ); }`;

/** A response, with this site's origin taken out of its URLs. */
export class Visit {
	status;
	headers;
	location;
	body;

	constructor( response, body ) {
		this.status = response.status;
		this.headers = response.headers;
		this.location = response.headers
			.get( 'Location' )
			?.replace( origin, '' );
		this.body = body.replaceAll( '\\/', '/' ).replaceAll( origin, '' );
	}

	/** The post that the theme shows, or 0. */
	get id() {
		return Number(
			this.all( /<body[^>]*\b(?:postid|page-id)-(\d+)/g )[ 0 ] ?? 0
		);
	}

	/** The first group of each match. */
	all( pattern ) {
		return [ ...this.body.matchAll( pattern ) ].map(
			( match ) => match[ 1 ]
		);
	}

	/** The URLs in the canonical tags and in `og:url`. */
	get canonical() {
		return {
			link: this.all( /<link rel=["']canonical["'] href=["'](.*?)["']/g ),
			og: this.all( /<meta property="og:url" content="(.*?)"/g ),
		};
	}

	/** The URLs in the `hreflang` tags, sorted. */
	get hreflang() {
		return [
			...new Set(
				this.all(
					/<link rel="alternate"(?=[^>]*hreflang="(?!x-))[^>]*href="(.*?)"/g
				)
			),
		].sort();
	}

	/** The links that the PHP given to Site.print() printed. */
	get printedLinks() {
		const printed = this.all(
			/<aside id="printed">(.*?)<\/aside>/gs
		).join();
		return [ ...printed.matchAll( /href=["'](.*?)["']/g ) ].map(
			( match ) => match[ 1 ] || '/'
		);
	}

	/** The names in the page's breadcrumb schema. */
	get schemaTrail() {
		const list = this.all(
			/<script type="application\/ld\+json"[^>]*>(.*?)<\/script>/gs
		)
			.map( ( json ) => JSON.parse( json ) )
			.flatMap( ( data ) => data[ '@graph' ] ?? data )
			.map( ( node ) =>
				node.breadcrumb?.itemListElement ? node.breadcrumb : node
			)
			.find( ( node ) => node[ '@type' ] === 'BreadcrumbList' );
		return list?.itemListElement.map(
			( item ) => item.name ?? item.item.name
		);
	}
}

/** The test site. Each call of php() loads WordPress and its plugins, so tests do much in one call. */
export class Site {
	/** Runs a function body as the administrator, with `args` as `$args`, and returns what it returns. */
	php( code, args = null, before = '' ) {
		return runPhp( root, `wp_set_current_user( 1 ); ${ code }`, {
			args,
			before: `${ PUBLISH } ${ before }`,
			ini: INI,
		} );
	}

	/** Adds PHP to every later request. */
	muPlugin( code ) {
		addMuPlugin( root, code );
	}

	/** Runs PHP at the end of every later page. */
	print( code ) {
		this.muPlugin(
			`add_action( 'wp_footer', function () { echo '<aside id="printed">'; ${ code } echo '</aside>'; }, 1 );`
		);
	}

	async activate( name ) {
		const { folder, file } = await getPlugin( name );
		fs.symlinkSync( folder, path.join( root, 'wp-content/plugins', name ) );

		// Some plugins would end the request on `activated_plugin`, with a redirect to their wizard.
		const error = await this.php(
			`add_action( 'activated_plugin', fn() => remove_all_actions( 'activated_plugin' ), PHP_INT_MIN );
			$result = activate_plugin( $args );
			delete_option( 'rewrite_rules' );
			return is_plugin_active( $args ) ? null : $result;`,
			`${ name }/${ file }`
		);
		expect( error, `activating ${ name }` ).toBeNull();
	}

	/** Logs the browser in as the administrator. */
	async logIn( page ) {
		// Core does not know that the test server rewrites, so saving Settings > Permalinks would add `index.php`.
		this.muPlugin( "add_filter( 'got_url_rewrite', '__return_true' );" );
		await page.request.post( 'wp-login.php', {
			form: { log: 'administrator', pwd: PASSWORD },
			maxRedirects: 0,
		} );
	}

	/** One request as a visitor. Redirects are not followed. */
	async get( url, options = {} ) {
		const response = await fetch( origin + url, {
			redirect: 'manual',
			headers: { Accept: 'text/html' },
			...options,
		} );
		return new Visit( response, await response.text() );
	}

	/** Expects the post at the URL, with no redirect. */
	async serves( url, id ) {
		const visit = await this.get( url );
		expect( [ visit.status, visit.location ?? visit.id ], url ).toEqual( [
			200,
			id,
		] );
		return visit;
	}

	async redirects( url, target, status = 301 ) {
		const visit = await this.get( url );
		expect( [ visit.status, visit.location ], url ).toEqual( [
			status,
			target,
		] );
	}
}
