import { useEffect, useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { addRows, previewFile, type Job } from './run';
import type { Answer, Format, Row, Source } from './types';

export interface Outcome {
	added: number;
	/** How many rows were never sent, or not answered for. */
	left: number;
	skipped: Row[];
	error?: string;
}

export type Step =
	| { name: 'choose'; error?: string }
	| { name: 'check' | 'add'; progress: number }
	| { name: 'columns'; source: Source; format: Format }
	| { name: 'confirm'; source: Source; preview: Answer }
	| { name: 'done'; outcome: Outcome };

interface Import {
	step: Step;
	check: ( source: Source ) => Promise< void >;
	nameColumns: ( source: Source, format: Format ) => void;
	add: ( rows: Row[] ) => Promise< void >;
	stop: () => void;
	reset: () => void;
}

type Failure = { message?: string; data?: { format?: Format | null } } | null;

function messageOf( error: unknown ): string {
	return (
		( error as Failure )?.message ||
		__( 'The server gave no usable answer.', 'symlinks' )
	);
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
			const format = ( error as Failure )?.data?.format;

			if (
				format?.titles.length &&
				! format.layout &&
				! source.columns
			) {
				nameColumns( source, format );
			} else {
				setStep( { name: 'choose', error: messageOf( error ) } );
			}
		}
	}

	async function add( rows: Row[] ) {
		const skipped = rows.filter( ( row ) => row.result !== 'add' );
		let added = 0;
		let error: string | undefined;

		try {
			await addRows( rows, start( 'add' ), ( count, refused ) => {
				added += count;
				skipped.push( ...refused );
			} );
		} catch ( failure ) {
			error = messageOf( failure );
		}

		skipped.sort( ( one, other ) => one.line - other.line );
		const left = rows.length - added - skipped.length;
		setStep( { name: 'done', outcome: { added, left, skipped, error } } );
	}

	return {
		step,
		check,
		nameColumns,
		add,
		stop: () => controller.current?.abort(),
		reset: () => setStep( { name: 'choose' } ),
	};
}
