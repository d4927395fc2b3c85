import apiFetch from '@wordpress/api-fetch';
import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

interface Options {
	/** The route is read again whenever this changes. */
	revision?: string | number;
	/** Milliseconds to wait before the request, while the user may still be typing. */
	delay?: number;
}

interface Fetched< Data > {
	/** While loading and after an error, this is the previous response. */
	data?: Data;
	error?: string;
	isLoading: boolean;
}

export function messageOf( error: unknown ): string {
	return (
		( error as { message?: string } | undefined )?.message ??
		__( 'The site did not answer.', 'symlinks' )
	);
}

// Reads a REST route, and drops the response to any earlier path. A null path makes no request.
export function useFetch< Data >(
	path: string | null,
	{ revision = '', delay = 0 }: Options = {}
): Fetched< Data > {
	const key = path && `${ revision } ${ path }`;
	const [ last, setLast ] = useState< {
		key?: string | null;
		data?: Data;
		error?: string;
	} >( {} );

	useEffect( () => {
		if ( ! path ) {
			return;
		}

		const controller = new AbortController();
		const { signal } = controller;
		const request = (): unknown =>
			apiFetch< Data >( { path, signal } ).then(
				( data ) => signal.aborted || setLast( { key, data } ),
				( error ) =>
					signal.aborted ||
					setLast( ( { data } ) => ( {
						key,
						data,
						error: messageOf( error ),
					} ) )
			);
		const timer = delay ? setTimeout( request, delay ) : undefined;

		if ( ! delay ) {
			request();
		}

		return () => {
			clearTimeout( timer );
			controller.abort();
		};
	}, [ path, key, delay ] );

	return {
		data: last.data,
		error: last.key === key ? last.error : undefined,
		isLoading: key !== null && last.key !== key,
	};
}
