import fs from 'node:fs';
import { capture, main } from '../command';
import { PROJECT } from '../project';
import { writeZip } from './package';
import { BRANCH, semanticRelease } from './semantic-release';
import { stampVersion, VERSION_PLACES, type VersionedFile } from './version';

const git = async ( ...args: string[] ) =>
	( await capture( 'git', args ) ).trim();

async function assertReady(): Promise< void > {
	if ( ( await git( 'branch', '--show-current' ) ) !== BRANCH ) {
		throw new Error(
			`Releases are made from ${ BRANCH }. Check it out first.`
		);
	}
	if ( await git( 'status', '--porcelain' ) ) {
		throw new Error(
			'The work tree has changes, which would be in the zip and not in the tag. Commit or stash them first.'
		);
	}
	if ( ! ( await git( 'remote' ) ).split( '\n' ).includes( 'origin' ) ) {
		throw new Error(
			'There is no remote named origin to push the release to.'
		);
	}
}

async function prepare( {
	version,
	notes,
}: {
	version: string;
	notes: string;
} ): Promise< void > {
	const zip = await writeZip( version );
	fs.writeFileSync( zip.replace( /\.zip$/, '.md' ), notes );

	stampVersion(
		PROJECT,
		Object.keys( VERSION_PLACES ) as VersionedFile[],
		version
	);
	// The files are stamped already when an earlier attempt failed at the push.
	if ( await git( 'status', '--porcelain' ) ) {
		await git(
			'commit',
			'--all',
			'--cleanup=whitespace',
			`--message=chore(release): ${ version }`,
			`--message=${ notes }`
		);
	}
	await git( 'push', 'origin', BRANCH );
}

main( async () => {
	await assertReady();
	const result = await semanticRelease( {
		cwd: PROJECT,
		env: process.env,
		dryRun: false,
		prepare,
	} );
	console.log(
		result
			? `Released ${ result.nextRelease.gitTag }. Its zip and notes are in dist/.`
			: 'Nothing was released. The lines above say why.'
	);
} );
