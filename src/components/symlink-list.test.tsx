import { act, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { dispatch } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { store } from '../store-find-post-by';
import {
	holdRequests,
	parentPost,
	setSettings,
	slugEntry,
	verdict,
} from '../test-utils';
import { SymlinkList } from './symlink-list';

const onChange = jest.fn();
const lastEntries = () => onChange.mock.lastCall[ 0 ];
const button = ( name ) => screen.getByRole( 'button', { name } );

// Stands in for the server by lower-casing.
function List( { initial = [], isSaved = true, ...props } ) {
	const [ entries, setEntries ] = useState( initial );
	const rows = entries.map( ( entry ) => ( {
		entry,
		verdict: verdict( entry.slug?.toLowerCase() ?? 'own' ),
		isChecking: false,
		isSaved,
	} ) );

	return (
		<SymlinkList
			{ ...props }
			check={ { rows, error: null } }
			onChange={ ( next, options ) => {
				onChange( next, options );
				setEntries( next );
			} }
		/>
	);
}

// Popovers ask for `:modal`, which sends jsdom's selector engine into a recursion that takes minutes.
beforeAll( () => {
	const { matches } = window.Element.prototype;

	window.Element.prototype.matches = function ( selector ) {
		return selector !== ':modal' && matches.call( this, selector );
	};
} );

beforeEach( () => {
	onChange.mockClear();
	holdRequests();
	setSettings();
} );

test( 'a new row that is left blank never reaches the post', async () => {
	render( <List /> );
	await userEvent.click( button( 'Add symlink' ) );
	await userEvent.click( screen.getByLabelText( 'Under a parent' ) );
	await userEvent.click( button( 'Close' ) );

	expect( screen.queryByRole( 'listitem' ) ).not.toBeInTheDocument();
	expect( onChange ).not.toHaveBeenCalled();
} );

test( 'typing, and the tidying on blur, make one undo step', async () => {
	render( <List /> );
	await userEvent.click( button( 'Add symlink' ) );
	await userEvent.type( screen.getByLabelText( 'Path' ), 'Ab' );
	await userEvent.tab();

	expect( onChange.mock.calls ).toEqual( [
		[ [ slugEntry( 'A' ) ], { continues: false } ],
		[ [ slugEntry( 'Ab' ) ], { continues: true } ],
		[ [ slugEntry( 'ab' ) ], { continues: true } ],
	] );
} );

test( 'passing through an untidy slug changes nothing', async () => {
	render( <List initial={ [ slugEntry( 'Old' ) ] } /> );
	await userEvent.click( button( /^Edit symlink/ ) );
	await userEvent.click( screen.getByLabelText( 'Path' ) );
	await userEvent.tab();

	expect( onChange ).not.toHaveBeenCalled();
} );

test( 'a type stores only its own fields, and going back restores the rest', async () => {
	const entry = { type: 'parent-slug', slug: 'a', parent: 7 };
	dispatch( store ).receivePost( parentPost( 7 ) );
	render( <List initial={ [ entry ] } /> );
	await userEvent.click( button( /^Edit symlink/ ) );

	await userEvent.click( screen.getByLabelText( 'Custom path' ) );
	expect( lastEntries() ).toStrictEqual( [ slugEntry( 'a' ) ] );
	await userEvent.click( screen.getByLabelText( 'Under a parent' ) );
	expect( lastEntries() ).toStrictEqual( [ { type: 'parent', parent: 7 } ] );
	await userEvent.click( screen.getByLabelText( /with a custom slug/ ) );
	expect( lastEntries() ).toStrictEqual( [ entry ] );
} );

test( 'the redirect is a number, or is left out', async () => {
	render( <List initial={ [ slugEntry( 'a' ) ] } /> );
	await userEvent.click( button( /^Edit symlink/ ) );
	const control = screen.getByLabelText( 'When visited' );

	await userEvent.selectOptions( control, '302' );
	expect( lastEntries() ).toStrictEqual( [
		{ type: 'slug', slug: 'a', redirect: 302 },
	] );
	await userEvent.selectOptions( control, 'Show the content here' );
	expect( lastEntries() ).toStrictEqual( [ slugEntry( 'a' ) ] );
} );

test( 'child pages are true or left out, and outlast other edits', async () => {
	render( <List initial={ [ slugEntry( 'a' ) ] } isHierarchical /> );
	await userEvent.click( button( /^Edit symlink/ ) );

	await userEvent.click( screen.getByLabelText( 'Include child pages' ) );
	await userEvent.type( screen.getByLabelText( 'Path' ), 'b' );
	expect( lastEntries() ).toStrictEqual( [
		{ ...slugEntry( 'ab' ), children: true },
	] );
	expect( button( /^Edit symlink/ ) ).toHaveAccessibleDescription(
		'Live Includes child pages'
	);

	await userEvent.click( screen.getByLabelText( 'Include child pages' ) );
	expect( lastEntries() ).toStrictEqual( [ slugEntry( 'ab' ) ] );
} );

test( 'a type without a hierarchy says nothing of child pages', async () => {
	render( <List initial={ [ { ...slugEntry( 'a' ), children: true } ] } /> );
	await userEvent.click( button( /^Edit symlink/ ) );

	expect( screen.queryByText( /child pages/ ) ).not.toBeInTheDocument();
} );

test( 'a read-only list can only be opened and copied, and says why', async () => {
	await act( async () =>
		render( <List initial={ [ slugEntry( 'a' ) ] } isReadOnly /> )
	);

	expect( screen.getAllByRole( 'button' ) ).toEqual( [
		button( 'Copy URL' ),
	] );
	expect( screen.getByRole( 'link' ) ).toHaveAttribute(
		'href',
		'https://example.org/a/'
	);
	expect( screen.getByText( /not allowed/ ) ).toBeInTheDocument();
} );

test( 'after a removal, focus goes to the next row, the last row, then Add', async () => {
	render( <List initial={ [ 'a', 'b', 'c' ].map( slugEntry ) } /> );
	const remove = ( index ) =>
		userEvent.click(
			screen.getAllByLabelText( 'Remove symlink' )[ index ]
		);

	await remove( 0 );
	expect( button( 'Edit symlink: /b/' ) ).toHaveFocus();
	await remove( 1 );
	expect( button( 'Edit symlink: /b/' ) ).toHaveFocus();
	await remove( 0 );
	expect( button( 'Add symlink' ) ).toHaveFocus();
} );

test( 'a double click on Remove removes one row', async () => {
	render( <List initial={ [ 'a', 'b', 'c' ].map( slugEntry ) } /> );
	await userEvent.dblClick(
		screen.getAllByLabelText( 'Remove symlink' )[ 0 ]
	);

	expect( lastEntries() ).toEqual( [ 'b', 'c' ].map( slugEntry ) );
} );

test( 'an unsaved URL can be copied but not opened', async () => {
	await act( async () =>
		render( <List initial={ [ slugEntry( 'a' ) ] } isSaved={ false } /> )
	);

	expect( button( 'Copy URL' ) ).toBeInTheDocument();
	expect( screen.queryByRole( 'link' ) ).not.toBeInTheDocument();
} );

test( 'nothing can be added at the limit, and the list says why', async () => {
	setSettings( { maxSymlinks: 1 } );
	render( <List initial={ [ slugEntry( 'a' ) ] } /> );
	await userEvent.click( button( 'Add symlink' ) );

	expect( screen.getAllByRole( 'listitem' ) ).toHaveLength( 1 );
	expect( screen.getByText( /limit of 1/ ) ).toBeInTheDocument();
} );
