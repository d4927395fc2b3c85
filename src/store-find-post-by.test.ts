import { waitFor } from '@testing-library/react';
import { createRegistry } from '@wordpress/data';
import { store } from './store-find-post-by';
import { holdRequests, parentPost } from './test-utils';

let registry, requests;

beforeEach( () => {
	requests = holdRequests();
	registry = createRegistry();
	registry.register( store );
} );

const load = ( id ) => registry.resolveSelect( store ).getPost( id );
const sent = ( count ) =>
	waitFor( () => expect( requests ).toHaveLength( count ) );

test( 'a post is loading until it arrives, and is fetched once', async () => {
	const loads = [ load( 7 ), load( 7 ) ];
	await sent( 1 );
	expect( requests[ 0 ].route ).toBe( '/wiley/v1/find-post-by/id/7/' );
	expect( registry.select( store ).isLoading( 7 ) ).toBe( true );

	requests[ 0 ].resolve( parentPost( 7 ) );
	await Promise.all( loads );

	expect( await load( 7 ) ).toEqual( parentPost( 7 ) );
	expect( registry.select( store ).isLoading( 7 ) ).toBe( false );
	expect( requests ).toHaveLength( 1 );
} );

test( 'posts asked for together are fetched a hundred at a time', async () => {
	const ids = Array.from( { length: 150 }, ( _, index ) => index + 1 );
	const loads = Promise.all( ids.map( load ) );
	await sent( 2 );

	const batches = requests.map( ( { query } ) =>
		query.get( 'include' ).split( ',' ).map( Number )
	);
	expect( batches ).toEqual( [ ids.slice( 0, 100 ), ids.slice( 100 ) ] );

	batches.forEach( ( batch, index ) =>
		requests[ index ].resolve( batch.map( ( id ) => parentPost( id ) ) )
	);
	expect( ( await loads ).map( ( { id } ) => id ) ).toEqual( ids );
} );

test( 'a post left out of a bulk answer is missing', async () => {
	const loads = Promise.all( [ load( 1 ), load( 2 ) ] );
	await sent( 1 );
	requests[ 0 ].resolve( [ parentPost( 2 ) ] );
	await loads;

	expect( registry.select( store ).getError( 1 ) ).toBe( 'missing' );
	expect( registry.select( store ).getError( 2 ) ).toBeUndefined();
} );

test.each( [
	[ { data: { status: 404 } }, 'missing' ],
	[ { data: { status: 403 } }, 'missing' ],
	[ { data: { status: 500 } }, 'failed' ],
	[ { code: 'fetch_error' }, 'failed' ],
] )( 'the error %j is reported as %s', async ( error, expected ) => {
	const loading = load( 7 );
	await sent( 1 );
	requests[ 0 ].reject( error );
	await loading;

	expect( registry.select( store ).getError( 7 ) ).toBe( expected );
	expect( registry.select( store ).isLoading( 7 ) ).toBe( false );
} );

test( 'a post that was handed over is not fetched', async () => {
	registry.dispatch( store ).receivePost( parentPost( 7 ) );

	expect( await load( 7 ) ).toEqual( parentPost( 7 ) );
	expect( requests ).toHaveLength( 0 );
} );
