import apiFetch from '@wordpress/api-fetch';
import { __ } from '@wordpress/i18n';
import type { Format, Row } from './types';

/** Why a request failed. */
export interface Failure {
	message: string;
	isLoggedOut: boolean;
	/** The server turned the request down, so it changed nothing. Otherwise it may have done any part of the work. */
	isRefusal: boolean;
	/** What the server has learnt of a file that it cannot read. */
	format?: Format | null;
}

interface Thrown {
	code?: string;
	message?: string;
	url?: string;
	data?: { status?: number; format?: Format | null };
}

export function post< Result >(
	route: string,
	data: object
): Promise< Result > {
	return apiFetch( {
		path: `/symlinks/v1/import/${ route }`,
		method: 'POST',
		data,
	} );
}

/** The part of a row that the routes `check` and `add` take. */
export function toRequest( row: Row ): Partial< Row > {
	return {
		line: row.line,
		post: row.post,
		entry: row.entry,
		former_paths: row.former_paths,
		keeps_blocked: row.keeps_blocked,
	};
}

export function toBatches< Item >( items: Item[] ): Item[][] {
	const size = window.symlinksImport.batchRows;

	return Array.from( { length: Math.ceil( items.length / size ) }, ( _, n ) =>
		items.slice( n * size, ( n + 1 ) * size )
	);
}

export function toFailure( error: unknown ): Failure {
	const { code, message, url, data } = ( error ?? {} ) as Thrown;
	const status = data?.status ?? 0;

	// When it cannot renew the nonce, the apiFetch of older WordPress versions throws the response to that attempt.
	const isLoggedOut =
		code === 'rest_cookie_invalid_nonce' ||
		status === 401 ||
		Boolean( url?.includes( 'action=rest-nonce' ) );

	return {
		message: isLoggedOut
			? __(
					'Your login has expired. Log in again in another tab, then come back to this one.',
					'symlinks'
			  )
			: message || __( 'The server gave no usable answer.', 'symlinks' ),
		isLoggedOut,
		isRefusal: isLoggedOut || ( status >= 400 && status < 500 ),
		format: data?.format,
	};
}
