export const TIMEOUT_MS = 15_000;

/** Something other than the symlink answered. */
export type Obstacle =
	| { found: 'redirect' | 'other-page' }
	| { found: 'refusal'; status: number };

/** The visit proved nothing. */
export interface Doubt {
	found: 'other-origin' | 'no-header' | 'no-answer';
}

/** What a visit to a symlink's URL found. */
export type Probe = { found: 'symlink' } | Obstacle | Doubt;

export interface Expected {
	postId: number;
	permalink: string;
}

export function isObstructed( result: Probe | undefined ): result is Obstacle {
	return [ 'redirect', 'other-page', 'refusal' ].includes(
		result?.found ?? ''
	);
}

// Whether a response is the post. A cache may have removed the X-Symlink header.
async function showsPost(
	response: Response,
	{ postId, permalink }: Expected
): Promise< boolean > {
	if ( ! response.headers.get( 'Content-Type' )?.includes( 'html' ) ) {
		return false;
	}

	const page = new window.DOMParser().parseFromString(
		await response.text(),
		'text/html'
	);

	return (
		page.body.matches( `.postid-${ postId }, .page-id-${ postId }` ) ||
		page.querySelector( 'link[rel=canonical]' )?.getAttribute( 'href' ) ===
			permalink
	);
}

async function interpret(
	response: Response,
	expected: Expected
): Promise< Probe > {
	const { type, status, ok, headers } = response;

	if ( type === 'opaqueredirect' ) {
		return { found: 'redirect' };
	}
	if ( status >= 500 || status === 429 ) {
		return { found: 'no-answer' };
	}
	if ( ! ok ) {
		return { found: 'refusal', status };
	}

	const servedId = headers.get( 'X-Symlink' );
	if ( servedId ) {
		return {
			found:
				Number( servedId ) === expected.postId
					? 'symlink'
					: 'other-page',
		};
	}

	const seemsOurs =
		status === 204 || ( await showsPost( response, expected ) );
	return { found: seemsOurs ? 'no-header' : 'other-page' };
}

// Visits a URL. It never requests another origin, and follows no redirect.
export async function probe(
	url: string,
	expected: Expected,
	controller: AbortController
): Promise< Probe > {
	if ( ! url.startsWith( `${ window.location.origin }/` ) ) {
		return { found: 'other-origin' };
	}

	const ask = async ( method: string ) => {
		const response = await window.fetch( url, {
			method,
			redirect: 'manual',
			cache: 'no-store',
			// A script cannot read a redirect. With this header, a redirecting
			// symlink answers 204 instead.
			headers: { 'X-Symlink-Check': '1' },
			signal: controller.signal,
		} );
		return interpret( response, expected );
	};
	// eslint-disable-next-line @wordpress/no-unused-vars-before-return -- It is used in `finally`.
	const timer = setTimeout( () => controller.abort(), TIMEOUT_MS );

	try {
		// HEAD is cheaper for the site, but some servers handle it differently
		// from GET.
		const quick = await ask( 'HEAD' );
		return quick.found === 'symlink' ? quick : await ask( 'GET' );
	} catch {
		return { found: 'no-answer' };
	} finally {
		clearTimeout( timer );
		// Ends the download of a body that was not needed.
		controller.abort();
	}
}
