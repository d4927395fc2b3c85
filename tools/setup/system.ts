import { execFileSync } from 'node:child_process';
import { capture, findProgram, run } from '../command';

interface Requirement {
	isMet: () => boolean;
	apt: string;
	brew: string;
}

export function findChromium(): string | undefined {
	return findProgram(
		process.env.CHROMIUM_PATH || 'chromium',
		'chromium-browser',
		'google-chrome',
		'/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'
	);
}

function phpExtension( name: string, apt: string ): Requirement {
	const isMet = () =>
		!! findProgram( 'php' ) &&
		execFileSync( 'php', [ '-m' ], { encoding: 'utf8' } )
			.split( '\n' )
			.includes( name );
	return { isMet, apt, brew: 'php' };
}

const REQUIREMENTS = {
	php: [
		phpExtension( 'Core', 'php-cli' ),
		phpExtension( 'mbstring', 'php-mbstring' ),
		phpExtension( 'dom', 'php-xml' ),
		phpExtension( 'intl', 'php-intl' ),
	],
	sqlite: [ phpExtension( 'pdo_sqlite', 'php-sqlite3' ) ],
	mariadb: [
		phpExtension( 'mysqli', 'php-mysql' ),
		{
			isMet: () => !! findProgram( 'mariadbd' ),
			apt: 'mariadb-server',
			brew: 'mariadb',
		},
	],
	composer: [
		phpExtension( 'curl', 'php-curl' ),
		phpExtension( 'zip', 'php-zip' ),
		{
			isMet: () => !! findProgram( 'composer' ),
			apt: 'composer',
			brew: 'composer',
		},
	],
	chromium: [
		{
			isMet: () => !! findChromium(),
			apt: 'chromium',
			brew: 'google-chrome',
		},
	],
	gettext: [
		{
			isMet: () => !! findProgram( 'xgettext' ),
			apt: 'gettext',
			brew: 'gettext',
		},
	],
} satisfies Record< string, Requirement[] >;

export type Need = keyof typeof REQUIREMENTS;

/** Installs the system packages that are missing, or throws with the command that would. */
export async function ensureSystem( ...needs: Need[] ): Promise< void > {
	const findMissing = () =>
		needs
			.flatMap( ( need ) => REQUIREMENTS[ need ] )
			.filter( ( { isMet } ) => ! isMet() );

	let missing = findMissing();
	if (
		missing.length &&
		findProgram( 'apt-get' ) &&
		( await canActAsRoot() )
	) {
		const packages = missing.map( ( { apt } ) => apt );
		console.log( `Installing ${ packages.join( ', ' ) }…` );
		try {
			await aptGet( 'update' );
			await aptGet(
				'install',
				'--yes',
				'--no-install-recommends',
				...packages
			);
		} catch {
			// apt has said why. What is still missing is reported below.
		}
		missing = findMissing();
	}
	if ( missing.length ) {
		throw new Error(
			`Some system packages are missing. Install them, then try again:\n\n  ${ installCommand(
				missing
			) }\n`
		);
	}
}

function installCommand( missing: Requirement[] ): string {
	const names = ( manager: 'apt' | 'brew' ) =>
		[
			...new Set(
				missing.map( ( requirement ) => requirement[ manager ] )
			),
		].join( ' ' );
	return process.platform === 'darwin'
		? `brew install ${ names( 'brew' ) }`
		: `sudo apt-get install ${ names( 'apt' ) }`;
}

const isRoot = () => process.getuid?.() === 0;

async function canActAsRoot(): Promise< boolean > {
	return (
		isRoot() ||
		capture( 'sudo', [ '--non-interactive', 'true' ] ).then(
			() => true,
			() => false
		)
	);
}

function aptGet( ...args: string[] ): Promise< void > {
	const command = [
		'DEBIAN_FRONTEND=noninteractive',
		'apt-get',
		'-qq',
		...args,
	];
	return isRoot()
		? run( 'env', command )
		: run( 'sudo', [ 'env', ...command ] );
}
