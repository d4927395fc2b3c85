import fs from 'node:fs';
import { inProject } from '../project';
import { OLDEST_WORDPRESS } from '../setup/wordpress-sources';
import { assertVersion, readHeader, VERSION_PLACES } from './version';

const read = ( file ) => fs.readFileSync( inProject( file ), 'utf8' );
const plugin = ( field ) => readHeader( inProject( 'symlinks.php' ), field );
const readme = ( field ) => readHeader( inProject( 'readme.txt' ), field );
const npm = JSON.parse( read( 'package.json' ) );
const composer = JSON.parse( read( 'composer.json' ) );

test.each( Object.entries( VERSION_PLACES ) )(
	'%s has the same version as the rest',
	( file, place ) => {
		expect( new Set( read( file ).match( place ) ) ).toEqual(
			new Set( [ npm.version ] )
		);
	}
);

test( 'Composer takes the version from the tag, and installs a plugin that needs only PHP', () => {
	expect( composer.version ).toBeUndefined();
	expect( composer.type ).toBe( 'wordpress-plugin' );
	expect( Object.keys( composer.require ) ).toEqual( [ 'php' ] );
} );

test( 'the oldest PHP is the same everywhere', () => {
	const php = plugin( 'Requires PHP' );

	expect( readme( 'Requires PHP' ) ).toBe( php );
	expect( composer.require.php ).toBe( `>=${ php }` );
	expect( read( 'phpcs.xml.dist' ) ).toContain(
		`name="testVersion" value="${ php }-"`
	);
	expect( read( 'phpstan.neon.dist' ) ).toContain(
		`phpVersion: ${ php.replace( '.', '0' ) }00`
	);
} );

test( 'the oldest WordPress is the one that the tests run on', () => {
	expect( plugin( 'Requires at least' ) ).toBe( OLDEST_WORDPRESS );
	expect( readme( 'Requires at least' ) ).toBe( OLDEST_WORDPRESS );
	expect( read( 'phpcs.xml.dist' ) ).toContain(
		`name="minimum_supported_wp_version" value="${ OLDEST_WORDPRESS }"`
	);
} );

test( 'the licence is the same everywhere', () => {
	expect( [
		plugin( 'License' ),
		readme( 'License' ),
		composer.license,
	] ).toEqual( Array( 3 ).fill( npm.license ) );
} );

test.each( [ '1.2.3', '0.0.0-dev.0', '10.0.0-rc-1' ] )(
	'%s is a version',
	( version ) => {
		expect( () => assertVersion( version ) ).not.toThrow();
	}
);

test.each( [
	'1.2',
	'v1.2.3',
	'01.2.3',
	'1.2.3-',
	'1.2.3-dev..0',
	'1.2.3/../x',
	'1.2.3\n',
] )( '%j is not a version', ( version ) => {
	expect( () => assertVersion( version ) ).toThrow(
		`"${ version }" is not a version`
	);
} );

test( 'a missing version is called missing', () => {
	expect( () => assertVersion( undefined ) ).toThrow(
		'The version is missing'
	);
} );
