import path from 'node:path';
import { createNodeFsMountHandler, loadNodeRuntime } from '@php-wasm/node';
import {
	PHP,
	setPhpIniEntries,
	type HTTPMethod,
	type SupportedPHPVersion,
} from '@php-wasm/universal';
import type { Site } from '.';

export interface Answer {
	status: number;
	location?: string;
	body: string;
}

export type Send = (
	target: string,
	request?: {
		method?: HTTPMethod;
		headers?: Record< string, string >;
		body?: string;
	}
) => Promise< Answer >;

/** A PHP compiled to WebAssembly, which sees these folders at their own paths. */
export async function startWasmPhp(
	version: SupportedPHPVersion,
	folders: string[]
): Promise< PHP > {
	const php = new PHP(
		await loadNodeRuntime( version, {
			emscriptenOptions: { processId: process.pid },
		} )
	);
	await setPhpIniEntries( php, {
		error_reporting: '-1',
		display_errors: '1',
		html_errors: '0',
	} );
	for ( const folder of folders ) {
		php.mkdir( folder );
		await php.mount( folder, createNodeFsMountHandler( folder ) );
	}
	return php;
}

/** Sends requests to a SQLite site through that PHP, with no server between. Keeps cookies and follows no redirect. */
export function wasmBrowser( php: PHP, site: Site ): Send {
	const cookies = new Map< string, string >();

	return async ( target, { method, headers, body } = {} ) => {
		const script =
			target.match( /^\/wp-[^?]*\.php/ )?.[ 0 ] ?? '/index.php';
		const scriptPath = path.join( site.root, script );
		const response = await php.runStream( {
			scriptPath,
			relativeUri: target,
			method,
			body: body ? Buffer.from( body ) : undefined,
			headers: {
				host: new URL( site.url ).host,
				cookie: [ ...cookies.values() ].join( '; ' ),
				...headers,
			},
			$_SERVER: {
				DOCUMENT_ROOT: site.root,
				SCRIPT_FILENAME: scriptPath,
				SCRIPT_NAME: script,
				PHP_SELF: script,
				HTTPS: '',
			},
		} );
		const text = await response.stdoutText;
		const { location, 'set-cookie': setCookies = [] } =
			await response.headers;
		setCookies.forEach( ( cookie ) =>
			cookies.set( cookie.split( '=' )[ 0 ], cookie.split( ';' )[ 0 ] )
		);
		return {
			status: await response.httpStatusCode,
			location: location?.[ 0 ],
			body: text,
		};
	};
}
