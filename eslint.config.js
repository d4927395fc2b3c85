const wordpress = require( '@wordpress/eslint-plugin' );

const only = ( files, configs ) =>
	configs.map( ( config ) => ( { ...config, files } ) );

module.exports = [
	{ ignores: [ '.cache', 'artifacts', 'build', 'dist', 'vendor' ] },
	...wordpress.configs.recommended,
	...only( [ '**/*.test.{ts,tsx}' ], wordpress.configs[ 'test-unit' ] ),
	...only(
		[ 'tests/e2e/**/*.spec.ts' ],
		wordpress.configs[ 'test-playwright' ]
	),
	{
		files: [ '**/*.{ts,tsx}' ],
		rules: {
			'@typescript-eslint/no-explicit-any': 'error',
			'@wordpress/i18n-text-domain': [
				'error',
				{ allowedTextDomain: 'symlinks' },
			],
			// The types already say what a tag for each parameter would.
			'jsdoc/require-param': 'off',
		},
	},
	{
		files: [ '{src,tools}/**/*.{ts,tsx}' ],
		ignores: [ '**/*.test.*', '**/test-utils.ts' ],
		rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
	},
	{
		files: [ 'tools/**' ],
		rules: { 'no-console': 'off' },
	},
];
