import { useEffect, useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { addRows, previewFile, type Job } from './run';
import type { Preview, Row } from './types';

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
	| { name: 'confirm'; preview: Preview; fileName: string }
	| { name: 'done'; outcome: Outcome };

interface Import {
	step: Step;
	check: ( file: File ) => Promise< void >;
	add: ( rows: Row[] ) => Promise< void >;
	stop: () => void;
	reset: () => void;
}

function messageOf( error: unknown ): string {
	return (
		( error as { message?: string } | null )?.message ||
		__( 'The server gave no usable answer.', 'symlinks' )
	);
}

/** The steps of an import: choose, check, confirm, add, done. */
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

	async function check( file: File ) {
		const job = start( 'check' );
		try {
			const preview = await previewFile( file, job );
			setStep(
				job.signal.aborted
					? { name: 'choose' }
					: { name: 'confirm', preview, fileName: file.name }
			);
		} catch ( error ) {
			setStep( { name: 'choose', error: messageOf( error ) } );
		}
	}

	async function add( rows: Row[] ) {
		const byLine = new Map( rows.map( ( row ) => [ row.line, row ] ) );
		const skipped = rows.filter( ( row ) => row.result !== 'add' );
		let added = 0;
		let error: string | undefined;

		try {
			await addRows( rows, start( 'add' ), ( count, refused ) => {
				added += count;
				for ( const row of refused ) {
					const { result, reason } = row;
					skipped.push( {
						...( byLine.get( row.line ) ?? row ),
						result,
						reason,
					} );
				}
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
		add,
		stop: () => controller.current?.abort(),
		reset: () => setStep( { name: 'choose' } ),
	};
}
