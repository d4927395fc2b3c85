import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

export type Constants = Record< string, string | number | boolean >;

/** A string, number or boolean as PHP source. */
export function phpLiteral( value: Constants[ string ] ): string {
	return typeof value === 'string'
		? `'${ value.replace( /[\\']/g, '\\$&' ) }'`
		: String( value );
}

/** Copies WordPress and its themes, and nothing that would make it another site. */
export function copyCore( core: string, root: string ): void {
	fs.cpSync( core, root, {
		recursive: true,
		dereference: true,
		// Opcache leaves alone any file that has only just been written.
		preserveTimestamps: true,
		filter: ( file ) =>
			! /^(\.|wp-config\.php$|wp-content\/(?!themes(\/|$)))/.test(
				path.relative( core, file )
			),
	} );
	for ( const folder of [ 'plugins', 'mu-plugins' ] ) {
		fs.mkdirSync( path.join( root, 'wp-content', folder ), {
			recursive: true,
		} );
	}
	copyMuPlugin( root, path.join( __dirname, 'php/offline.php' ) );
}

export function copyMuPlugin( root: string, file: string ): void {
	fs.copyFileSync(
		file,
		path.join( root, 'wp-content/mu-plugins', path.basename( file ) )
	);
}

/** Adds PHP (without the opening tag) that runs on every request. Returns the function that removes it. */
export function addMuPlugin( root: string, code: string ): () => void {
	const file = path.join(
		root,
		'wp-content/mu-plugins',
		`temporary-${ randomUUID() }.php`
	);
	fs.writeFileSync( file, `<?php\n${ code }\n` );
	return () => fs.rmSync( file, { force: true } );
}

export function debugLog( root: string ): string {
	return path.join( root, 'wp-content/debug.log' );
}

const COMPLAINT =
	/^\[.+?\] (PHP (?!Stack trace|\s*\d+\.)|WordPress database error)/;
const NOT_OURS = [
	// WordPress 6.8 raises this on a network while its own files compile, before any plugin loads.
	/Optional parameter .+ in \S+\/wp-includes\/ms-functions\.php/,
	// The SQLite driver raises this while it words "Unknown column", which is then logged as a database error.
	/Undefined array key 0 in \S+\/class-wp-mysql-on-sqlite\.php/,
];

/** Empties the debug log, and returns the notices, errors and failed queries that were in it. */
export function takeComplaints( root: string ): string[] {
	const lines = fs.readFileSync( debugLog( root ), 'utf8' ).split( '\n' );
	fs.truncateSync( debugLog( root ) );
	return lines.filter(
		( line ) =>
			COMPLAINT.test( line ) &&
			! NOT_OURS.some( ( pattern ) => pattern.test( line ) )
	);
}

export function writeConfig(
	root: string,
	url: string,
	constants: Constants
): void {
	const all: Constants = {
		DB_NAME: 'wordpress',
		DB_USER: 'root',
		DB_PASSWORD: '',
		DB_HOST: 'localhost',
		DB_CHARSET: 'utf8mb4',
		DB_COLLATE: '',
		WP_DEBUG: true,
		WP_DEBUG_LOG: true,
		WP_DEBUG_DISPLAY: false,
		WP_DISABLE_FATAL_ERROR_HANDLER: true,
		WP_ENVIRONMENT_TYPE: 'local',
		WP_DEFAULT_THEME: 'twentytwentyfive',
		WP_HTTP_BLOCK_EXTERNAL: true,
		DISABLE_WP_CRON: true,
		AUTOMATIC_UPDATER_DISABLED: true,
		// The plugin's folder is a link to the checkout, which "Delete" on the Plugins screen would empty.
		DISALLOW_FILE_MODS: true,
		...constants,
	};
	const { host, hostname, port } = new URL( url );
	const request = {
		HTTP_HOST: host,
		SERVER_NAME: hostname,
		SERVER_PORT: port,
		SERVER_PROTOCOL: 'HTTP/1.1',
		REQUEST_METHOD: 'GET',
		REQUEST_URI: '/',
		REMOTE_ADDR: '127.0.0.1',
	};
	const lines = [
		'<?php',
		...Object.entries( all ).map(
			( [ name, value ] ) =>
				`define( '${ name }', ${ phpLiteral( value ) } );`
		),
		// The command line has no request, and a network cannot find its site without one.
		...Object.entries( request ).map(
			( [ name, value ] ) =>
				`$_SERVER['${ name }'] ??= ${ phpLiteral( value ) };`
		),
		"$table_prefix = 'wp_';",
		"require_once ABSPATH . 'wp-settings.php';",
	];
	fs.writeFileSync(
		path.join( root, 'wp-config.php' ),
		lines.join( '\n' ) + '\n'
	);
	fs.appendFileSync( debugLog( root ), '' );
}
