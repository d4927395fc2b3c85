import fs from 'node:fs';
import path from 'node:path';

const NUMBER = '(0|[1-9]\\d*)';
const LABEL = `(${ NUMBER }|\\d*[a-z-][\\da-z-]*)`;
const SEMANTIC_VERSION = new RegExp(
	`^${ NUMBER }(\\.${ NUMBER }){2}(-${ LABEL }(\\.${ LABEL })*)?$`,
	'i'
);

/** Where the version is written. Each pattern matches the number alone. */
export const VERSION_PLACES = {
	'symlinks.php': /(?<=^ \* Version: +)\S+/gm,
	'readme.txt': /(?<=^Stable tag: )\S+/gm,
	'package.json': /(?<=^\t"version": ")[^"]+/gm,
	'package-lock.json': /(?<="name": "symlinks",\s+"version": ")[^"]+/g,
};

export type VersionedFile = keyof typeof VERSION_PLACES;

export function assertVersion(
	version: string | undefined
): asserts version is string {
	if ( ! version || ! SEMANTIC_VERSION.test( version ) ) {
		const problem = version
			? `"${ version }" is not a version`
			: 'The version is missing';
		throw new Error(
			`${ problem }. Give one such as 1.2.3 or 0.0.0-dev.0:\n\n  npm run generate-zip 0.0.0-dev.0\n`
		);
	}
}

export function stampVersion(
	folder: string,
	files: VersionedFile[],
	version: string
): void {
	for ( const file of files ) {
		const content = fs.readFileSync( path.join( folder, file ), 'utf8' );
		if ( ! content.match( VERSION_PLACES[ file ] ) ) {
			throw new Error( `${ file } has no version to replace.` );
		}
		fs.writeFileSync(
			path.join( folder, file ),
			content.replace( VERSION_PLACES[ file ], version )
		);
	}
}

/** A field of the plugin's header, or of readme.txt's. */
export function readHeader( file: string, field: string ): string | undefined {
	return fs
		.readFileSync( file, 'utf8' )
		.match( new RegExp( `^(?: \\* )?${ field }: +(.+)$`, 'm' ) )?.[ 1 ];
}
