import { act, render, screen, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import apiFetch from '@wordpress/api-fetch';
import { ImportDialog } from './import-dialog';

jest.mock( '@wordpress/api-fetch' );

const request = apiFetch as unknown as jest.Mock;

const row = ( line, post, fields = {} ) => ( {
	line,
	post,
	target: String( post ),
	entry: { type: 'slug', slug: `p${ line }` },
	path: `p${ line }`,
	title: '',
	result: 'add',
	reason: '',
	claim: `p${ line }`,
	room: 500,
	...fields,
} );

const format = { layout: 'pairs', titles: [] };

const sent = ( route ) =>
	request.mock.calls
		.filter( ( [ { path } ] ) => path.endsWith( route ) )
		.map( ( [ { data } ] ) => data );

const dialog = () => within( screen.getByRole( 'dialog' ) );
const click = ( name ) => userEvent.click( dialog().getByText( name ) );
const results = () =>
	dialog()
		.getAllByRole( 'row' )
		.slice( 1 )
		.map( ( element ) => element.textContent.trim() );

/** Chooses a file for which the server reads 3 of each slice's 4 bytes, and gives these rows slice by slice. */
async function choose( slices, content = 'abc'.repeat( slices.length ) ) {
	slices.forEach( ( rows, index ) =>
		request.mockResolvedValueOnce( {
			rows,
			reader: { offset: 3 * ( index + 1 ), format },
			warnings: [],
		} )
	);
	const file = new File( [ content ], 'links.csv' );
	// jsdom's files lack this.
	file.arrayBuffer = async () =>
		Uint8Array.from( Buffer.from( content ) ).buffer;

	render( <ImportDialog onClose={ () => {} } /> );
	await userEvent.upload(
		screen.getByTestId( 'form-file-upload-input' ),
		file
	);
}

beforeEach( () => {
	request.mockReset().mockResolvedValue( { refused: [] } );
	window.symlinksImport = {
		sliceBytes: 4,
		batchRows: 2,
		maxBytes: 20,
		maxLines: 3,
		maxSymlinks: 500,
		tooLarge: 'Too large',
	};
} );

it( 'sends each slice from where the server stopped reading', async () => {
	await choose( [ [], [] ], 'abcdef' );

	expect( sent( 'preview' ) ).toEqual( [
		{ bytes: btoa( 'abcd' ), last: false, from_host: '' },
		{
			bytes: btoa( 'def' ),
			last: true,
			from_host: '',
			reader: { offset: 3, format },
		},
	] );
	expect( dialog().getByText( /has no rows/ ) ).toBeInTheDocument();
} );

it.each( [ 'x'.repeat( 21 ), '\n\n\n\n', '\r\r\r\r' ] )(
	'refuses %j without a request',
	async ( content ) => {
		await choose( [], content );

		expect( dialog().getByText( 'Too large' ) ).toBeInTheDocument();
		expect( request ).not.toHaveBeenCalled();
	}
);

it( 'weighs rows against those of earlier slices', async () => {
	await choose( [
		[
			row( 2, 7, { room: 1 } ),
			row( 3, 8, { result: 'skip', reason: 'No' } ),
		],
		[
			row( 4, 8, { claim: 'p2' } ),
			row( 5, 7, { room: 1 } ),
			row( 6, 8, { claim: 'p3' } ),
		],
	] );

	expect( results() ).toEqual( [
		'2p27Add',
		'3p38Skip No',
		'4p48Skip Line 2 has the same path',
		'5p57Skip A post can have at most 500 symlinks',
		'6p68Add',
	] );
} );

it( 'pages a long preview', async () => {
	await choose( [
		Array.from( { length: 51 }, ( _, n ) => row( n + 2, 7 ) ),
	] );
	await click( 'Next' );

	expect( results() ).toEqual( [ '52p527Add' ] );
} );

it( 'adds post by post, and reports a row that is refused after all', async () => {
	await choose( [ [ row( 2, 9 ), row( 3, 7 ), row( 4, 9 ) ] ] );
	request.mockResolvedValueOnce( {
		refused: [ { index: 0, result: 'skip', reason: 'Taken since' } ],
	} );
	await click( 'Add 3 symlinks' );

	expect(
		sent( 'add' ).map( ( { rows, last } ) => [
			rows.map( ( { line } ) => line ),
			last,
		] )
	).toEqual( [
		[ [ 3, 2 ], false ],
		[ [ 4 ], true ],
	] );
	expect(
		dialog().getByText( '2 symlinks added. 1 row skipped.' )
	).toBeInTheDocument();
	expect( results() ).toEqual( [ '3p37Skipped Taken since' ] );
} );

it( 'stops after the batch under way, and still asks for the flush', async () => {
	await choose( [ [ row( 2, 7 ), row( 3, 7 ), row( 4, 7 ) ] ] );
	let answer;
	request.mockReturnValueOnce(
		new Promise( ( resolve ) => ( answer = resolve ) )
	);

	await click( 'Add 3 symlinks' );
	await click( 'Stop' );
	await act( async () => answer( { refused: [] } ) );

	expect( sent( 'add' )[ 1 ] ).toEqual( { rows: [], last: true } );
	expect(
		dialog().getByText( /^2 symlinks added.*1 row to go/ )
	).toBeInTheDocument();
} );

it( 'says how to go on after a failure', async () => {
	await choose( [ [ row( 2, 7 ) ] ] );
	request.mockRejectedValueOnce( { message: 'You are offline.' } );
	await click( 'Add 1 symlink' );

	expect(
		dialog().getByText( /^You are offline.*same file again/ )
	).toBeInTheDocument();
} );
