import fs from 'node:fs';
import path from 'node:path';
import { main, run } from '../command';
import { inProject } from '../project';
import { setting } from '../settings';
import { ensureComposerPackages } from '../setup/composer';
import { startSite } from '../site';
import { debugLog, takeComplaints } from '../site/files';
import { opcacheEnvironment } from '../site/run-php';

/** The PHPUnit groups that do not apply to the chosen site. */
function excludedGroups(): string[] {
	return [
		setting( 'SYMLINKS_MULTISITE' ) === '1' ? 'single-site' : 'multisite',
		...( setting( 'SYMLINKS_DB' ) === 'mariadb' ? [] : [ 'mariadb' ] ),
		...( setting( 'SYMLINKS_WP' ) === 'newest' ? [] : [ 'newest' ] ),
	];
}

function supportMuPlugins(): string[] {
	const folder = inProject( 'tests/php/support/mu-plugins' );
	return fs
		.readdirSync( folder )
		.map( ( name ) => path.join( folder, name ) );
}

main( async ( args ) => {
	const excluded = excludedGroups().join( ',' );
	await ensureComposerPackages();
	const site = await startSite( { muPlugins: supportMuPlugins() } );
	const report = path.join( site.root, '../junit.xml' );
	console.log(
		`WordPress ${ site.version } on ${ setting(
			'SYMLINKS_DB'
		) }, leaving out the groups ${ excluded }`
	);

	try {
		await run(
			'vendor/bin/phpunit',
			[
				`--exclude-group=${ excluded }`,
				`--log-junit=${ report }`,
				...args,
			],
			{
				env: {
					...process.env,
					...opcacheEnvironment( site.root ),
					SYMLINKS_TEST_ROOT: `${ site.root }/`,
					SYMLINKS_TEST_URL: site.url,
					SYMLINKS_TEST_LOG: debugLog( site.root ),
					WP_CLI_ALLOW_ROOT: '1',
				},
			}
		);
		// An `exit` or wp_die() ends PHPUnit with status 0, before it writes the report.
		if ( ! fs.existsSync( report ) || ! fs.statSync( report ).size ) {
			throw new Error( '\nPHPUnit ended before the last test.' );
		}
	} finally {
		// From the web server and other processes.
		const notices = takeComplaints( site.root );
		await site.stop();
		if ( notices.length ) {
			console.error(
				[ 'The debug log is not clean:', ...notices ].join( '\n' )
			);
			process.exitCode = 1;
		}
	}
} );
