import apiFetch from '@wordpress/api-fetch';
import { useEffect, useState } from '@wordpress/element';
import { addQueryArgs } from '@wordpress/url';
import { DEBOUNCE_MS } from '../check/use-check';
import type { ParentPost } from '../types';

interface Search {
	hits: ParentPost[];
	isSearching: boolean;
	hasFailed: boolean;
}

const NO_HITS: ParentPost[] = [];

// Searches on the server. With no text it lists the newest posts; with null it rests.
export function useParentSearch(
	text: string | null,
	types: string[]
): Search {
	const [ last, setLast ] = useState< {
		path: string;
		hits: ParentPost[] | null;
	} >();
	const path =
		text === null
			? null
			: addQueryArgs( '/symlinks/v1/parents', { search: text, types } );
	const delay = text ? DEBOUNCE_MS : 0;

	useEffect( () => {
		if ( ! path ) {
			return;
		}

		const controller = new AbortController();
		const timer = setTimeout( async () => {
			const hits = await apiFetch< ParentPost[] >( {
				path,
				signal: controller.signal,
			} ).catch( () => null );

			if ( ! controller.signal.aborted ) {
				setLast( { path, hits } );
			}
		}, delay );

		return () => {
			clearTimeout( timer );
			controller.abort();
		};
	}, [ path, delay ] );

	const hits = last?.path === path ? last.hits : undefined;

	return {
		hits: hits ?? NO_HITS,
		isSearching: path !== null && hits === undefined,
		hasFailed: hits === null,
	};
}
