import { speak } from '@wordpress/a11y';
import apiFetch from '@wordpress/api-fetch';
import { useDebouncedInput } from '@wordpress/compose';
import { useRef, useState } from '@wordpress/element';
import { doAction } from '@wordpress/hooks';
import { addQueryArgs } from '@wordpress/url';
import { messageOf, useFetch } from '../use-fetch';
import type { Action, Link, LinkPage, Outcome, Report } from './types';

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
	move: ( link: Link, position: number ) => void;
	/** A post's position once the moves that were asked for are done. */
	positionOf: ( link: Link ) => number | null;
	dismiss: () => void;
}

/** The page to show: the one that has `post` if there is one, and else `page`. */
type Place = {
	search: string;
	page: number;
	post?: number;
};

const EMPTY: LinkPage = {
	items: [],
	page: 1,
	pages: 0,
	total: 0,
	positions: 0,
	urls: { under: 0, underChildren: 0 },
	canLink: true,
};

// The symlinks under a parent. `revision` changes when a save may have changed their URLs.
export function useLinks( parentId: number, revision: string = '' ): Links {
	const route = `/symlinks/v1/linked/${ parentId }`;
	const [ search, setSearch, settledSearch ] = useDebouncedInput();
	const [ place, setPlace ] = useState< Place >( { search: '', page: 1 } );
	const [ reloads, setReloads ] = useState( 0 );
	const [ pending, setPending ] = useState( 0 );
	const [ outcome, setOutcome ] = useState< Outcome >();
	const [ lastMove, setLastMove ] = useState< {
		post: number;
		position: number;
	} >();
	const queue = useRef( Promise.resolve() );

	// Most posts are not parents, so their editors make no request.
	const [ isKnownEmpty, setIsKnownEmpty ] = useState(
		window.symlinksLinkedHere.emptyParent === parentId
	);
	const { data, error, isLoading } = useFetch< LinkPage >(
		isKnownEmpty
			? null
			: addQueryArgs(
					route,
					place.search === settledSearch
						? place
						: { search: settledSearch, page: 1 }
			  ),
		{ revision: `${ revision } ${ reloads }` }
	);
	const isBusy = isLoading || pending > 0;
	const here = { search: settledSearch, page: data?.page ?? 1 };

	const reload = (): void => setReloads( ( count ) => count + 1 );

	// Changes are sent one after another, so that quick key presses are applied in their order.
	const send = (
		action: Action | 'move',
		body: object,
		onDone: ( report: Report ) => void
	): Promise< void > => {
		setPending( ( count ) => count + 1 );

		queue.current = queue.current.then( async () => {
			try {
				onDone(
					await apiFetch< Report >( {
						path: `${ route }/${ action }`,
						method: 'POST',
						data: body,
					} )
				);
			} catch ( failure ) {
				setOutcome( {
					error: messageOf( failure ),
					retry: () => send( action, body, onDone ),
				} );
			}

			// The editor can leave this post and come back without loading a page.
			window.symlinksLinkedHere.emptyParent = null;
			setIsKnownEmpty( false );
			setPending( ( count ) => count - 1 );
			reload();
			doAction( 'symlinks.sectionChanged' );
		} );

		return queue.current;
	};

	const act = ( action: Action, body: object ): Promise< void > => {
		setLastMove( undefined );

		return send( action, body, ( report ) => {
			setOutcome( { action, report } );
			doAction(
				'symlinks.postsChanged',
				report.changed.map( ( { id } ) => id )
			);

			if ( action === 'add' || action === 'sort' ) {
				setSearch( '' );
				setPlace( {
					search: '',
					page: 1,
					post: report.changed[ 0 ]?.id,
				} );
			} else {
				setPlace( here );
			}
		} );
	};

	const move = ( { id: post }: Link, position: number ): void => {
		setLastMove( { post, position } );

		send( 'move', { post, position }, ( { summary } ) => {
			// Only an error is cleared. Taking away another notice would shift the list under the pointer.
			setOutcome( ( last ) =>
				last && 'error' in last ? undefined : last
			);
			setPlace( { ...here, post } );
			speak( summary );
		} );
	};

	return {
		route,
		list: isKnownEmpty ? EMPTY : data,
		error,
		isBusy,
		search,
		outcome,
		setSearch,
		setPage: ( page ) => setPlace( { search: settledSearch, page } ),
		reload,
		act,
		move,
		positionOf: ( link ) =>
			isBusy && lastMove?.post === link.id
				? lastMove.position
				: link.position,
		dismiss: () => setOutcome( undefined ),
	};
}
