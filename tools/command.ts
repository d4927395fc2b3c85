import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { PROJECT } from './project';

// No program outlives the tool that started it.
const ending = new AbortController();
process.on( 'exit', () => ending.abort() );

/** Runs a program in the checkout, on this terminal. Throws when it fails. */
export async function run(
	program: string,
	args: string[],
	options: SpawnOptions = {}
): Promise< void > {
	const child = spawn( program, args, {
		cwd: PROJECT,
		signal: ending.signal,
		stdio: 'inherit',
		...options,
	} );
	const [ status, signal ] = await once( child, 'close' );
	if ( status !== 0 ) {
		throw new Error(
			`${ path.basename( program ) } failed (${ status ?? signal }).`
		);
	}
}

/** Runs a program quietly and returns its output. Throws with all that it printed when it fails. */
export async function capture(
	program: string,
	args: string[],
	options: SpawnOptions = {}
): Promise< string > {
	const child = spawn( program, args, {
		cwd: PROJECT,
		signal: ending.signal,
		...options,
		stdio: [ 'ignore', 'pipe', 'pipe' ],
	} );
	const [ output, errors, [ status, signal ] ] = await Promise.all( [
		text( child.stdout ),
		text( child.stderr ),
		once( child, 'close' ),
	] );
	if ( status !== 0 ) {
		throw new Error(
			`${ path.basename( program ) } failed (${
				status ?? signal
			}).\n${ output }${ errors }`.trim()
		);
	}
	return output;
}

/** The first of these programs that is installed. Daemons live in sbin, which a user's PATH often lacks. */
export function findProgram( ...names: string[] ): string | undefined {
	const folders = [
		...( process.env.PATH ?? '' ).split( path.delimiter ),
		'/usr/sbin',
	];
	return names
		.flatMap( ( name ) =>
			folders.map( ( folder ) => path.resolve( folder, name ) )
		)
		.find( ( file ) => fs.existsSync( file ) );
}

export function messageOf( error: unknown ): string {
	return error instanceof Error ? error.message : String( error );
}

/** The entry point of a tool: a failure is a message and a status, and Ctrl-C still runs the `exit` handlers. */
export function main( tool: ( args: string[] ) => Promise< void > ): void {
	for ( const signal of [ 'SIGINT', 'SIGTERM', 'SIGHUP' ] as const ) {
		process.on( signal, () =>
			process.exit(
				process.exitCode ?? 128 + os.constants.signals[ signal ]
			)
		);
	}
	tool( process.argv.slice( 2 ) ).catch( ( error ) => {
		console.error( messageOf( error ) );
		process.exit( 1 );
	} );
}
