const { join } = require( 'node:path' );
const defaults = require( '@wordpress/scripts/config/webpack.config' );

module.exports = {
	...defaults,
	entry: () => ( {
		// Finds each block.json, and then no longer looks for src/index.tsx.
		...defaults.entry(),
		index: join( __dirname, 'src/index.tsx' ),
		import: join( __dirname, 'src/import/index.tsx' ),
		'meta-box': join( __dirname, 'src/meta-box/index.tsx' ),
		'section-loop': join( __dirname, 'src/blocks/section-loop/index.ts' ),
	} ),
};
