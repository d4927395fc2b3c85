import { Button, Notice } from '@wordpress/components';
import { useMemo } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import type { Outcome } from './add';
import { formatNumber } from './format';
import { LoginLink } from './login-link';
import { RowsTable } from './rows-table';

function summarize( outcome: Outcome ): string {
	const { added, reported, left, isUncertain, indexError, failure } = outcome;
	const failed = reported.filter( ( row ) => row.result === 'failed' ).length;
	const skipped =
		reported.filter( ( row ) => row.result !== 'add' ).length - failed;
	const unknown = isUncertain ? left[ 0 ].length : 0;
	const unsent = left.flat().length - unknown;

	const sentences = [
		failure?.message,
		( added || ! unknown ) &&
			sprintf(
				/* translators: %s: A number of symlinks. */
				_n(
					'%s symlink added.',
					'%s symlinks added.',
					added,
					'symlinks'
				),
				formatNumber( added )
			),
		indexError,
		skipped &&
			sprintf(
				/* translators: %s: A number of rows. */
				_n(
					'%s row skipped.',
					'%s rows skipped.',
					skipped,
					'symlinks'
				),
				formatNumber( skipped )
			),
		failed &&
			sprintf(
				/* translators: %s: A number of rows. */
				_n(
					'%s row could not be saved.',
					'%s rows could not be saved.',
					failed,
					'symlinks'
				),
				formatNumber( failed )
			),
		unknown &&
			sprintf(
				/* translators: %s: A number of rows. */
				_n(
					'The server did not confirm %s row, so it is not known whether it was added.',
					'The server did not confirm %s rows, so it is not known whether they were added.',
					unknown,
					'symlinks'
				),
				formatNumber( unknown )
			),
		unsent &&
			sprintf(
				/* translators: %s: A number of rows. */
				_n(
					'The import stopped with %s row to go.',
					'The import stopped with %s rows to go.',
					unsent,
					'symlinks'
				),
				formatNumber( unsent )
			),
		left.length &&
			__(
				'To finish, continue now or import the same file again later.',
				'symlinks'
			),
	];
	return sentences.filter( Boolean ).join( ' ' );
}

function statusOf( {
	failure,
	indexError,
	left,
	reported,
}: Outcome ): 'error' | 'warning' | 'success' {
	if (
		failure ||
		indexError ||
		reported.some( ( row ) => row.result === 'failed' )
	) {
		return 'error';
	}
	return left.length ? 'warning' : 'success';
}

interface Props {
	outcome: Outcome;
	onResume: () => void;
	onClose: () => void;
}

export function DoneStep( {
	outcome,
	onResume,
	onClose,
}: Props ): ReactElement {
	const summary = summarize( outcome );
	const isFinished = ! outcome.left.length;
	const rows = useMemo(
		() =>
			[ ...outcome.reported ].sort(
				( one, other ) => one.line - other.line
			),
		[ outcome ]
	);

	return (
		<>
			<Notice
				status={ statusOf( outcome ) }
				isDismissible={ false }
				spokenMessage={ summary }
			>
				{ summary } { outcome.failure?.isLoggedOut && <LoginLink /> }
			</Notice>
			{ rows.length > 0 && <RowsTable rows={ rows } isDone /> }
			<div className="symlinks-import__actions">
				<Button
					__next40pxDefaultSize
					variant={ isFinished ? 'primary' : 'tertiary' }
					onClick={ onClose }
				>
					{ __( 'Done', 'symlinks' ) }
				</Button>
				{ ! isFinished && (
					<Button
						__next40pxDefaultSize
						variant="primary"
						onClick={ onResume }
					>
						{ __( 'Continue', 'symlinks' ) }
					</Button>
				) }
			</div>
		</>
	);
}
