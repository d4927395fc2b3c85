import apiFetch from '@wordpress/api-fetch';
import { useEffect, useReducer, useRef, useState } from '@wordpress/element';
import type { AutomaticUrl, Entry, Verdict } from '../types';
import { toRows, type Answer, type Row, type Version } from './rows';
import { useProbes } from './use-probes';

export const DEBOUNCE_MS = 300;

/** The parts of a permalink besides the slug, where the post's type has them. */
export interface PermalinkParts {
	/** The page above the post. */
	parent?: number;
	/** In the site's time, as `2025-03-31T09:00:00`. */
	date?: string;
	author?: number;
	categories?: number[];
}

export interface Subject {
	postId: number;
	permalink: string;
	hasAutomaticUrls?: boolean;
	edited: Version & PermalinkParts & { title: string };
	saved: Version;
	/** Changes when the post is saved, which can change any verdict. */
	revision?: string;
}

export interface Check {
	rows: Row[];
	automatic?: AutomaticUrl[];
	/** Why the last check failed, as the server or the browser put it. */
	error: string | null;
	retry: () => void;
}

interface Outcome {
	question: string;
	answer?: Answer;
	automatic?: AutomaticUrl[];
	error?: string;
}

// Asks the server what the unsaved entries would do, whenever they change, and
// visits the saved ones.
export function useCheck( subject: Subject ): Check {
	const { postId, permalink, hasAutomaticUrls, edited, saved, revision } =
		subject;
	const [ outcome, setOutcome ] = useState< Outcome >();
	const [ attempt, retry ] = useReducer( ( count: number ) => count + 1, 0 );
	const isFirstRun = useRef( true );

	const { entries, title, ...parts } = edited;
	const body = JSON.stringify( {
		post: postId,
		symlinks: entries,
		...parts,
		// The title only stands in for a missing slug.
		title: edited.slug ? undefined : title,
	} );
	const question = `${ revision } ${ attempt } ${ body }`;

	useEffect( () => {
		const data: { symlinks: Entry[] } = JSON.parse( body );
		const delay = isFirstRun.current ? 0 : DEBOUNCE_MS;
		isFirstRun.current = false;

		if ( ! data.symlinks.length && ! hasAutomaticUrls ) {
			setOutcome( undefined );
			return;
		}

		const controller = new AbortController();
		const settle = ( result: Omit< Outcome, 'question' > ) => {
			if ( ! controller.signal.aborted ) {
				setOutcome( { question, ...result } );
			}
		};
		const timer = setTimeout( () => {
			apiFetch< { symlinks: Verdict[]; automatic: AutomaticUrl[] } >( {
				path: '/symlinks/v1/check',
				method: 'POST',
				data,
				signal: controller.signal,
			} )
				.then( ( { symlinks: verdicts, automatic } ) =>
					settle( {
						answer: { entries: data.symlinks, verdicts },
						automatic,
					} )
				)
				.catch( ( error?: { message?: string } ) =>
					settle( { error: error?.message ?? '' } )
				);
		}, delay );

		return () => {
			clearTimeout( timer );
			controller.abort();
		};
	}, [ body, question, hasAutomaticUrls ] );

	// Users usually fix a clash in another tab, so check again when they return.
	useEffect( () => {
		const retryIfVisible = () => ! document.hidden && retry();

		document.addEventListener( 'visibilitychange', retryIfVisible );
		return () =>
			document.removeEventListener( 'visibilitychange', retryIfVisible );
	}, [] );

	const isChecking = outcome?.question !== question;
	const rows = useProbes(
		toRows( edited, saved, outcome?.answer, isChecking ),
		{ postId, permalink, revision, attempt }
	);

	return {
		rows,
		automatic: outcome?.automatic,
		error: outcome?.error ?? null,
		retry,
	};
}
