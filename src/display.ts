import { decodeEntities } from '@wordpress/html-entities';
import { __, sprintf } from '@wordpress/i18n';
import { safeDecodeURI } from '@wordpress/url';
import { compact } from './entries';
import type { Entry, ParentPost, Verdict } from './types';

// A URL without its scheme and host, decoded: `/programs/café/`.
export function displayUrl( url: string ): string {
	return safeDecodeURI( url.replace( /^\w+:\/\/[^/]*/, '' ) ) || '/';
}

// Under plain permalinks an entry has a path but no URL.
export function displayPath( { url, path }: Verdict ): string {
	if ( url ) {
		return displayUrl( url );
	}
	return path ? `/${ safeDecodeURI( path ) }` : '';
}

export function displayTitle( post: ParentPost ): string {
	const text = post.title?.rendered.replace( /<[^>]*>/g, '' ) ?? '';

	return decodeEntities( text ).trim() || __( '(no title)', 'symlinks' );
}

// Stands in for the path when the server has not given one.
export function describeEntry( entry: Entry, parentTitle?: string ): string {
	const { slug, parent } = compact( entry );

	if ( ! parent ) {
		return slug ?? __( 'No URL yet', 'symlinks' );
	}
	if ( ! parentTitle ) {
		return slug ? `…/${ slug }` : __( 'Under a parent', 'symlinks' );
	}
	return slug
		? sprintf(
				/* translators: 1: A slug. 2: Title of the parent post. */
				__( '%1$s, under %2$s', 'symlinks' ),
				slug,
				parentTitle
		  )
		: sprintf(
				/* translators: %s: Title of the parent post. */
				__( 'Under %s', 'symlinks' ),
				parentTitle
		  );
}
