import { execFileSync } from 'node:child_process';
import { findProgram, messageOf } from '../command';
import { installPackages, unpackedFile } from './apt';

interface Requirement {
	isMet: () => boolean;
	apt: string;
	/** Absent where only Debian's layout will do. */
	brew?: string;
}

export function findChromium(): string | undefined {
	return findProgram(
		process.env.CHROMIUM_PATH || 'chromium',
		'chromium-browser',
		'google-chrome',
		'/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'
	);
}

export const APACHE_MODULES = '/usr/lib/apache2/modules';

export function findNginx(): string | undefined {
	return findProgram( 'nginx', unpackedFile( 'usr/sbin/nginx' ) );
}

/** Debian names these after PHP's version. That of the command line has the extensions that were asked for. */
function forThisPhp( name: ( version: string ) => string ): string | undefined {
	const code = 'echo PHP_MAJOR_VERSION, ".", PHP_MINOR_VERSION;';
	return (
		findProgram( 'php' ) &&
		findProgram(
			name( execFileSync( 'php', [ '-r', code ], { encoding: 'utf8' } ) )
		)
	);
}

export function findPhpFpm(): string | undefined {
	return forThisPhp( ( version ) => `php-fpm${ version }` );
}

export function findModPhp(): string | undefined {
	return forThisPhp(
		( version ) => `${ APACHE_MODULES }/libphp${ version }.so`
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
	// Not `apache2`, which is the system service. PHP-FPM's service listens on a socket file only.
	apache: [
		{ isMet: () => !! findProgram( 'apache2' ), apt: 'apache2-bin' },
		{ isMet: () => !! findModPhp(), apt: 'libapache2-mod-php' },
	],
	nginx: [
		{ isMet: () => !! findNginx(), apt: 'nginx' },
		{ isMet: () => !! findPhpFpm(), apt: 'php-fpm' },
	],
} satisfies Record< string, Requirement[] >;

export type Need = keyof typeof REQUIREMENTS;

export const ALL_NEEDS = Object.keys( REQUIREMENTS ) as Need[];

/** Installs the system packages that are missing, or throws with the command that would. */
export async function ensureSystem( ...needs: Need[] ): Promise< void > {
	const findMissing = () =>
		needs
			.flatMap< Requirement >( ( need ) => REQUIREMENTS[ need ] )
			.filter( ( { isMet } ) => ! isMet() );

	let missing = findMissing();
	if ( missing.length && findProgram( 'apt-get' ) ) {
		// What is still missing after a failure is reported below.
		await installPackages( missing.map( ( { apt } ) => apt ) ).catch(
			( error ) => console.error( messageOf( error ) )
		);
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
	return process.platform === 'darwin' &&
		missing.every( ( { brew } ) => brew )
		? `brew install ${ names( 'brew' ) }`
		: `sudo apt-get install ${ names( 'apt' ) }`;
}
