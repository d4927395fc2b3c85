import { act, renderHook } from '@testing-library/react';
import { holdRequests, slugEntry, verdict } from '../test-utils';
import { DEBOUNCE_MS, useCheck } from './use-check';

let requests;

beforeEach( () => {
	jest.useFakeTimers();
	requests = holdRequests();
} );
afterEach( () => jest.useRealTimers() );

const subject = ( slugs, edited = {}, revision = '' ) => ( {
	postId: 1,
	edited: {
		entries: slugs.map( slugEntry ),
		slug: 'own',
		title: 'Own',
		...edited,
	},
	saved: { entries: [], slug: 'own' },
	revision,
} );
const wait = ( ms = DEBOUNCE_MS ) =>
	act( () => jest.advanceTimersByTimeAsync( ms ) );
const answer = ( index, ...paths ) =>
	act( async () =>
		requests[ index ].resolve( {
			symlinks: paths.map( ( path ) => verdict( path ) ),
		} )
	);

async function mount( initialProps ) {
	const hook = renderHook( useCheck, { initialProps } );
	await wait( 0 );
	return hook;
}

test( 'a post without symlinks is never checked', async () => {
	await mount( subject( [] ) );
	await wait();

	expect( requests ).toHaveLength( 0 );
} );

test( 'a post that can have automatic URLs is checked without symlinks', async () => {
	await mount( { ...subject( [], { parent: 7 } ), hasAutomaticUrls: true } );

	expect( requests.map( ( { data } ) => data ) ).toEqual( [
		{ post: 1, symlinks: [], slug: 'own', parent: 7 },
	] );
} );

test( 'a burst of typing makes one check, of the last text', async () => {
	const { rerender } = await mount( subject( [] ) );

	for ( const text of [ 'a', 'ab', 'abc' ] ) {
		rerender( subject( [ text ] ) );
		await wait( DEBOUNCE_MS - 1 );
	}
	await wait();

	expect( requests.map( ( { data } ) => data ) ).toEqual( [
		{ post: 1, symlinks: [ slugEntry( 'abc' ) ], slug: 'own' },
	] );
} );

test( 'a late answer does not overwrite a newer one', async () => {
	const { result, rerender } = await mount( subject( [ 'old' ] ) );
	rerender( subject( [ 'new' ] ) );
	await wait();

	await answer( 1, 'new' );
	await answer( 0, 'old' );

	expect( result.current.rows[ 0 ] ).toMatchObject( {
		verdict: { path: 'new' },
		isChecking: false,
	} );
} );

test( 'the title counts only while there is no slug', async () => {
	const { rerender } = await mount( subject( [ 'a' ] ) );
	rerender( subject( [ 'a' ], { title: 'New' } ) );
	await wait();
	expect( requests ).toHaveLength( 1 );

	rerender( subject( [ 'a' ], { title: 'New', slug: '' } ) );
	await wait();
	expect( requests[ 1 ].data ).toMatchObject( { slug: '', title: 'New' } );
} );

test( 'saving, or coming back to the tab, checks again', async () => {
	const { rerender } = await mount( subject( [ 'a' ], {}, 'draft' ) );
	rerender( subject( [ 'a' ], {}, 'publish' ) );
	await wait();
	expect( requests ).toHaveLength( 2 );

	act( () => {
		document.dispatchEvent( new Event( 'visibilitychange' ) );
	} );
	await wait();
	expect( requests ).toHaveLength( 3 );
} );

test( 'a failure drops the old verdicts, and a retry recovers', async () => {
	const { result, rerender } = await mount( subject( [ 'a' ] ) );
	await answer( 0, 'a' );
	rerender( subject( [ 'b' ] ) );
	await wait();
	await act( async () => requests[ 1 ].reject( { message: 'Offline.' } ) );

	expect( result.current.error ).toBe( 'Offline.' );
	expect( result.current.rows[ 0 ].verdict ).toBeUndefined();

	act( () => result.current.retry() );
	await wait();
	await answer( 2, 'b' );

	expect( result.current.error ).toBeNull();
	expect( result.current.rows[ 0 ].verdict.path ).toBe( 'b' );
} );
