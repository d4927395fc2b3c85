import apiFetch from '@wordpress/api-fetch';
import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

interface Answer< Data > {
	/** While loading, the last one known. */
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

// Reads a route, and again when the revision changes. With no path it rests.
export function useAnswer< Data >(
	path: string | null,
	revision: string | number
): Answer< Data > {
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

		return () => controller.abort();
	}, [ path, key ] );

	return {
		data: last.data,
		error: last.key === key ? last.error : undefined,
		isLoading: key !== null && last.key !== key,
	};
}
