/**
 * Remembers what each list in the editor was edited from, so that a save can tell what the user changed.
 *
 * The saved post is no baseline, because it can be newer than an edit: core
 * refreshes it on an autosave, and Undo brings back meta from before a save.
 */
import { addressOf } from '../entries';
import type { Entry } from '../types';

export interface Meta {
	symlinks?: Entry[];
	symlinks_order?: number[];
}

/** Shared by a list from the server and all the lists that were edited from it. */
interface Baseline {
	/** The list from the server, with the changes that this tab has saved since. */
	list: Entry[];
}

const byList = new WeakMap< Entry[], Baseline >();
const byPost = new Map< number, Set< Baseline > >();
const savedOrders = new WeakSet< number[] >();

function add( postId: number, list: Entry[], baseline: Baseline ): void {
	byList.set( list, baseline );
	byPost.set( postId, ( byPost.get( postId ) ?? new Set() ).add( baseline ) );
}

export function rememberSaved( postId: number, meta: Meta = {} ): void {
	if ( meta.symlinks && ! byList.has( meta.symlinks ) ) {
		add( postId, meta.symlinks, { list: meta.symlinks } );
	}
	if ( meta.symlinks_order ) {
		savedOrders.add( meta.symlinks_order );
	}
}

export function rememberEdit( from: Entry[], to: Entry[] ): void {
	const baseline = byList.get( from );

	if ( baseline ) {
		byList.set( to, baseline );
	}
}

export const isKnownList = ( list: Entry[] ): boolean => byList.has( list );

export const isSavedOrder = ( order: number[] ): boolean =>
	savedOrders.has( order );

export function getBaseline( list: Entry[], saved: Entry[] = [] ): Baseline {
	// A list that another script has edited is not known here.
	return ( list !== saved && byList.get( list ) ) || { list: saved };
}

// The entries that were added, changed or removed between two lists.
export function touchedEntries( before: Entry[], after: Entry[] ): Entry[] {
	const notIn = ( list: Entry[] ) => {
		const texts = new Set(
			list.map( ( entry ) => JSON.stringify( entry ) )
		);
		return ( entry: Entry ) => ! texts.has( JSON.stringify( entry ) );
	};

	return [
		...before.filter( notIn( after ) ),
		...after.filter( notIn( before ) ),
	];
}

// The entries that have none of the other entries' URLs.
export function without( entries: Entry[], others: Entry[] ): Entry[] {
	const addresses = new Set( others.map( addressOf ) );

	return entries.filter( ( entry ) => ! addresses.has( addressOf( entry ) ) );
}

// Undo can bring back any of the post's earlier lists, so all its baselines learn of a save.
export function rememberSave(
	postId: number,
	baseline: Baseline,
	after: Entry[]
): void {
	const touched = touchedEntries( baseline.list, after );
	const written = without( after, without( after, touched ) );

	for ( const other of byPost.get( postId ) ?? [] ) {
		other.list = [ ...without( other.list, touched ), ...written ];
	}
	baseline.list = after;
	add( postId, after, baseline );
}
