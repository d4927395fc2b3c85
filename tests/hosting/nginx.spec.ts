import fs from 'node:fs';
import path from 'node:path';
import { addToNginx } from '../../tools/hosting/nginx';
import { expect, test } from '../e2e/fixtures';
import {
	linesFromManual,
	NOT_FOUND,
	publish,
	root,
	served,
	slugs,
	visit,
} from './site';

test( 'the lines in the manual pass on paths that nginx keeps to itself', async () => {
	const id = await publish(
		{ post_title: 'Kept' },
		slugs( 'old.php', 'logo.png' )
	);
	const visitBoth = () =>
		Promise.all( [ '/old.php', '/logo.png' ].map( visit ) );
	expect( await visitBoth() ).toEqual( [ NOT_FOUND, NOT_FOUND ] );

	addToNginx( path.dirname( root ), linesFromManual( 'nginx' ) );

	// nginx answers with the old configuration for a moment.
	await expect( async () =>
		expect( await visitBoth() ).toEqual( [ served( id ), served( id ) ] )
	).toPass( { timeout: 15_000 } );
} );

test( 'a visitor has the whole response before their request works on a large change', async ( {
	php,
	muPlugin,
} ) => {
	const parent = await publish( { post_title: 'Before' } );
	const other = await publish( { post_title: 'Unrelated' } );
	await php(
		`foreach ( range( 1, 50 ) as $post ) {
			$entry = fn( $number ) => array( 'type' => 'parent-slug', 'parent' => $args, 'slug' => "$post-$number" );
			wp_insert_post( array( 'post_title' => $post, 'post_status' => 'publish', 'meta_input' => array( 'symlinks' => array_map( $entry, range( 1, 50 ) ) ) ) );
		}
		wp_update_post( array( 'ID' => $args, 'post_name' => 'after' ) );`,
		parent
	);

	// The work stops until the visitor has been answered. If the visitor is waiting for the work, it gives up and says so.
	const events = `${ root }/events.txt`;
	fs.writeFileSync( events, '' );
	fs.chmodSync( events, 0o666 );
	muPlugin( `add_filter( 'query', function ( $sql ) {
		if ( preg_match( '/^(UPDATE|REPLACE INTO) wp_symlinks_index/', $sql ) ) {
			for ( $tries = 200; $tries && ! file_get_contents( '${ events }' ); $tries-- ) {
				usleep( 100000 );
			}
			file_put_contents( '${ events }', 'worked ', FILE_APPEND );
		}
		return $sql;
	} );` );

	expect( ( await visit( '/unrelated/' ) ).shown ).toBe( other );
	fs.appendFileSync( events, 'answered ' );
	await expect
		.poll( () => fs.readFileSync( events, 'utf8' ) )
		.toMatch( /^answered worked/ );

	// Visits alone finish it, with no cron.
	await expect( async () => {
		await visit( '/unrelated/' );
		expect( await php( 'return Symlinks\\Index\\is_behind();' ) ).toBe(
			false
		);
	} ).toPass( { timeout: 60_000 } );
	for ( const slug of [ '1-1', '50-50' ] ) {
		expect( ( await visit( `/after/${ slug }/` ) ).status ).toBe( 200 );
	}
} );
