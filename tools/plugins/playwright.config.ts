import { defineConfig } from '@playwright/test';
import browserTests from '../../playwright.config';
import { inProject } from '../project';

export default defineConfig( browserTests, {
	testDir: inProject( 'tests/plugins' ),
	// A test includes the download and the installation of its plugin.
	timeout: 600_000,
} );
