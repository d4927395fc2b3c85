import apiFetch from '@wordpress/api-fetch';

export function setSettings( overrides = {} ) {
	window.symlinksEditor = {
		postTypes: [
			[ 'page', 'Page' ],
			[ 'course', 'Course' ],
			[ 'attachment', 'Attachment' ],
		].map( ( [ name, singular ] ) => ( {
			name,
			singular,
			plural: `${ singular }s`,
			hasSymlinks: name !== 'attachment',
		} ) ),
		maxSymlinks: 500,
		maxSlugLength: 1000,
		prettyPermalinks: true,
		permalinkSettingsUrl: null,
		...overrides,
	};
}

// Holds each request until the test answers it. Like a real server, it answers even after an abort.
export function holdRequests() {
	const requests = [];

	apiFetch.setFetchHandler(
		( { path, data } ) =>
			new Promise( ( resolve, reject ) => {
				const url = new URL( path, 'https://example.org' );
				requests.push( {
					route: url.pathname,
					query: url.searchParams,
					data,
					resolve,
					reject,
				} );
			} )
	);
	return requests;
}

export const slugEntry = ( slug ) => ( { type: 'slug', slug } );

export const verdict = ( path, overrides = {} ) => ( {
	slug: path,
	path,
	url: `https://example.org/${ path }/`,
	state: 'live',
	message: 'Live',
	link: null,
	warning: null,
	...overrides,
} );

export const parentPost = ( id, title = `Post ${ id }`, path = id ) => ( {
	id,
	type: 'page',
	link: `https://example.org/${ path }/`,
	title: { rendered: title },
} );
