const { join } = require( 'node:path' );
const defaults = require( '@wordpress/scripts/config/webpack.config' );

module.exports = {
	...defaults,
	entry: {
		index: join( __dirname, 'src/index.tsx' ),
		import: join( __dirname, 'src/import/index.tsx' ),
		'linked-here': join( __dirname, 'src/linked-here/sidebar.tsx' ),
		'linked-here-box': join( __dirname, 'src/linked-here/box.tsx' ),
		'posts-list': join( __dirname, 'src/posts-list/index.ts' ),
		'meta-box': join( __dirname, 'src/meta-box/index.tsx' ),
		blocks: join( __dirname, 'src/blocks/index.ts' ),
	},
};
