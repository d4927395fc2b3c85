import { defineConfig } from '@playwright/test';
import browserTests from '../../playwright.config';
import { inProject } from '../project';

export default defineConfig( browserTests, {
	testDir: inProject( 'tests/hosting' ),
	projects: [
		{ name: 'apache', testMatch: /(every-server|apache)\.spec/ },
		{
			name: 'nginx',
			testMatch: /(every-server|nginx|database-user)\.spec/,
		},
	],
} );
