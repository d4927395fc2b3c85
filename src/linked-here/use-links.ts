import apiFetch from '@wordpress/api-fetch';
import { useDebouncedInput } from '@wordpress/compose';
import { useState } from '@wordpress/element';
import { doAction } from '@wordpress/hooks';
import { addQueryArgs } from '@wordpress/url';
import type { Action, LinkPage, Outcome, Report } from './types';
import { messageOf, useAnswer } from './use-answer';

export interface Links {
	route: string;
	list?: LinkPage;
	error?: string;
	isBusy: boolean;
	search: string;
	outcome?: Outcome;
	setSearch: ( text: string ) => void;
	setPage: ( page: number ) => void;
	reload: () => void;
	act: ( action: Action, data: object ) => Promise< void >;
	dismiss: () => void;
}

const NONE: LinkPage = { items: [], page: 1, pages: 0, total: 0, live: 0 };

// The symlinks under a parent. `revision` changes when a save may have moved them.
export function useLinks( parentId: number, revision: string = '' ): Links {
	const route = `/symlinks/v1/linked/${ parentId }`;
	const [ search, setSearch, settledSearch ] = useDebouncedInput();
	const [ place, setPlace ] = useState( { search: '', page: 1 } );
	const [ reloads, setReloads ] = useState( 0 );
	const [ isActing, setIsActing ] = useState( false );
	const [ outcome, setOutcome ] = useState< Outcome >();

	// Most posts are no parent, and their editors ask the server nothing.
	const [ isKnownEmpty, setIsKnownEmpty ] = useState(
		window.symlinksLinkedHere.emptyParent === parentId
	);
	const page = place.search === settledSearch ? place.page : 1;
	const { data, error, isLoading } = useAnswer< LinkPage >(
		isKnownEmpty
			? null
			: addQueryArgs( route, { search: settledSearch, page } ),
		`${ revision } ${ reloads }`
	);

	const reload = (): void => setReloads( ( count ) => count + 1 );

	const act = async ( action: Action, body: object ): Promise< void > => {
		setIsActing( true );
		try {
			const report = await apiFetch< Report >( {
				path: `${ route }/${ action }`,
				method: 'POST',
				data: body,
			} );
			setOutcome( { action, report } );
		} catch ( failure ) {
			setOutcome( {
				error: messageOf( failure ),
				retry: () => act( action, body ),
			} );
		}

		// New symlinks are at the top of the whole list.
		if ( action === 'add' ) {
			setSearch( '' );
			setPlace( { search: '', page: 1 } );
		}

		// The editor can leave this post and come back without loading a page.
		window.symlinksLinkedHere.emptyParent = null;
		setIsKnownEmpty( false );
		setIsActing( false );
		reload();
		doAction( 'symlinks.sectionChanged' );
	};

	return {
		route,
		list: isKnownEmpty ? NONE : data,
		error,
		isBusy: isLoading || isActing,
		search,
		outcome,
		setSearch,
		setPage: ( next ) => setPlace( { search: settledSearch, page: next } ),
		reload,
		act,
		dismiss: () => setOutcome( undefined ),
	};
}
