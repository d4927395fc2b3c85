const { existsSync, readdirSync } = require( 'node:fs' );
const { join } = require( 'node:path' );
const defaults = require( '@wordpress/scripts/config/webpack.config' );

const source = join( __dirname, 'src' );

// src/<name>/index.tsx becomes build/<name>.js.
const folderEntries = () =>
	Object.fromEntries(
		readdirSync( source )
			.map( ( name ) => [ name, join( source, name, 'index.tsx' ) ] )
			.filter( ( [ , file ] ) => existsSync( file ) )
	);

module.exports = {
	...defaults,
	entry: () => ( {
		// Finds each block.json, and then no longer looks for src/index.tsx.
		...defaults.entry(),
		index: join( source, 'index.tsx' ),
		...folderEntries(),
	} ),
};
