import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { capture, main } from '../command';
import { temporaryFolder } from '../temporary-folder';
import { BRANCH, semanticRelease } from './semantic-release';

// Even a dry run asks the remote whether it could push. So it runs in a copy whose remote is a folder,
// which also lets it work on any branch.
main( async () => {
	const folder = temporaryFolder();
	const remote = path.join( folder, 'remote.git' );
	const clone = path.join( folder, 'clone' );
	await capture( 'git', [
		'init',
		'--bare',
		`--initial-branch=${ BRANCH }`,
		remote,
	] );
	await capture( 'git', [
		'push',
		'--no-verify',
		'--tags',
		remote,
		`HEAD:refs/heads/${ BRANCH }`,
	] );
	await capture( 'git', [ 'clone', pathToFileURL( remote ).href, clone ] );

	const result = await semanticRelease( {
		cwd: clone,
		// A CI service's variables would name another branch.
		env: { PATH: process.env.PATH },
		dryRun: true,
		log: fs.createWriteStream( path.join( folder, 'log' ) ),
	} );
	console.log(
		result
			? `The next version is ${
					result.nextRelease.version
			  }.\n\n${ result.nextRelease.notes?.trim() }`
			: 'Nothing to release: no feature or fix since the last tag.'
	);
} );
