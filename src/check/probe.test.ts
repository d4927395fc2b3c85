import { act, renderHook } from '@testing-library/react';
import { slugEntry, verdict } from '../test-utils';
import { probe, TIMEOUT_MS } from './probe';
import { MAX_PROBES, useProbes } from './use-probes';

const url = ( path ) => `${ window.location.origin }/${ path }/`;
const post = { postId: 7, permalink: url( 'real' ) };
const visit = ( address = url( 'a' ) ) =>
	probe( address, post, new AbortController() );

const response = ( status, servedId, html = '' ) => ( {
	type: status ? 'basic' : 'opaqueredirect',
	status,
	ok: status >= 200 && status < 300,
	headers: new Map( [
		[ 'X-Symlink', servedId ],
		[ 'Content-Type', html ? 'text/html' : 'image/png' ],
	] ),
	text: async () => html,
} );

beforeEach( () => {
	window.fetch = jest.fn( async () => response( 200, '7' ) );
} );
afterEach( () => jest.useRealTimers() );

test.each( [
	[ 'symlink', 200, '7', '' ],
	[ 'symlink', 204, '7', '' ],
	[ 'redirect', 0, null, '' ],
	[ 'refusal', 404, null, '' ],
	[ 'refusal', 403, '7', '' ],
	[ 'other-page', 200, '8', '' ],
	[ 'other-page', 200, null, '' ],
	[ 'other-page', 200, null, '<body class="login postid-70">' ],
	[ 'no-header', 200, null, '<body class="page page-id-7">' ],
	[
		'no-header',
		200,
		null,
		`<link rel=canonical href="${ post.permalink }">`,
	],
	[ 'no-header', 204, null, '' ],
	[ 'no-answer', 503, null, '' ],
	[ 'no-answer', 429, null, '' ],
] )(
	'finds %s for status %d, header %s and body "%s"',
	async ( found, ...answer ) => {
		window.fetch.mockResolvedValue( response( ...answer ) );

		expect( await visit() ).toMatchObject( { found } );
	}
);

test( 'a server that refuses HEAD is asked with GET', async () => {
	window.fetch.mockResolvedValueOnce( response( 405 ) );

	expect( await visit() ).toEqual( { found: 'symlink' } );
} );

test( 'another origin is never asked', async () => {
	expect( await visit( `${ window.location.origin }:3000/a/` ) ).toEqual( {
		found: 'other-origin',
	} );
	expect( window.fetch ).not.toHaveBeenCalled();
} );

test( 'a request that hangs is given up', async () => {
	jest.useFakeTimers();
	window.fetch.mockImplementation(
		( _, { signal } ) =>
			new Promise( ( resolve, reject ) =>
				signal.addEventListener( 'abort', reject )
			)
	);
	const result = visit();
	jest.advanceTimersByTime( TIMEOUT_MS );

	expect( await result ).toEqual( { found: 'no-answer' } );
} );

describe( 'the list', () => {
	const row = ( path, fields ) => ( {
		entry: slugEntry( path ),
		verdict: verdict( path, { url: url( path ) } ),
		isSaved: true,
		isChecking: false,
		...fields,
	} );

	// Gives a function that renders, and returns the URLs that this made it visit.
	function mount() {
		const { rerender } = renderHook(
			( { rows, ...round } ) => useProbes( rows, { ...post, ...round } ),
			{
				initialProps: { rows: [] },
			}
		);

		return async ( rows, revision = 'a', attempt = 0 ) => {
			let count;
			window.fetch.mockClear();
			rerender( { rows, revision, attempt } );
			while ( count !== window.fetch.mock.calls.length ) {
				count = window.fetch.mock.calls.length;
				await act(
					() => new Promise( ( done ) => setTimeout( done ) )
				);
			}
			return [
				...new Set(
					window.fetch.mock.calls.map( ( [ address ] ) => address )
				),
			];
		};
	}

	test( 'visits only URLs that are saved, live and checked', async () => {
		const rows = [
			row( 'unsaved', { isSaved: false } ),
			row( 'outdated', { isChecking: true } ),
			row( 'taken', {
				verdict: verdict( 'taken', {
					url: url( 'taken' ),
					state: 'taken',
				} ),
			} ),
			row( 'live' ),
		];

		expect( await mount()( rows ) ).toEqual( [ url( 'live' ) ] );
	} );

	test( 'visits no more than the newest few', async () => {
		const paths = [ ...Array( MAX_PROBES + 5 ).keys() ];

		expect( await mount()( paths.map( ( path ) => row( path ) ) ) ).toEqual(
			paths.slice( 5 ).map( url )
		);
	} );

	test( 'visits all again after a save, and only the failed on a retry', async () => {
		window.fetch.mockImplementation( async ( address ) =>
			response( address === url( 'bad' ) ? 404 : 200, '7' )
		);
		const rows = [ row( 'good' ), row( 'bad' ) ];
		const render = mount();
		await render( rows );

		expect( await render( [ ...rows ] ) ).toEqual( [] );
		expect( await render( rows, 'a', 1 ) ).toEqual( [ url( 'bad' ) ] );
		expect( await render( rows, 'b', 1 ) ).toEqual( [
			url( 'good' ),
			url( 'bad' ),
		] );
	} );
} );
