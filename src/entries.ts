import type { Entry, EntryType } from './types';

export const usesSlug = ( type: EntryType ): boolean => type !== 'parent';

export const usesParent = ( type: EntryType ): boolean => type !== 'slug';

export const isBlank = ( entry: Entry ): boolean =>
	! entry.slug && ! entry.parent;

// Drops empty values, which the REST schema refuses, and the fields that the
// entry's type does not use.
export function compact( entry: Entry ): Entry {
	const { type, slug, parent, redirect, children } = entry;

	return {
		type,
		...( usesSlug( type ) && slug ? { slug } : {} ),
		...( usesParent( type ) && parent ? { parent } : {} ),
		...( redirect ? { redirect } : {} ),
		...( children ? { children } : {} ),
	};
}

// A key that is equal for two entries with the same URL, whatever their redirect
// and child pages.
export function addressOf( { type, slug, parent }: Entry ): string {
	return JSON.stringify( compact( { type, slug, parent } ) );
}

export function isSameList( one: unknown[], other?: unknown[] ): boolean {
	return JSON.stringify( one ) === JSON.stringify( other );
}
