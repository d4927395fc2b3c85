import { act, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { addFilter, removeFilter } from '@wordpress/hooks';
import { holdRequests, parentPost, setSettings } from '../test-utils';
import { ParentPicker } from './parent-picker';

const FILTER = 'symlinks.postSelectControlExcludedPostTypes';
const onChange = jest.fn();
let requests;

beforeEach( () => {
	onChange.mockClear();
	requests = holdRequests();
	setSettings();
	window.Element.prototype.scrollIntoView = () => {};
} );
afterEach( () => removeFilter( FILTER, 'test' ) );

async function search( text ) {
	const find = () =>
		requests.find( ( { query } ) => query.get( 'search' ) === text );

	await userEvent.clear( screen.getByLabelText( 'Parent' ) );
	await userEvent.paste( text );
	await waitFor( () => expect( find() ).toBeDefined(), { timeout: 10_000 } );
	return find();
}

const typesOf = ( { query } ) =>
	[ ...query ]
		.filter( ( [ key ] ) => key.startsWith( 'types' ) )
		.map( ( [ , type ] ) => type );

test( 'it searches every allowed type, or the chosen one', async () => {
	render( <ParentPicker onChange={ onChange } /> );
	expect( typesOf( await search( 'a' ) ) ).toEqual( [ 'page', 'course' ] );

	await userEvent.selectOptions(
		screen.getByLabelText( 'Search in' ),
		'course'
	);
	expect( typesOf( await search( 'b' ) ) ).toEqual( [ 'course' ] );
} );

test( 'the filter replaces the excluded types', async () => {
	addFilter( FILTER, 'test', () => [ 'course' ] );
	render( <ParentPicker onChange={ onChange } /> );

	expect( typesOf( await search( 'a' ) ) ).toEqual( [
		'page',
		'attachment',
	] );
} );

test( 'a hit is offered even when its title lacks the text', async () => {
	render( <ParentPicker onChange={ onChange } /> );
	const request = await search( '/a/b/' );
	await act( async () =>
		request.resolve( [ parentPost( 7, 'MBA', 'a/b' ) ] )
	);
	await userEvent.click(
		screen.getByRole( 'option', { name: /^MBA Page/ } )
	);

	expect( onChange ).toHaveBeenCalledWith( 7 );
} );

test.each( [
	[ true, [] ],
	[ false, [ [ 7 ] ] ],
] )(
	'a parent that the user may not link under, with isForLinking %s',
	async ( isForLinking, calls ) => {
		render(
			<ParentPicker onChange={ onChange } isForLinking={ isForLinking } />
		);
		const request = await search( 'm' );
		await act( async () =>
			request.resolve( [
				{ ...parentPost( 7, 'MBA' ), can_link_under: false },
			] )
		);
		await userEvent.click(
			screen.getByRole( 'option', { name: /^MBA Page/ } )
		);

		expect( onChange.mock.calls ).toEqual( calls );
	}
);

test( 'a late answer does not replace newer hits', async () => {
	render( <ParentPicker onChange={ onChange } /> );
	const older = await search( 'a' );
	const newer = await search( 'b' );
	await act( async () => newer.resolve( [ parentPost( 2, 'Newer' ) ] ) );
	await act( async () => older.resolve( [ parentPost( 1, 'Older' ) ] ) );

	expect( screen.getByRole( 'listbox' ) ).toHaveTextContent( /^Newer/ );
} );

test( 'Enter does not choose a hit of an earlier search', async () => {
	render( <ParentPicker onChange={ onChange } /> );
	const request = await search( 'a' );
	await act( async () => request.resolve( [ parentPost( 1 ) ] ) );
	await userEvent.keyboard( 'z{Enter}' );

	expect( onChange ).not.toHaveBeenCalled();
} );

test( 'a failed search says so', async () => {
	render( <ParentPicker onChange={ onChange } /> );
	const request = await search( 'a' );
	await act( async () => request.reject( { code: 'fetch_error' } ) );

	expect( screen.getByLabelText( 'Parent' ) ).toHaveAccessibleDescription(
		/The search failed/
	);
} );

test( 'a parent that is gone says so', async () => {
	render( <ParentPicker value={ 404 } onChange={ onChange } /> );
	await waitFor( () => expect( requests ).toHaveLength( 1 ) );
	await act( async () => requests[ 0 ].reject( { data: { status: 404 } } ) );

	expect( screen.getByLabelText( 'Parent' ) ).toHaveAccessibleDescription(
		/no longer available/
	);
} );
