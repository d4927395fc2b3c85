import {
	post,
	toBatches,
	toFailure,
	toRequest,
	type Failure,
} from './requests';
import type { Job, Row } from './types';

/** How far an import has come. */
export interface Outcome {
	added: number;
	/** The rows that were skipped, and those that were added with a remark. */
	reported: Row[];
	/** The batches that the server has not confirmed. */
	left: Row[][];
	/** Whether the first of them was sent without an answer, so that any part of it may be stored. */
	isUncertain: boolean;
	/** Why symlinks that are stored do not answer yet. */
	indexError: string;
	failure?: Failure;
}

interface BatchAnswer {
	reported: Array< { index: number } & Pick< Row, 'result' | 'reason' > >;
	index_error: string;
}

/** The state before anything is added. */
export function planAdding( rows: Row[] ): Outcome {
	// A batch rewrites all the symlinks of its posts, so each post should be in as few batches as possible.
	const sorted = rows
		.filter( ( row ) => row.result === 'add' )
		.sort( ( one, other ) => one.post - other.post );

	return {
		added: 0,
		reported: rows.filter( ( row ) => row.result !== 'add' ),
		// Entries that were blocked in an export come last, so that they take no path from a live one.
		left: [
			...toBatches( sorted.filter( ( row ) => ! row.keeps_blocked ) ),
			...toBatches( sorted.filter( ( row ) => row.keeps_blocked ) ),
		],
		isUncertain: false,
		indexError: '',
	};
}

/** Sends the first batch that is left. Sending one twice is safe: the server adds no symlink that is already there. */
async function addBatch( before: Outcome ): Promise< Outcome > {
	const [ batch, ...left ] = before.left;
	let answer: BatchAnswer;

	try {
		answer = await post< BatchAnswer >( 'add', {
			rows: batch.map( toRequest ),
			last: ! left.length,
		} );
	} catch ( error ) {
		const failure = toFailure( error );
		const isUncertain = before.isUncertain || ! failure.isRefusal;

		return { ...before, failure, isUncertain };
	}

	// A row that was new in the preview and is present now was added by the request whose answer got lost.
	const reported = answer.reported
		.filter(
			( { result } ) => ! before.isUncertain || result !== 'present'
		)
		.map( ( { index, ...why } ) => ( { ...batch[ index ], ...why } ) );
	const refused = reported.filter( ( { result } ) => result !== 'add' );

	return {
		added: before.added + batch.length - refused.length,
		reported: before.reported.concat( reported ),
		left,
		isUncertain: false,
		indexError: answer.index_error || before.indexError,
	};
}

/** Adds the rows that are left, until they are done, the user stops or a request fails. */
export async function addRows(
	start: Outcome,
	{ signal, onProgress }: Job
): Promise< Outcome > {
	const total = start.left.flat().length;
	let outcome: Outcome = { ...start, failure: undefined };

	while ( outcome.left.length && ! outcome.failure && ! signal.aborted ) {
		outcome = await addBatch( outcome );

		// No answer came, so ask once more to learn what is stored.
		if ( outcome.failure && ! outcome.failure.isRefusal ) {
			outcome = await addBatch( outcome );
		}
		onProgress( 1 - outcome.left.flat().length / total );
	}

	// The last request asks for the flush of the rewrite rules. Symlinks answer without it, so it may fail.
	if ( outcome.left.length && ! outcome.failure ) {
		await post( 'add', { rows: [], last: true } ).catch( () => {} );
	}

	return outcome;
}
