import type { Entry, EntryType } from './types';

export const usesSlug = ( type: EntryType ): boolean => type !== 'parent';

export const usesParent = ( type: EntryType ): boolean => type !== 'slug';

export const isBlank = ( entry: Entry ): boolean =>
	! entry.slug && ! entry.parent;

// The REST schema takes no empty value, and the type's unused fields are noise.
export function compact( { type, slug, parent, redirect }: Entry ): Entry {
	return {
		type,
		...( usesSlug( type ) && slug ? { slug } : {} ),
		...( usesParent( type ) && parent ? { parent } : {} ),
		...( redirect ? { redirect } : {} ),
	};
}

// Equal for two entries that ask for the same URL, whether or not they redirect.
export function addressOf( entry: Entry ): string {
	return JSON.stringify( compact( { ...entry, redirect: undefined } ) );
}
