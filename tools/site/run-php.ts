import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { capture } from '../command';
import { phpLiteral } from './files';

export type Ini = Record< string, string | number >;

export function iniFlags( ini: Ini ): string[] {
	return Object.entries( ini ).map(
		( [ name, value ] ) => `-d${ name }=${ value }`
	);
}

/** Lets a site's command-line processes share what they compile, which is most of the time that WordPress takes to load. */
function opcacheOnDisk( root: string ): Ini {
	const folder = path.join( root, '../opcache' );
	fs.mkdirSync( folder, { recursive: true } );
	return {
		'opcache.enable_cli': 1,
		'opcache.file_cache': folder,
		'opcache.file_cache_only': 1,
	};
}

/** The environment that does the same for a PHP process and for all that it starts. */
export function opcacheEnvironment( root: string ): Record< string, string > {
	const folder = path.dirname( root );
	const lines = Object.entries( opcacheOnDisk( root ) ).map(
		( [ name, value ] ) => `${ name }="${ value }"\n`
	);
	fs.writeFileSync( path.join( folder, 'opcache.ini' ), lines.join( '' ) );

	// An empty entry stands for PHP's own folder.
	return {
		PHP_INI_SCAN_DIR: `${ process.env.PHP_INI_SCAN_DIR ?? '' }:${ folder }`,
	};
}

export interface PhpOptions {
	/** Any JSON value. The code reads it as `$args`. */
	args?: unknown;
	/** PHP to run before WordPress loads. */
	before?: string;
	ini?: Ini;
}

/** A script that runs a function body inside WordPress, and writes what it returns to `resultFile` as JSON. */
function wordpressScript(
	root: string,
	code: string,
	resultFile: string,
	{ args = null, before = '' }: PhpOptions
): string {
	return `<?php
		${ before }
		require ${ phpLiteral( path.join( root, 'wp-load.php' ) ) };
		require_once ABSPATH . 'wp-admin/includes/admin.php';
		// Otherwise a fatal error would reach the debug log alone.
		register_shutdown_function( static function () {
			file_put_contents( 'php://stderr', implode( ' ', error_get_last() ?? array() ) );
		} );
		file_put_contents( ${ phpLiteral(
			resultFile
		) }, json_encode( ( static function ( $args ) {
			global $wpdb, $wp_rewrite;
			${ code }
		} )( json_decode( ${ phpLiteral(
			JSON.stringify( args )
		) }, true ) ), JSON_THROW_ON_ERROR ) );`;
}

/** Runs a function body inside a site, in a process of its own, and returns what it returns. */
export async function runPhp< Result = unknown >(
	root: string,
	code: string,
	options: PhpOptions = {}
): Promise< Result > {
	const script = path.join( path.dirname( root ), `${ randomUUID() }.php` );
	const resultFile = `${ script }.json`;
	fs.writeFileSync(
		script,
		wordpressScript( root, code, resultFile, options )
	);
	try {
		const ini = { ...opcacheOnDisk( root ), ...options.ini };
		const output = await capture( 'php', [ ...iniFlags( ini ), script ] );
		if ( ! fs.existsSync( resultFile ) ) {
			throw new Error(
				`PHP ended before the code returned.\n${ output }`
			);
		}
		return JSON.parse( fs.readFileSync( resultFile, 'utf8' ) );
	} finally {
		[ script, resultFile ].forEach( ( file ) =>
			fs.rmSync( file, { force: true } )
		);
	}
}
