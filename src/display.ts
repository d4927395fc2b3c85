import { decodeEntities } from '@wordpress/html-entities';
import { __ } from '@wordpress/i18n';
import { safeDecodeURI } from '@wordpress/url';
import type { ParentPost, Verdict } from './types';

// What follows the host, readable: `/programs/café/`.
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
