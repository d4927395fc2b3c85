import type { Entry, EntryType } from './types';

export const usesSlug = ( type: EntryType ): boolean => type !== 'parent';

export const usesParent = ( type: EntryType ): boolean => type !== 'slug';

export const isBlank = ( entry: Entry ): boolean =>
	! entry.slug && ! entry.parent;

// The REST schema takes no empty value, and the type's unused fields are noise.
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

// Equal for two entries that ask for the same URL, whatever they do there.
export function addressOf( { type, slug, parent }: Entry ): string {
	return JSON.stringify( compact( { type, slug, parent } ) );
}

export function isSameList( one: unknown[], other?: unknown[] ): boolean {
	return JSON.stringify( one ) === JSON.stringify( other );
}
