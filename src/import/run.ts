import apiFetch from '@wordpress/api-fetch';
import { createReservations } from './reservations';
import type { Answer, Row, Source } from './types';

export interface Job {
	/** Ends the job once the request under way is answered. */
	signal: AbortSignal;
	/** Takes a share from 0 to 1. */
	onProgress: ( share: number ) => void;
}

type Refusals = Array< { index: number } & Pick< Row, 'result' | 'reason' > >;

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;

function post< Result >( route: string, data: object ): Promise< Result > {
	return apiFetch( {
		path: `/symlinks/v1/import/${ route }`,
		method: 'POST',
		data,
	} );
}

/** The file's bytes, unless it is past the limits. */
async function readWithinLimits( file: Blob ): Promise< Uint8Array > {
	const { maxBytes, maxLines, tooLarge } = window.symlinksImport;
	if ( file.size > maxBytes ) {
		throw new Error( tooLarge );
	}

	const bytes = new Uint8Array( await file.arrayBuffer() );
	for ( const lineEnd of [ LINE_FEED, CARRIAGE_RETURN ] ) {
		let at = -1;
		for ( let count = 0; count <= maxLines; count++ ) {
			at = bytes.indexOf( lineEnd, at + 1 );
			if ( at < 0 ) {
				break;
			}
		}
		if ( at >= 0 ) {
			throw new Error( tooLarge );
		}
	}
	return bytes;
}

function toBase64( bytes: Uint8Array ): string {
	return btoa(
		Array.from( bytes, ( byte ) => String.fromCharCode( byte ) ).join( '' )
	);
}

/** Asks what each row would do. The server reads the bytes, so that the screen and WP-CLI agree. */
export async function previewFile(
	{ file, oldHost, columns }: Source,
	{ signal, onProgress }: Job
): Promise< Answer > {
	const bytes = await readWithinLimits( file );
	const reserve = createReservations();
	const rows: Row[] = [];
	let answer: Answer | undefined;

	do {
		const start: number = answer?.reader.offset ?? 0;
		const end = start + window.symlinksImport.sliceBytes;
		answer = await post< Answer >( 'preview', {
			bytes: toBase64( bytes.subarray( start, end ) ),
			last: end >= bytes.length,
			from_host: oldHost,
			columns,
			reader: answer?.reader,
		} );

		rows.push( ...answer.rows.map( reserve ) );
		onProgress( answer.reader.offset / bytes.length );
	} while ( answer.reader.offset < bytes.length && ! signal.aborted );

	return { ...answer, rows };
}

/** Adds previewed rows in batches, and tells `onBatch` how many each added and which it refused. */
export async function addRows(
	rows: Row[],
	{ signal, onProgress }: Job,
	onBatch: ( added: number, refused: Row[] ) => void
): Promise< void > {
	const { batchRows } = window.symlinksImport;

	// A batch rewrites all the symlinks of its posts, so each post should be in as few as possible.
	const sorted = rows
		.filter( ( row ) => row.result === 'add' )
		.sort( ( one, other ) => one.post - other.post );

	for ( let start = 0; start < sorted.length; start += batchRows ) {
		// The last request asks for the one flush, so a stopped import still sends one.
		const isStopped = signal.aborted;
		const batch = isStopped ? [] : sorted.slice( start, start + batchRows );
		const { refused } = await post< { refused: Refusals } >( 'add', {
			rows: batch.map( ( row ) => ( {
				line: row.line,
				former_paths: row.former_paths,
				post: row.post,
				entry: row.entry,
			} ) ),
			last: isStopped || start + batchRows >= sorted.length,
		} );
		if ( isStopped ) {
			return;
		}

		onBatch(
			batch.length - refused.length,
			refused.map( ( { index, ...why } ) => ( {
				...batch[ index ],
				...why,
			} ) )
		);
		onProgress( ( start + batch.length ) / sorted.length );
	}
}
