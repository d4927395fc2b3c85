import { addressOf, compact } from '../entries';
import type { Entry, Verdict } from '../types';
import type { Probe } from './probe';

/** The parts of a post, saved or edited, that its symlinks depend on. */
export interface Version {
	entries: Entry[];
	slug: string;
}

/** The entries that were checked, and the verdict on each. */
export interface Answer {
	entries: Entry[];
	verdicts: Verdict[];
}

export interface Row {
	entry: Entry;
	/** While `isChecking`, this is the previous verdict. */
	verdict?: Verdict;
	isChecking: boolean;
	/** False while the entry's URL exists only in the editor. */
	isSaved: boolean;
	/** The URL is saved, but with another redirect or without one. */
	hasUnsavedRedirect?: boolean;
	hasUnsavedChildren?: boolean;
	/** An attachment's symlinks always redirect to its file. */
	isFile?: boolean;
	/** What a visit to the URL found. While `isProbing`, this is the previous result. */
	probe?: Probe;
	isProbing?: boolean;
}

// Whether the URL should answer now.
export function isServed( row: Row ): row is Row & { verdict: Verdict } {
	return row.isSaved && row.verdict?.state === 'live' && !! row.verdict.url;
}

// An answer can be older than the list, so position alone would give a removed
// row's verdict to its neighbour.
function matchVerdicts(
	entries: Entry[],
	answer: Answer
): ( Verdict | undefined )[] {
	const byAddress = new Map< string, ( Verdict | undefined )[] >();

	answer.entries.forEach( ( entry, index ) => {
		const address = addressOf( entry );
		byAddress.set( address, [
			...( byAddress.get( address ) ?? [] ),
			answer.verdicts[ index ],
		] );
	} );

	const matched = entries.map(
		( entry ) => byAddress.get( addressOf( entry ) )?.shift()
	);
	const unmatched = new Set( [ ...byAddress.values() ].flat() );

	// A row that is being typed in keeps its verdict, rather than flicker.
	return matched.map( ( verdict, index ) => {
		const previous = answer.verdicts[ index ];
		return verdict ?? ( unmatched.has( previous ) ? previous : undefined );
	} );
}

export function toRows(
	edited: Version,
	saved: Version,
	answer: Answer | undefined,
	isChecking: boolean
): Row[] {
	const verdicts = answer ? matchVerdicts( edited.entries, answer ) : [];

	// Reversed, because the first of two entries for one URL is the live one.
	const savedByAddress = new Map(
		[ ...saved.entries ]
			.reverse()
			.map( ( entry ) => [ addressOf( entry ), entry ] )
	);

	return edited.entries.map( ( entry, index ) => {
		const savedEntry = savedByAddress.get( addressOf( entry ) );

		return {
			entry,
			verdict: verdicts[ index ],
			isChecking,
			isSaved:
				!! savedEntry &&
				! verdicts[ index ]?.isPending &&
				( edited.slug === saved.slug || 'slug' in compact( entry ) ),
			hasUnsavedRedirect:
				!! savedEntry && savedEntry.redirect !== entry.redirect,
			hasUnsavedChildren:
				!! savedEntry && ! savedEntry.children && !! entry.children,
		};
	} );
}
