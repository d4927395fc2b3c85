const transform = {
	'\\.m?[jt]sx?$': require.resolve(
		'@wordpress/scripts/config/babel-transform'
	),
};

module.exports = {
	testTimeout: 30_000,
	projects: [
		{
			displayName: 'src',
			preset: '@wordpress/jest-preset-default',
			roots: [ '<rootDir>/src' ],
			testMatch: [ '**/*.test.ts?(x)' ],
			setupFilesAfterEnv: [ '@testing-library/jest-dom' ],
			transform,
			// Some of the editor's dependencies are published as ES modules only.
			transformIgnorePatterns: [
				'/node_modules/(?!(.*/)?(uuid|marked|parsel-js)/|.*\\.mjs$)',
			],
		},
		{
			displayName: 'tools',
			roots: [ '<rootDir>/tools' ],
			testMatch: [ '**/*.test.ts' ],
			transform,
		},
	],
};
