import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {
	LatestSupportedPHPVersion,
	type PHP,
	type SupportedPHPVersion,
} from '@php-wasm/universal';
import { main } from '../command';
import { filesIn } from '../files-in';
import { inProject } from '../project';
import { writeZip } from '../release/package';
import { readHeader } from '../release/version';
import type { Settings } from '../settings';
import { startSite } from '../site';
import { takeComplaints } from '../site/files';
import { startWasmPhp, wasmBrowser } from '../site/wasm';
import { temporaryFolder } from '../temporary-folder';
import { extractZip } from '../zip';
import { tour } from './tour';

// What must come before a file's first statement.
const PREAMBLE = /^[^]*?\nnamespace [\w\\]+;|^[^]*?\ndeclare\(.*\);|^<\?php/;

/** Compiles each file without running it, which finds faults in code that the tour does not reach. */
async function compileAll( php: PHP, plugin: string ): Promise< number > {
	const files = filesIn( plugin ).filter( ( file ) =>
		file.endsWith( '.php' )
	);
	for ( const file of files ) {
		const source = fs.readFileSync( path.join( plugin, file ), 'utf8' );
		const response = await php.runStream( {
			code: source.replace( PREAMBLE, '$& return;' ),
		} );
		const output = await response.stdoutText;
		assert.ok(
			! output && ! ( await response.exitCode ),
			`${ file }: ${ output }`
		);
	}
	return files.length;
}

async function check(
	plugin: string,
	version: SupportedPHPVersion,
	wordpress: Settings[ 'SYMLINKS_WP' ]
): Promise< void > {
	const site = await startSite( {
		plugin,
		wordpress,
		database: 'sqlite',
		multisite: false,
		muPlugins: [ inProject( 'tools/site/php/courses.php' ) ],
	} );
	const php = await startWasmPhp( version, [ site.root, plugin ] );
	try {
		const running = await (
			await php.runStream( { code: '<?php echo PHP_VERSION;' } )
		).stdoutText;
		assert.ok(
			running.startsWith( version ),
			`Asked for PHP ${ version } and got ${ running }.`
		);

		const files = await compileAll( php, plugin );
		await tour( wasmBrowser( php, site ), site );
		console.log(
			`PHP ${ running }, WordPress ${ site.version }: ${ files } files compiled, and the tour ran to its end.`
		);
	} finally {
		const complaints = takeComplaints( site.root );
		php.exit();
		await site.stop();
		assert.equal(
			complaints.length,
			0,
			[ `PHP ${ version } complained:`, ...new Set( complaints ) ].join(
				'\n'
			)
		);
	}
}

// The linters miss some of PHP 8's syntax, so only running the plugin proves which PHP it needs.
main( async () => {
	const folder = temporaryFolder();
	extractZip(
		fs.readFileSync( await writeZip( '0.0.0-dev.0', folder ) ),
		folder
	);
	const plugin = path.join( folder, 'symlinks' );

	await check(
		plugin,
		readHeader(
			inProject( 'symlinks.php' ),
			'Requires PHP'
		) as SupportedPHPVersion,
		'oldest'
	);
	await check( plugin, LatestSupportedPHPVersion, 'newest' );
} );
