import { defineConfig } from '@playwright/test';
import browserTests from '../../playwright.config';
import { inProject } from '../project';

export default defineConfig( browserTests, {
	testDir: inProject( 'tests/hosting' ),
	projects: [ 'apache', 'nginx' ].map( ( name ) => ( {
		name,
		testMatch: [ 'every-server.spec.ts', `${ name }.spec.ts` ],
	} ) ),
} );
