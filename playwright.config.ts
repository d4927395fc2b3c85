import { defineConfig } from '@playwright/test';
import { findChromium } from './tools/setup/system';

if ( ! process.env.SYMLINKS_TEST_ROOT ) {
	throw new Error(
		'These tests need a site. Run them with: npm run test:e2e'
	);
}

export default defineConfig( {
	testDir: 'tests/e2e',
	reporter: 'list',
	forbidOnly: !! process.env.CI,
	// The specs share one site, and some change its settings.
	workers: 1,
	timeout: 120_000,
	expect: { timeout: 15_000 },
	use: {
		baseURL: process.env.WP_BASE_URL,
		viewport: { width: 1280, height: 900 },
		locale: 'en-US',
		actionTimeout: 30_000,
		contextOptions: { reducedMotion: 'reduce' },
		screenshot: 'only-on-failure',
		launchOptions: {
			executablePath: findChromium(),
			args: [
				'--disable-background-networking',
				'--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
			],
		},
	},
} );
