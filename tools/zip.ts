import fs from 'node:fs';
import path from 'node:path';
import { unzipSync } from 'fflate';

export function extractZip( zip: Uint8Array, folder: string ): void {
	for ( const [ name, content ] of Object.entries( unzipSync( zip ) ) ) {
		const file = path.resolve( folder, name );
		if ( ! file.startsWith( path.resolve( folder ) + path.sep ) ) {
			throw new Error(
				`The archive has a file outside its folder: ${ name }`
			);
		}
		if ( ! name.endsWith( '/' ) ) {
			fs.mkdirSync( path.dirname( file ), { recursive: true } );
			fs.writeFileSync( file, content );
		}
	}
}
