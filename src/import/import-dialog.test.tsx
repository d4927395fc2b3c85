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
	source: `p${ line }`,
	next: '',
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

const sentLines = ( route ) =>
	sent( route ).map( ( { rows } ) => rows.map( ( { line } ) => line ) );

const dialog = () => within( screen.getByRole( 'dialog' ) );
const click = ( name ) => userEvent.click( dialog().getByText( name ) );
const notice = () =>
	screen
		.getByRole( 'dialog' )
		.querySelector( '.components-notice__content' )
		.textContent.trim();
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
	request.mockReset().mockResolvedValue( { reported: [] } );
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

it( 'skips a row whose path or post is used up by an earlier slice', async () => {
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
		reported: [ { index: 0, result: 'skip', reason: 'Taken since' } ],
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
	await act( async () => answer( { reported: [] } ) );

	expect( sent( 'add' )[ 1 ] ).toEqual( { rows: [], last: true } );
	expect(
		dialog().getByText( /^2 symlinks added.*1 row to go/ )
	).toBeInTheDocument();
} );

it( 'adds entries that an export had as blocked after all others', async () => {
	await choose( [ [ row( 2, 9 ), row( 3, 7, { keeps_blocked: true } ) ] ] );
	request.mockResolvedValueOnce( { reported: [] } ).mockResolvedValueOnce( {
		reported: [ { index: 0, result: 'add', reason: 'Blocked' } ],
	} );
	await click( 'Add 2 symlinks' );

	expect( sentLines( 'add' ) ).toEqual( [ [ 2 ], [ 3 ] ] );
	expect( notice() ).toBe( '2 symlinks added.' );
	expect( results() ).toEqual( [ '3p37Added Blocked' ] );
} );

it( 'follows rules to rules in any slice, and lets the first rule for a path win', async () => {
	const to = ( line, next, fields = {} ) =>
		row( line, 0, {
			next,
			target: next,
			result: 'skip',
			reason: 'No such post',
			...fields,
		} );
	request.mockImplementation( async ( { data } ) =>
		data.rows.map( ( { line, post } ) => row( line, post ) )
	);

	await choose( [
		[
			to( 1, 'p2' ),
			to( 2, 'p7' ),
			to( 3, 'p4' ),
			to( 4, 'p3' ),
			to( 5, 'p6' ),
		],
		[
			to( 6, 'none' ),
			to( 7, '', { reason: 'Inactive' } ),
			row( 8, 70, { source: 'p7' } ),
			row( 9, 80, { source: 'p1', claim: 'p1' } ),
		],
	] );

	expect( sentLines( 'check' ) ).toEqual( [ [ 1, 2 ] ] );
	expect( results() ).toEqual( [
		'1p170Add',
		'2p270Add',
		'3p3p4Skip The rule leads into a loop of redirects',
		'4p4p3Skip The rule leads into a loop of redirects',
		'5p5p6Skip The rule leads to line 6, which is skipped',
		'6p6noneSkip No such post',
		'7p7Skip Inactive',
		'8p870Add',
		'9p980Skip Line 1 has the same path',
	] );
} );

describe( 'when an answer is lost', () => {
	const lost = { code: 'fetch_error', message: 'Offline.' };
	const expired = {
		code: 'rest_cookie_invalid_nonce',
		message: 'Cookie check failed',
	};
	const present = {
		reported: [ 0, 1 ].map( ( index ) => ( { index, result: 'present' } ) ),
	};

	beforeEach( () => choose( [ [ row( 2, 7 ), row( 3, 7 ), row( 4, 7 ) ] ] ) );

	it( 'asks again, and counts what the first request stored', async () => {
		request.mockRejectedValueOnce( lost ).mockResolvedValueOnce( present );
		await click( 'Add 3 symlinks' );

		expect( sentLines( 'add' ) ).toEqual( [ [ 2, 3 ], [ 2, 3 ], [ 4 ] ] );
		expect( notice() ).toBe( '3 symlinks added.' );
	} );

	it.each( [ lost, expired ] )(
		'says what is not known if asking again fails with $code',
		async ( error ) => {
			request
				.mockRejectedValueOnce( lost )
				.mockRejectedValueOnce( error );
			await click( 'Add 3 symlinks' );

			expect( notice() ).toMatch(
				/confirm 2 rows, so it is not known.*1 row to go/
			);
			expect( notice() ).not.toContain( 'symlinks added' );

			request.mockResolvedValueOnce( present );
			await click( 'Continue' );
			expect( notice() ).toBe( '3 symlinks added.' );
		}
	);
} );

it( 'shows no success when the index could not be written', async () => {
	await choose( [ [ row( 2, 7 ) ] ] );
	request.mockResolvedValueOnce( { reported: [], index_error: 'No index.' } );
	await click( 'Add 1 symlink' );

	expect(
		dialog()
			.getByText( '1 symlink added. No index.' )
			.closest( '.is-error' )
	).toBeInTheDocument();
} );
