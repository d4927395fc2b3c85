import { useEffect, useRef, useState } from '@wordpress/element';
import { addRows, planAdding, type Outcome } from './add';
import { previewFile } from './preview';
import { toFailure, type Failure } from './requests';
import type { Answer, Format, Job, Row, Source } from './types';

export type Step =
	| { name: 'choose'; failure?: Failure }
	| { name: 'check' | 'add'; progress: number }
	| { name: 'columns'; source: Source; format: Format }
	| { name: 'confirm'; source: Source; preview: Answer }
	| { name: 'done'; outcome: Outcome };

interface Import {
	step: Step;
	check: ( source: Source ) => Promise< void >;
	nameColumns: ( source: Source, format: Format ) => void;
	add: ( rows: Row[] ) => Promise< void >;
	resume: ( outcome: Outcome ) => Promise< void >;
	stop: () => void;
	reset: () => void;
}

/** The steps of an import: choose, perhaps name the columns, check, confirm, add, done. */
export function useImport(): Import {
	const [ step, setStep ] = useState< Step >( { name: 'choose' } );
	const controller = useRef< AbortController >();

	useEffect( () => () => controller.current?.abort(), [] );

	function start( name: 'check' | 'add' ): Job {
		controller.current = new AbortController();
		setStep( { name, progress: 0 } );

		return {
			signal: controller.current.signal,
			onProgress: ( progress ) => setStep( { name, progress } ),
		};
	}

	function nameColumns( source: Source, format: Format ) {
		setStep( { name: 'columns', source, format } );
	}

	async function check( source: Source ) {
		const job = start( 'check' );
		try {
			const preview = await previewFile( source, job );
			setStep(
				job.signal.aborted
					? { name: 'choose' }
					: { name: 'confirm', source, preview }
			);
		} catch ( error ) {
			const failure = toFailure( error );
			const { format } = failure;

			if (
				format?.titles.length &&
				! format.layout &&
				! source.columns
			) {
				nameColumns( source, format );
			} else {
				setStep( { name: 'choose', failure } );
			}
		}
	}

	async function resume( earlier: Outcome ) {
		const outcome = await addRows( earlier, start( 'add' ) );
		setStep( { name: 'done', outcome } );
	}

	return {
		step,
		check,
		nameColumns,
		add: ( rows ) => resume( planAdding( rows ) ),
		resume,
		stop: () => controller.current?.abort(),
		reset: () => setStep( { name: 'choose' } ),
	};
}
