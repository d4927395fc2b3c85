import fs from 'node:fs';
import { capture } from '../command';
import { inProject } from '../project';
import { temporaryFolder } from '../temporary-folder';

// Installing these would start a server on every interface, now and at each boot. Only their files are needed.
const UNPACK_ONLY = [ 'nginx' ];

/** A file of a package that was unpacked into the checkout. */
export function unpackedFile( file: string ): string {
	return inProject( '.cache/packages', file );
}

/** Gets what it can without asking for a password. */
export async function installPackages( packages: string[] ): Promise< void > {
	const toUnpack = packages.filter( ( name ) =>
		UNPACK_ONLY.includes( name )
	);
	const toInstall = packages.filter(
		( name ) => ! toUnpack.includes( name )
	);

	if ( await canActAsRoot() ) {
		console.log( `Installing ${ packages.join( ', ' ) }…` );
		await aptGet( 'update' );
		await aptGet(
			'install',
			'--yes',
			'--no-install-recommends',
			...toInstall
		);
	}
	for ( const name of toUnpack ) {
		await unpack( name );
	}
}

async function unpack( name: string ): Promise< void > {
	const cwd = temporaryFolder();
	await capture( 'apt-get', [ 'download', name ], { cwd } );
	fs.mkdirSync( unpackedFile( '' ), { recursive: true } );
	await capture(
		'dpkg-deb',
		[ '--extract', ...fs.readdirSync( cwd ), unpackedFile( '' ) ],
		{ cwd }
	);
}

export const isRoot = (): boolean => process.getuid?.() === 0;

async function canActAsRoot(): Promise< boolean > {
	return (
		isRoot() ||
		capture( 'sudo', [ '--non-interactive', 'true' ] ).then(
			() => true,
			() => false
		)
	);
}

function aptGet( ...args: string[] ): Promise< string > {
	const command = [
		'DEBIAN_FRONTEND=noninteractive',
		'apt-get',
		'-qq',
		...args,
	];
	return isRoot()
		? capture( 'env', command )
		: capture( 'sudo', [ 'env', ...command ] );
}
