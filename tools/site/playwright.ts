import path from 'node:path';
import { run } from '../command';
import { inProject } from '../project';
import { PASSWORD } from './install';
import type { Site } from '.';

/** Runs browser tests on a site. Playwright empties `artifacts/<name>`, so runs that overlap need different names. */
export function runPlaywright(
	site: Site,
	name: string,
	args: string[]
): Promise< void > {
	const output = `--output=${ inProject( 'artifacts', name ) }`;
	return run( 'node_modules/.bin/playwright', [ 'test', output, ...args ], {
		env: {
			...process.env,
			SYMLINKS_TEST_ROOT: site.root,
			// Read by @wordpress/e2e-test-utils-playwright.
			WP_BASE_URL: `${ site.url }/`,
			WP_USERNAME: 'administrator',
			WP_PASSWORD: PASSWORD,
			STORAGE_STATE_PATH: path.join( site.root, '../administrator.json' ),
		},
	} );
}
