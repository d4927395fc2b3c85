import { act, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { holdRequests, setSettings, verdict } from '../test-utils';
import { LinkedHere } from './linked-here';
import { useLinks } from './use-links';

let requests;

const Panel = () => <LinkedHere links={ useLinks( 7 ) } />;
const button = ( name ) => screen.getByRole( 'button', { name } );
const answer = ( data, index = -1 ) =>
	act( async () => requests.at( index ).resolve( data ) );
const fail = ( message ) =>
	act( async () => requests.at( -1 ).reject( { message } ) );

const link = ( title, overrides = {} ) => ( {
	title,
	token: `token-${ title }`,
	refusal: '',
	position: 0,
	verdict: verdict( `mba/${ title }` ),
	...overrides,
} );
const list = ( items, overrides = {} ) => ( {
	items,
	page: 1,
	pages: 1,
	total: items.length,
	positions: items.length,
	canLink: true,
	...overrides,
} );

beforeEach( () => {
	requests = holdRequests();
	setSettings();
	window.symlinksLinkedHere = {
		emptyParent: null,
		linkableTypes: [ 'page', 'course' ],
		maxPosts: 2,
	};
} );

test( 'a post with nothing under it asks the server nothing', () => {
	window.symlinksLinkedHere.emptyParent = 7;
	render( <Panel /> );

	expect( button( 'Link posts' ) ).toBeInTheDocument();
	expect( requests ).toEqual( [] );
} );

test( 'a search starts at the first page, and a late answer is dropped', async () => {
	render( <Panel /> );
	await answer( list( [ link( 'one' ) ], { total: 30, pages: 3 } ) );
	await userEvent.click( button( 'Next page' ) );
	await userEvent.click( screen.getByRole( 'searchbox' ) );
	await userEvent.paste( 'law' );
	await waitFor( () => expect( requests ).toHaveLength( 3 ), {
		timeout: 10_000,
	} );

	await answer( list( [ link( 'law' ) ] ) );
	await answer( list( [ link( 'late' ) ] ), 1 );

	expect( requests.map( ( { query } ) => String( query ) ) ).toEqual( [
		'search=&page=1&_locale=user',
		'search=&page=2&_locale=user',
		'search=law&page=1&_locale=user',
	] );
	expect( screen.getByRole( 'listitem' ) ).toHaveTextContent( '/mba/law/' );
} );

test( 'a locked post cannot be unlinked, and says why', async () => {
	render( <Panel /> );
	await answer( list( [ link( 'law', { refusal: 'Sam is editing' } ) ] ) );
	await userEvent.click( button( 'Unlink law' ) );

	expect( button( 'Unlink law' ) ).toHaveAccessibleDescription(
		'Sam is editing'
	);
	expect( requests ).toHaveLength( 1 );
} );

test( 'failures are shown, and the list can be read again', async () => {
	const panel = render( <Panel /> ).container;
	await fail( 'No list' );
	expect( panel ).toHaveTextContent( 'No list' );

	await userEvent.click( button( 'Try again' ) );
	await answer( list( [ link( 'law' ) ] ) );
	await userEvent.click( button( 'Unlink law' ) );
	await fail( 'Offline' );

	expect( panel ).toHaveTextContent( /Offline.*\/mba\/law\// );
	expect( panel ).not.toHaveTextContent( 'No list' );
} );

test( 'an Undo whose request fails is offered again', async () => {
	render( <Panel /> );
	await answer( list( [ link( 'law' ) ] ) );
	await userEvent.click( button( 'Unlink law' ) );
	await answer( {
		changed: [ { title: 'law' } ],
		skipped: [],
		summary: 'Done',
		undo: 'key',
	} );
	await answer( list( [] ) );
	await userEvent.click( button( 'Undo' ) );
	await fail( 'Offline' );
	await answer( list( [] ) );
	await userEvent.click( button( 'Try again' ) );

	expect( requests.at( -1 ).data ).toEqual( { key: 'key' } );
} );

test( 'quick key presses add up, and are sent one after another', async () => {
	const items = [ 'a', 'b', 'c' ].map( ( title, position ) =>
		link( title, { id: position + 1, position } )
	);
	const moves = () =>
		requests.filter( ( { route } ) => route.endsWith( '/move' ) );
	render( <Panel /> );
	await answer( list( items ) );

	act( () => button( 'Move a' ).focus() );
	await userEvent.keyboard( '{ArrowUp}{ArrowDown}{ArrowDown}{ArrowDown}' );
	expect( moves() ).toHaveLength( 1 );
	await act( async () => moves()[ 0 ].resolve( { summary: 'Moved' } ) );
	await act( async () => moves()[ 1 ].resolve( { summary: 'Moved' } ) );

	expect( moves().map( ( { data } ) => data ) ).toEqual( [
		{ post: 1, position: 1 },
		{ post: 1, position: 2 },
	] );
	expect( requests.at( -1 ).query.get( 'post' ) ).toBe( '1' );
} );

test( 'a symlink from a field names it, and cannot be unlinked', async () => {
	render( <Panel /> );
	await answer( list( [ link( 'law', { source: 'programs' } ) ] ) );

	expect( screen.getByRole( 'listitem' ) ).toHaveTextContent(
		'From the field “programs”'
	);
	expect( screen.queryByLabelText( 'Unlink law' ) ).toBeNull();
} );

test( 'a user who may neither link nor arrange is offered neither', async () => {
	const panel = render( <Panel /> ).container;
	await answer(
		list( [ link( 'a' ), link( 'b' ) ], { canLink: false, positions: 0 } )
	);

	expect( panel ).toHaveTextContent(
		'You may not link posts under this one.'
	);
	expect(
		screen.queryAllByRole( 'button', { name: /^(Link|Move|Sort)/ } )
	).toEqual( [] );
} );

test( 'more posts than one request takes cannot be sent', async () => {
	window.symlinksLinkedHere.emptyParent = 7;
	render( <Panel /> );
	await userEvent.click( button( 'Link posts' ) );
	const linkable = [ 1, 2, 3 ].map( ( id ) => ( { id, type: 'course' } ) );
	await answer( list( [], { total: 3, linkable } ) );
	await userEvent.click( screen.getByLabelText( 'Select all' ) );
	await userEvent.click( button( 'Link 3 posts' ) );

	expect( screen.getByRole( 'dialog' ) ).toHaveTextContent(
		'up to 2 posts at a time'
	);
	expect( requests ).toHaveLength( 1 );
} );
