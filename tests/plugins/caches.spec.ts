// Each test changes a post, and expects the cache to drop its symlinks as it drops its permalink.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { beside, expect, test } from './fixtures';
import { origin, root } from './site';

const CONTENT = `update_option( 'symlinks_taxonomies', array( 'category' ) );
	switch_theme( 'classic' );
	return publish( 'post', 'sale', array( slug( 'offer' ), under( publish( 'page', 'mba' ) ) ) );`;
const URLS = [
	'/sale/',
	'/offer/',
	'/mba/sale/',
	'/category/uncategorized/sale/',
];
const SAVE =
	"wp_update_post( array( 'ID' => $args, 'post_content' => 'Changed' ) );";

function enableDropIn() {
	const config = path.join( root, 'wp-config.php' );
	const source = fs.readFileSync( config, 'utf8' );

	if ( ! source.includes( 'WP_CACHE' ) ) {
		fs.writeFileSync(
			config,
			source.replace( '<?php', "<?php\ndefine( 'WP_CACHE', true );" )
		);
	}
}

/** For a cache that serves pages. Each page prints a new number whenever WordPress builds it. */
async function expectServedPagesPurged( site, sale ) {
	site.print( "echo 'Built ', hrtime( true );" );
	const stamps = async () => {
		const found = {};
		for ( const url of [ ...URLS, '/sample-page/' ] ) {
			[ found[ url ] ] = ( await site.get( url ) ).all( /Built (\d+)/g );
		}
		return found;
	};

	// A cache may empty itself during the first request after its set-up.
	await site.get( '/' );
	const before = await stamps();
	expect( await stamps(), 'the pages are cached' ).toEqual( before );

	await site.php( SAVE, sale );
	const after = await stamps();
	expect(
		Object.keys( after ).filter( ( url ) => after[ url ] !== before[ url ] )
	).toEqual( URLS );
}

/** For a cache that cannot store pages here. The test puts a file where the cache would. */
async function expectFilesDeleted( site, sale, fileOf, save = SAVE ) {
	const urls = [ ...URLS, '/sample-page/' ];

	for ( const url of urls ) {
		fs.mkdirSync( path.dirname( fileOf( url ) ), { recursive: true } );
		fs.writeFileSync( fileOf( url ), 'Cached' );
	}
	await site.php( save, sale );

	expect(
		urls.filter( ( url ) => ! fs.existsSync( fileOf( url ) ) )
	).toEqual( URLS );
}

beside( 'cache-enabler', () => {
	test( 'a save purges the symlinks', async ( { site } ) => {
		enableDropIn();

		await expectServedPagesPurged( site, await site.php( CONTENT ) );
	} );
} );

beside( 'wp-super-cache', () => {
	test( 'a save purges the symlinks', async ( { site } ) => {
		enableDropIn();
		await site.php(
			"wp_cache_enable(); wp_super_cache_enable(); wp_cache_setting( 'wp_cache_slash_check', 1 );"
		);

		await expectServedPagesPurged( site, await site.php( CONTENT ) );
	} );
} );

beside( 'w3-total-cache', () => {
	test( 'a save purges the symlinks', async ( { site } ) => {
		await site.php( `$config = W3TC\\Dispatcher::config();
			$config->set( 'pgcache.enabled', true );
			$config->set( 'pgcache.engine', 'file' );
			$config->save();
			copy( W3TC_INSTALL_FILE_ADVANCED_CACHE, W3TC_ADDIN_FILE_ADVANCED_CACHE );` );
		enableDropIn();

		await expectServedPagesPurged( site, await site.php( CONTENT ) );
	} );
} );

beside( 'wp-rocket', () => {
	test( 'a save deletes the files of the symlinks', async ( { site } ) => {
		const folder = path.join(
			root,
			'wp-content/cache/wp-rocket',
			new URL( origin ).hostname
		);

		// Without a licence, WP Rocket does not purge the permalink by itself.
		const save = `${ SAVE } rocket_clean_files( get_permalink( $args ) );`;

		await expectFilesDeleted(
			site,
			await site.php( CONTENT ),
			( url ) => path.join( folder, url, 'index.html' ),
			save
		);
	} );
} );

test.describe( () => {
	const folder = path.join( root, 'wp-content/nginx-cache' );

	// Before the plugin is activated, so that it never looks at the machine's own cache folder.
	test.use( {
		muPlugin: `define( 'RT_WP_NGINX_HELPER_CACHE_PATH', WP_CONTENT_DIR . '/nginx-cache' );`,
	} );

	beside( 'nginx-helper', () => {
		test( 'a save deletes the files of the symlinks', async ( {
			site,
		} ) => {
			const sale = await site.php(
				`update_site_option( 'rt_wp_nginx_helper_options', array( 'enable_purge' => 1, 'purge_method' => 'unlink_files' ) ); ${ CONTENT }`
			);

			await expectFilesDeleted( site, sale, ( url ) => {
				const hash = createHash( 'md5' )
					.update( `httpGET${ new URL( origin ).hostname }${ url }` )
					.digest( 'hex' );
				return path.join(
					folder,
					hash.slice( -1 ),
					hash.slice( -3, -1 ),
					hash
				);
			} );
		} );
	} );
} );

beside( 'litespeed-cache', () => {
	test( "a parent's rename purges the tags of the pages below it", async ( {
		site,
	} ) => {
		const sale = await site.php( CONTENT );

		// It sends its headers only to a LiteSpeed server, which announces itself in this variable.
		const config = path.join( root, 'wp-config.php' );
		fs.writeFileSync(
			config,
			fs
				.readFileSync( config, 'utf8' )
				.replace(
					'<?php',
					"<?php $_SERVER['X-LSCACHE'] = 'on'; $_SERVER['SERVER_SOFTWARE'] = 'LiteSpeed';"
				)
		);
		await site.php(
			"do_action( 'litespeed_save_conf', array( 'cache' => true ) );"
		);
		site.muPlugin( `add_action( 'wp_loaded', function () {
			if ( isset( $_POST['rename'] ) ) {
				wp_update_post( array( 'ID' => get_page_by_path( 'mba' )->ID, 'post_name' => 'emba' ) );
			}
		} );` );
		await site.get( '/' );

		const tagsOf = async ( url ) =>
			( await site.serves( url, sale ) ).headers
				.get( 'X-LiteSpeed-Tag' )
				.split( ',' );
		const cached = {
			permalink: await tagsOf( '/sale/' ),
			symlink: await tagsOf( '/mba/sale/' ),
		};
		const rename = await site.get( '/', {
			method: 'POST',
			body: new URLSearchParams( { rename: '1' } ),
		} );
		const purged = rename.headers
			.get( 'X-LiteSpeed-Purge' )
			.split( /[,;]\s*/ );

		expect(
			cached.permalink.filter( ( tag ) => purged.includes( tag ) )
		).toEqual( [] );
		expect(
			cached.symlink.filter( ( tag ) => purged.includes( tag ) )
		).toHaveLength( 1 );
	} );
} );
