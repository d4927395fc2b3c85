import fs from 'node:fs';
import path from 'node:path';
import { test as base, expect } from '@playwright/test';
import { PLUGINS } from '../../tools/plugins/list';
import { restoreSnapshot } from '../../tools/plugins/snapshot';
import { inProject } from '../../tools/project';
import { phpLiteral } from '../../tools/site/files';
import { root, Site } from './site';

/** Other plugins raise notices of their own. These are the ones that count: fatal errors, and all that names this plugin's code. */
const isOurs = ( complaint ) =>
	complaint.includes( inProject( 'inc' ) ) ||
	/Fatal error|Symlinks\\/.test( complaint );

export const test = base.extend< {
	plugins: string[];
	muPlugin: string;
	site: Site;
} >( {
	plugins: [ [], { option: true } ],

	/** PHP that is in place before the plugins are activated. */
	muPlugin: [ '', { option: true } ],

	/** A fresh site with `plugins` active. */
	site: async ( { plugins, muPlugin }, provide ) => {
		await restoreSnapshot( root );
		// LiteSpeed Cache moves wp-content/debug.log away, so this site logs elsewhere.
		const log = path.join( root, '../php.log' );
		fs.writeFileSync( log, '' );
		const site = new Site();
		site.muPlugin(
			`ini_set( 'error_log', ${ phpLiteral( log ) } ); ${ muPlugin }`
		);
		for ( const slug of plugins ) {
			await site.activate( slug );
		}
		await provide( site );
		expect(
			fs.readFileSync( log, 'utf8' ).split( '\n' ).filter( isOurs ),
			'the PHP debug log'
		).toEqual( [] );
	},
} );

/** Groups the tests that run beside a plugin. `others` are activated before it. */
export function beside( slug, tests, others = [] ) {
	test.describe( PLUGINS[ slug ].name, { tag: `@${ slug }` }, () => {
		test.use( { plugins: [ [ ...others, slug ], { scope: 'test' } ] } );
		tests();
	} );
}

export { expect };
