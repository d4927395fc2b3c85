import { useEffect, useState } from '@wordpress/element';
import { probe, type Expected, type Probe } from './probe';
import { isServed, type Row } from './rows';

export const MAX_PROBES = 20;

interface Round {
	revision?: string;
	attempt: number;
}

type Visits = Record< string, ( Round & { result: Probe } ) | undefined >;

// Visits the live URLs, one at a time, and adds what it found to their rows.
// After a save, all URLs are visited again. "Check again" visits only those that
// did not reach the post.
export function useProbes(
	rows: Row[],
	{ postId, permalink, revision, attempt }: Expected & Round
): Row[] {
	const [ visits, setVisits ] = useState< Visits >( {} );

	// The last rows are the newest, and so the likeliest to have a problem.
	const served = rows.filter( isServed ).slice( -MAX_PROBES );
	const due = served.filter( ( { verdict } ) => {
		const last = visits[ verdict.url ];

		return (
			! last ||
			last.revision !== revision ||
			( last.attempt !== attempt && last.result.found !== 'symlink' )
		);
	} );
	// While a row is being checked, its URL may be an outdated one.
	const url = due.find( ( row ) => ! row.isChecking )?.verdict.url;

	useEffect( () => {
		if ( ! url ) {
			return;
		}

		const controller = new AbortController();
		let isWanted = true;

		probe( url, { postId, permalink }, controller ).then( ( result ) => {
			if ( isWanted ) {
				setVisits( ( others ) => ( {
					...others,
					[ url ]: { result, revision, attempt },
				} ) );
			}
		} );

		return () => {
			isWanted = false;
			controller.abort();
		};
	}, [ url, postId, permalink, revision, attempt ] );

	return rows.map( ( row ) =>
		isServed( row ) && served.includes( row )
			? {
					...row,
					probe: visits[ row.verdict.url ]?.result,
					isProbing: due.includes( row ),
			  }
			: row
	);
}
