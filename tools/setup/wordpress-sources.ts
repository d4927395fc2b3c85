import fs from 'node:fs';
import path from 'node:path';
import { capture } from '../command';
import type { Settings } from '../settings';
import { extractZip } from '../zip';

export const OLDEST_WORDPRESS = '6.8';

export interface Source {
	name: string;
	/** Unpacks WordPress somewhere under `scratch`, and returns that folder. */
	unpack: (
		release: Settings[ 'SYMLINKS_WP' ],
		scratch: string
	) => Promise< string >;
}

/** The release archives of a server that is laid out as wordpress.org is. */
export function archiveSource( origin: string ): Source {
	return {
		name: origin,
		async unpack( release, scratch ) {
			const file =
				release === 'oldest'
					? `wordpress-${ OLDEST_WORDPRESS }.zip`
					: 'latest.zip';
			const response = await fetch( `${ origin }/${ file }`, {
				signal: AbortSignal.timeout( 600_000 ),
			} );
			if ( ! response.ok ) {
				throw new Error( `${ file } answered ${ response.status }.` );
			}
			extractZip(
				new Uint8Array( await response.arrayBuffer() ),
				scratch
			);
			return path.join( scratch, 'wordpress' );
		},
	};
}

const KEYRING = '/usr/share/keyrings/debian-archive-keyring.gpg';
const SUITES = { oldest: 'trixie', newest: 'testing' };
const PACKAGES = [
	'wordpress',
	'wordpress-theme-twentytwentyfive',
	// Debian's WordPress links to these in place of the copies that core bundles.
	'libjs-cropper',
	'libjs-jquery-ui',
	'libjs-lodash',
	'libjs-underscore',
	'libphp-phpmailer',
	'php-getid3',
];

export function isDebian(): boolean {
	return (
		fs.existsSync( KEYRING ) &&
		/^ID=debian$/m.test( fs.readFileSync( '/etc/os-release', 'utf8' ) )
	);
}

/** Debian's packages, from the mirror that this machine uses. Nothing is installed, and root is not needed. */
export const debianSource: Source = {
	name: 'Debian',
	async unpack( release, scratch ) {
		const at = ( name: string ) => path.join( scratch, name );
		fs.mkdirSync( at( 'lists/partial' ), { recursive: true } );
		fs.writeFileSync(
			at( 'suite.list' ),
			`deb [signed-by=${ KEYRING }] ${ await debianMirror() } ${
				SUITES[ release ]
			} main\n`
		);

		const privateState = Object.entries( {
			'Dir::Etc::SourceList': at( 'suite.list' ),
			'Dir::Etc::SourceParts': '-',
			'Dir::State::Lists': at( 'lists' ),
			'Dir::State::status': '/dev/null',
			'Dir::Cache': scratch,
			'Acquire::Languages': 'none',
			'Acquire::Retries': '3',
		} ).map( ( [ name, value ] ) => `--option=${ name }=${ value }` );
		await capture( 'apt-get', [
			...privateState,
			'update',
			'--error-on=any',
		] );
		await capture(
			'apt-get',
			[ ...privateState, 'download', ...PACKAGES ],
			{ cwd: scratch }
		);

		for ( const file of fs
			.readdirSync( scratch )
			.filter( ( name ) => name.endsWith( '.deb' ) ) ) {
			await capture( 'dpkg-deb', [
				'--extract',
				at( file ),
				at( 'files' ),
			] );
		}
		const packaged = at( 'files/usr/share/wordpress' );
		// These two lead to a system-wide configuration.
		[ '.htaccess', 'wp-config.php' ].forEach( ( name ) =>
			fs.unlinkSync( path.join( packaged, name ) )
		);
		await capture( 'cp', [
			'--recursive',
			'--dereference',
			packaged,
			at( 'wordpress' ),
		] );
		return at( 'wordpress' );
	},
};

async function debianMirror(): Promise< string > {
	const codename = fs
		.readFileSync( '/etc/os-release', 'utf8' )
		.match( /^VERSION_CODENAME=(.+)$/m )?.[ 1 ];
	const mirrors = await capture( 'apt-get', [
		'indextargets',
		'--no-release-info',
		'--format=$(REPO_URI)',
		`Release: ${ codename }`,
	] );
	if ( ! mirrors.trim() ) {
		throw new Error( `apt has no source for ${ codename }.` );
	}
	return mirrors.split( '\n' )[ 0 ];
}
