import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const folders = new Set< string >();

process.on( 'exit', () => folders.forEach( removeTemporaryFolder ) );

/** A new folder that lasts until this process ends, at the longest. */
export function temporaryFolder( parent: string = os.tmpdir() ): string {
	fs.mkdirSync( parent, { recursive: true } );
	const folder = fs.realpathSync(
		fs.mkdtempSync( path.join( parent, 'symlinks-' ) )
	);
	folders.add( folder );
	return folder;
}

export function removeTemporaryFolder( folder: string ): void {
	fs.rmSync( folder, { recursive: true, force: true, maxRetries: 5 } );
	folders.delete( folder );
}
