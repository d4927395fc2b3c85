import { followChains } from './chains';
import { post, toBatches, toRequest } from './requests';
import { createReservations } from './reservations';
import type { Answer, Job, Row, Source } from './types';

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;

/** Reads the file, and throws if it has too many bytes or lines. */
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

/** Gives each rule that leads to another rule its final post, and has the server validate it. */
async function completeChains(
	rows: Row[],
	signal: AbortSignal
): Promise< Row[] > {
	const followed = followChains( rows );
	const withPost = [ ...followed ].filter( ( [ , row ] ) => row.post > 0 );

	for ( const batch of toBatches( withPost ) ) {
		if ( signal.aborted ) {
			break;
		}

		const checked = await post< Row[] >( 'check', {
			rows: batch.map( ( [ , row ] ) => toRequest( row ) ),
		} );
		batch.forEach( ( [ index, { target } ], place ) =>
			followed.set( index, { ...checked[ place ], target } )
		);
	}

	return rows.map( ( row, index ) => followed.get( index ) ?? row );
}

/** Asks what each row would do. The server parses the bytes, so that the screen and WP-CLI agree. */
export async function previewFile(
	{ file, oldHost, columns }: Source,
	{ signal, onProgress }: Job
): Promise< Answer > {
	const bytes = await readWithinLimits( file );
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

		rows.push( ...answer.rows );
		onProgress( answer.reader.offset / bytes.length );
	} while ( answer.reader.offset < bytes.length && ! signal.aborted );

	const completed = await completeChains( rows, signal );

	return { ...answer, rows: completed.map( createReservations() ) };
}
