import { Button, Notice } from '@wordpress/components';
import { __, _n, sprintf } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import { formatNumber } from './format';
import { RowsTable } from './rows-table';
import type { Outcome } from './use-import';

function summarize( { added, left, skipped, error }: Outcome ): string {
	const sentences = [
		error,
		sprintf(
			/* translators: %s: A number of symlinks. */
			_n( '%s symlink added.', '%s symlinks added.', added, 'symlinks' ),
			formatNumber( added )
		),
		skipped.length &&
			sprintf(
				/* translators: %s: A number of rows. */
				_n(
					'%s row skipped.',
					'%s rows skipped.',
					skipped.length,
					'symlinks'
				),
				formatNumber( skipped.length )
			),
		left &&
			sprintf(
				/* translators: %s: A number of rows. */
				_n(
					'The import stopped with %s row to go. Import the same file again to finish it.',
					'The import stopped with %s rows to go. Import the same file again to finish it.',
					left,
					'symlinks'
				),
				formatNumber( left )
			),
	];
	return sentences.filter( Boolean ).join( ' ' );
}

interface Props {
	outcome: Outcome;
	onClose: () => void;
}

export function DoneStep( { outcome, onClose }: Props ): ReactElement {
	const status = outcome.left ? 'warning' : 'success';

	return (
		<>
			<Notice
				status={ outcome.error ? 'error' : status }
				isDismissible={ false }
			>
				{ summarize( outcome ) }
			</Notice>
			{ outcome.skipped.length > 0 && (
				<RowsTable rows={ outcome.skipped } isDone />
			) }
			<div className="symlinks-import__actions">
				<Button
					__next40pxDefaultSize
					variant="primary"
					onClick={ onClose }
				>
					{ __( 'Done', 'symlinks' ) }
				</Button>
			</div>
		</>
	);
}
