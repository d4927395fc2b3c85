import fs from 'node:fs';
import { run } from '../command';
import { inProject } from '../project';
import { ensureSystem } from './system';

/** Installs PHPUnit, the PHP linters and WP-CLI when they are missing. */
export async function ensureComposerPackages(): Promise< void > {
	await ensureSystem( 'php' );
	if ( ! fs.existsSync( inProject( 'vendor/autoload.php' ) ) ) {
		await ensureSystem( 'composer' );
		await run( 'composer', [
			'install',
			'--no-interaction',
			'--no-progress',
		] );
	}
}
