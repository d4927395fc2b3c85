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
import {
	getBaseline,
	isKnownList,
	isSavedOrder,
	rememberSave,
	rememberSaved,
	touchedEntries,
	without,
	type Meta,
} from './baselines';

/** By the path of a save that failed, the entries that it touched. It may have stored them before its answer was lost. */
const unconfirmed = new Map< string | undefined, Entry[] >();

// Undefined unless the ID is that of a post with unsaved edits.
function getSavedMeta( id: unknown ): Meta | undefined {
	const { getEntityRecordEdits, getRawEntityRecord } = select( coreStore );
	const type =
		typeof id === 'number' &&
		getSettings().postTypes.find(
			( { name } ) =>
				Object.keys(
					getEntityRecordEdits( 'postType', name, id ) ?? {}
				).length
		);
	const post = type && getRawEntityRecord( 'postType', type.name, id );

	return post ? ( post as { meta?: Meta } ).meta : undefined;
}

// A block that is bound to meta can edit any post, and core then copies that post's lists too.
export function rememberEditedPosts(): void {
	const edited = select( coreStore ).__experimentalGetDirtyEntityRecords();

	for ( const { kind, key } of edited ) {
		if ( kind === 'postType' && typeof key === 'number' ) {
			rememberSaved( key, getSavedMeta( key ) );
		}
	}
}

// A baseline by which the server makes these entries what `after` says, whether they were stored or not.
function allowFor( unsure: Entry[], before: Entry[], after: Entry[] ): Entry[] {
	return [ ...without( before, unsure ), ...without( unsure, after ) ];
}

// A middleware, since the site editor's "Review changes" passes no editor filter.
export const sendOnlyChanges: APIFetchMiddleware = async ( options, next ) => {
	const id = options.data?.id;
	const unsure = unconfirmed.get( options.path ) ?? [];
	const saved =
		( options.data?.meta || unsure.length > 0 ) && getSavedMeta( id );

	// Core can queue a second save of the same edits, as "Review changes" does.
	// When its turn comes the post has no edits left, but its list is known.
	// An autosave has no ID and stores no list, so it must not count as a save.
	const isKnown =
		typeof id === 'number' && isKnownList( options.data.meta?.symlinks );

	if ( ! saved && ! isKnown ) {
		return next( options );
	}

	const stored: Meta = saved || {};
	const {
		symlinks: after = unsure.length ? stored.symlinks : undefined,
		symlinks_order: order,
		...meta
	}: Meta = options.data.meta ?? {};
	const data = { ...options.data, meta };

	if (
		order &&
		! isSavedOrder( order ) &&
		! isSameList( order, stored.symlinks_order ?? [] )
	) {
		data.meta.symlinks_order = order;
	}
	if ( ! after ) {
		return next( { ...options, data } );
	}

	const baseline = getBaseline( after, stored.symlinks );
	const before = allowFor( unsure, baseline.list, after );

	if ( ! isSameList( before, after ) ) {
		// See inc/editor/meta-field.php.
		data.symlinks_edit = { before, after };
	}

	try {
		const response = await next( { ...options, data } );

		unconfirmed.delete( options.path );
		rememberSave( id, baseline, after );
		return response;
	} catch ( error ) {
		unconfirmed.set( options.path, touchedEntries( before, after ) );
		throw error;
	}
};
