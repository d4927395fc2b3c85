/**
 * Makes the block editor save what was changed, and not its copy of the list.
 *
 * When any meta is edited, core sends all of it as this tab last saw it. That
 * would undo whatever somebody else has done to the symlinks since.
 */
import type { APIFetchMiddleware } from '@wordpress/api-fetch';
import { store as coreStore } from '@wordpress/core-data';
import { select } from '@wordpress/data';
import { isSameList } from '../entries';
import { getSettings } from '../settings';
import type { Entry } from '../types';

export interface Meta {
	symlinks?: Entry[];
	symlinks_order?: number[];
}

/** Shared by a list from the server and all the lists that were edited from it. */
interface Baseline {
	/** What to compare with: the list from the server, or the last one saved. */
	list: unknown[];
}

// The saved post is no baseline, because it can be newer than an edit: core
// refreshes it on an autosave, and Undo brings back meta from before a save.
const baselines = new WeakMap< unknown[], Baseline >();

export function rememberSaved( list: unknown[] | undefined ): void {
	if ( list && ! baselines.has( list ) ) {
		baselines.set( list, { list } );
	}
}

export function rememberEdit( from: Entry[], to: Entry[] ): void {
	const baseline = baselines.get( from );

	if ( baseline ) {
		baselines.set( to, baseline );
	}
}

function getBaseline( list: unknown[], saved: unknown[] = [] ): Baseline {
	// A list that another script has edited is not known here.
	return ( list !== saved && baselines.get( list ) ) || { list: saved };
}

function getSavedMeta( id: unknown ): Meta | undefined {
	const { getEntityRecordEdits, getRawEntityRecord } = select( coreStore );
	const type =
		typeof id === 'number' &&
		getSettings().postTypes.find(
			( { name } ) => getEntityRecordEdits( 'postType', name, id )?.meta
		);
	const post = type && getRawEntityRecord( 'postType', type.name, id );

	return post ? ( post as { meta?: Meta } ).meta : undefined;
}

// A middleware, since the site editor's "Review changes" passes no editor filter.
export const sendOnlyChanges: APIFetchMiddleware = async ( options, next ) => {
	const saved = options.data?.meta && getSavedMeta( options.data.id );

	// Core can queue a second save of the same edits, as "Review changes" does.
	// When its turn comes the post has no edits left, but its list is known.
	// An autosave has no ID and stores no list, so it must not count as a save.
	const isKnown =
		typeof options.data?.id === 'number' &&
		baselines.has( options.data.meta?.symlinks );

	if ( ! saved && ! isKnown ) {
		return next( options );
	}

	const {
		symlinks: after,
		symlinks_order: order,
		...meta
	}: Meta = options.data.meta;
	const data = { ...options.data, meta };
	const baseline = after && getBaseline( after, saved?.symlinks );

	if ( baseline && ! isSameList( baseline.list, after ) ) {
		// See inc/editor/meta-field.php.
		data.symlinks_edit = { before: baseline.list, after };
	}
	if (
		order &&
		! isSameList( getBaseline( order, saved?.symlinks_order ).list, order )
	) {
		data.meta.symlinks_order = order;
	}

	const response = await next( { ...options, data } );

	if ( baseline ) {
		baseline.list = after;
		baselines.set( after, baseline );
	}
	return response;
};
