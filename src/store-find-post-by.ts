/**
 * Loads posts of any type by ID alone, each once.
 *
 * Posts that are asked for together are fetched together, so a long list of
 * symlinks does not cost a request for each parent.
 */
import apiFetch from '@wordpress/api-fetch';
import { createReduxStore, register } from '@wordpress/data';
import { addQueryArgs } from '@wordpress/url';
import type { ParentPost } from './types';

/** `missing`: deleted, or not for this user to read. `failed`: no answer. */
export type LoadError = 'missing' | 'failed';

type State = Record< number, { post?: ParentPost; error?: LoadError } >;

const BATCH_SIZE = 100;

let openBatch: { ids: number[]; posts: Promise< ParentPost[] > } | undefined;

async function fetchPosts( ids: number[] ): Promise< ParentPost[] > {
	if ( ids.length > 1 ) {
		return apiFetch( {
			path: addQueryArgs( '/symlinks/v1/parents', {
				include: ids.join(),
			} ),
		} );
	}

	const post = await apiFetch< ParentPost >( {
		path: addQueryArgs( `/wiley/v1/find-post-by/id/${ ids[ 0 ] }/`, {
			_fields: 'id,type,link,title',
		} ),
	} );
	return [ post ];
}

function fetchInBatch( id: number ): Promise< ParentPost[] > {
	if ( ! openBatch || openBatch.ids.length === BATCH_SIZE ) {
		const ids: number[] = [];
		const posts = new Promise( ( resolve ) => setTimeout( resolve ) ).then(
			() => {
				openBatch = openBatch?.ids === ids ? undefined : openBatch;
				return fetchPosts( ids );
			}
		);
		openBatch = { ids, posts };
	}

	openBatch.ids.push( id );
	return openBatch.posts;
}

function toLoadError( error: unknown ): LoadError {
	const status = ( error as { data?: { status?: number } } )?.data?.status;

	return status === 403 || status === 404 ? 'missing' : 'failed';
}

const actions = {
	receivePost: ( post: ParentPost ) =>
		( { type: 'RECEIVE_POST', post } ) as const,
	receiveError: ( id: number, error: LoadError ) =>
		( { type: 'RECEIVE_ERROR', id, error } ) as const,
};

type Action = ReturnType< ( typeof actions )[ keyof typeof actions ] >;

function reducer( state: State = {}, action: Action ): State {
	switch ( action.type ) {
		case 'RECEIVE_POST':
			return { ...state, [ action.post.id ]: { post: action.post } };
		case 'RECEIVE_ERROR':
			return { ...state, [ action.id ]: { error: action.error } };
		default:
			return state;
	}
}

const selectors = {
	getPost: ( state: State, id: number ): ParentPost | undefined =>
		state[ id ]?.post,
	getError: ( state: State, id: number ): LoadError | undefined =>
		state[ id ]?.error,
	isLoading: ( state: State, id: number ): boolean => ! state[ id ],
};

interface Thunk {
	select: { isLoading: ( id: number ) => boolean };
	dispatch: typeof actions;
}

const resolvers = {
	getPost:
		( id: number ) =>
		async ( { select, dispatch }: Thunk ): Promise< void > => {
			// The picker hands over the post that was chosen.
			if ( ! select.isLoading( id ) ) {
				return;
			}

			try {
				const posts = await fetchInBatch( id );
				const post = posts.find( ( found ) => found.id === id );

				if ( post ) {
					dispatch.receivePost( post );
				} else {
					dispatch.receiveError( id, 'missing' );
				}
			} catch ( error ) {
				dispatch.receiveError( id, toLoadError( error ) );
			}
		},
};

export const store = createReduxStore( 'symlinks/find-post-by', {
	reducer,
	actions,
	selectors,
	resolvers,
} );

register( store );
