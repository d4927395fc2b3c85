import fs from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { gzipSync } from 'node:zlib';
import { capture, main } from '../command';
import { filesIn } from '../files-in';
import { inProject } from '../project';
import { temporaryFolder } from '../temporary-folder';

const MAX_EDITOR_BYTES = 30_000;
const EDITOR_SCRIPTS = [ 'index.js', 'linked-here.js' ];

function read( folder: string, file: string ): Buffer | undefined {
	return fs.existsSync( path.join( folder, file ) )
		? fs.readFileSync( path.join( folder, file ) )
		: undefined;
}

main( async () => {
	const committed = inProject( 'build' );
	const fresh = temporaryFolder();
	await capture( 'node_modules/.bin/wp-scripts', [
		'build',
		`--output-path=${ fresh }`,
	] );

	const stale = [
		...new Set( [ committed, fresh ].flatMap( filesIn ) ),
	].filter(
		( file ) =>
			! isDeepStrictEqual( read( committed, file ), read( fresh, file ) )
	);
	if ( stale.length ) {
		throw new Error(
			`build/ differs from a fresh build in ${ stale.join(
				', '
			) }. Run \`npm run build\` and commit the result.`
		);
	}

	console.log( 'build/ is fresh.' );

	for ( const script of EDITOR_SCRIPTS ) {
		const bytes = gzipSync(
			fs.readFileSync( path.join( committed, script ) )
		).length;
		if ( bytes >= MAX_EDITOR_BYTES ) {
			throw new Error(
				`${ script } is ${ bytes } bytes gzipped, and must stay under ${ MAX_EDITOR_BYTES }.`
			);
		}
		console.log( `${ script } is ${ bytes } bytes gzipped.` );
	}
} );
