import { slugEntry, verdict } from '../test-utils';
import { toRows } from './rows';
import { getStatus } from './status';

const version = ( entries, slug = 'own' ) => ( { entries, slug } );

describe( 'while an answer is out of date', () => {
	const answer = {
		entries: [ 'a', 'b', 'b' ].map( slugEntry ),
		verdicts: [ 'a', 'b', 'b again' ].map( ( path ) => verdict( path ) ),
	};

	test.each( [
		[ 'a removal', [ 'b', 'b' ], [ 'b', 'b again' ] ],
		[ 'typing', [ 'ax', 'b', 'b' ], [ 'a', 'b', 'b again' ] ],
		[
			'an insertion',
			[ 'new', 'a', 'b', 'b' ],
			[ undefined, 'a', 'b', 'b again' ],
		],
	] )( 'each row keeps its own verdict through %s', ( _, slugs, paths ) => {
		const edited = version( slugs.map( slugEntry ) );
		const rows = toRows( edited, edited, answer, true );

		expect( rows.map( ( row ) => row.verdict?.path ) ).toEqual( paths );
	} );
} );

test( 'a new post slug unsaves only the entries without a slug of their own', () => {
	const entries = [
		slugEntry( 'a' ),
		{ type: 'parent', parent: 2, slug: 'ignored' },
		{ type: 'parent-slug', parent: 2 },
		{ type: 'parent-slug', parent: 2, slug: 'b' },
	];
	const rows = toRows( version( entries, 'new' ), version( entries ) );

	expect( rows.map( ( row ) => row.isSaved ) ).toEqual( [
		true,
		false,
		false,
		true,
	] );
} );

test( 'a new redirect or child pages are unsaved, while the URL stays saved', () => {
	const edited = version( [
		{ ...slugEntry( 'a' ), redirect: 301, children: true },
	] );

	expect(
		toRows( edited, version( [ slugEntry( 'a' ) ] ) )[ 0 ]
	).toMatchObject( {
		isSaved: true,
		hasUnsavedRedirect: true,
		hasUnsavedChildren: true,
	} );
	expect( toRows( edited, edited )[ 0 ] ).toMatchObject( {
		hasUnsavedRedirect: false,
		hasUnsavedChildren: false,
	} );
} );

test( 'a saved entry whose path only a save will free is not saved yet', () => {
	const saved = version( [ slugEntry( 'a' ) ] );
	const answer = {
		entries: saved.entries,
		verdicts: [ verdict( 'a', { isPending: true } ) ],
	};

	expect( toRows( saved, saved, answer )[ 0 ].isSaved ).toBe( false );
} );

const withState = ( state ) => verdict( 'a', { state, message: 'Reason' } );

test.each( [
	[ {}, 'live', 'Live' ],
	[ { entry: { type: 'slug', redirect: 302 } }, 'live', 'Redirects (302)' ],
	[ { isFile: true }, 'live', 'Redirects (302)' ],
	[
		{ entry: { type: 'slug', redirect: 301 }, hasUnsavedRedirect: true },
		'unconfirmed',
		'Will redirect (301) when you save',
	],
	[
		{ hasUnsavedRedirect: true },
		'unconfirmed',
		'Stops redirecting when you save',
	],
	[
		{ verdict: verdict( 'a', { isPrivate: true } ) },
		'live',
		'Live, but private',
	],
	[ { verdict: withState( 'refused' ) }, 'problem', 'Reason' ],
	[ { isSaved: false }, 'waiting', 'Goes live when you save' ],
	[ { verdict: withState( 'unpublished' ) }, 'waiting', 'Reason' ],
	[ { verdict: withState( 'taken' ) }, 'problem', 'Reason' ],
	[ { verdict: withState( 'duplicate' ) }, 'problem', 'Reason' ],
	[ { verdict: withState( 'orphaned' ) }, 'problem', 'Reason' ],
	[ { verdict: withState( 'incomplete' ) }, 'problem', 'Reason' ],
	[ { verdict: verdict( 'a', { url: '' } ) }, 'unknown', 'Inactive' ],
	[ { verdict: undefined, isChecking: true }, 'unknown', 'Checking…' ],
	[ { verdict: undefined }, 'unknown', 'Not checked' ],
	[ { isProbing: true }, 'unconfirmed', 'Checking…' ],
	[ { isProbing: true, probe: { found: 'symlink' } }, 'live', 'Live' ],
	[ { probe: { found: 'no-header' } }, 'unconfirmed', 'Could not check' ],
	[
		{ probe: { found: 'redirect' } },
		'problem',
		'Something else redirects this URL',
	],
] )( 'status %#: %j is %s, "%s"', ( fields, tone, text ) => {
	const row = {
		entry: slugEntry( 'a' ),
		verdict: verdict( 'a' ),
		isChecking: false,
		isSaved: true,
		...fields,
	};

	expect( getStatus( row ) ).toMatchObject( { tone, text } );
} );
