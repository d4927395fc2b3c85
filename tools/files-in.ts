import fs from 'node:fs';
import path from 'node:path';

/** Every file under a folder, relative to it and sorted. */
export function filesIn( folder: string ): string[] {
	return fs
		.readdirSync( folder, { recursive: true, encoding: 'utf8' } )
		.filter( ( file ) => fs.statSync( path.join( folder, file ) ).isFile() )
		.sort();
}
