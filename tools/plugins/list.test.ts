import fs from 'node:fs';
import { inProject } from '../project';
import { PLUGINS } from './list';

test( 'the compatibility table has exactly the listed plugins and versions', () => {
	const manual = fs.readFileSync(
		inProject( 'docs/compatibility.md' ),
		'utf8'
	);
	const rows = [ ...manual.matchAll( /^\| ([^|]+) \| (\d+(?:\.\d+)+)/gm ) ]
		.map( ( [ , name, version ] ) => `${ name } ${ version }` )
		.filter( ( row ) => ! row.startsWith( "Core's" ) );

	expect( rows.sort() ).toEqual(
		Object.values( PLUGINS )
			.map( ( { name, version } ) => `${ name } ${ version }` )
			.sort()
	);
} );

test( 'each listed plugin has a test', () => {
	const specs = fs
		.readdirSync( inProject( 'tests/plugins' ) )
		.map( ( file ) =>
			fs.readFileSync( inProject( 'tests/plugins', file ), 'utf8' )
		)
		.join( '' );
	const tested = [ ...specs.matchAll( /\bbeside\(\s*'([\w-]+)'/g ) ].map(
		( [ , slug ] ) => slug
	);

	expect( [ ...new Set( tested ) ].sort() ).toEqual(
		Object.keys( PLUGINS ).sort()
	);
} );
