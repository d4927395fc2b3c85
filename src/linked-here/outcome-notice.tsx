import { Button, Notice } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import { ErrorNotice } from './error-notice';
import type { Outcome, Report } from './types';

interface Props {
	outcome: Outcome;
	isBusy: boolean;
	onUndo: ( key: string ) => void;
	onDismiss: () => void;
}

function describeSkipped( { skipped }: Report ): string[] {
	return skipped.map( ( { title, reason } ) =>
		/* translators: 1: Post title. 2: Why it was skipped. */
		sprintf( __( 'Skipped “%1$s”: %2$s', 'symlinks' ), title, reason )
	);
}

// A snackbar would disappear, and Undo with it, before the user has read the reasons.
export function OutcomeNotice( props: Props ): ReactElement {
	const { outcome, isBusy, onUndo, onDismiss } = props;

	if ( 'error' in outcome ) {
		return (
			<ErrorNotice
				message={ outcome.error }
				onRetry={ outcome.retry }
				onDismiss={ onDismiss }
			/>
		);
	}

	const { action, report } = outcome;
	const { undo } = report;
	const lines = [ report.summary, ...describeSkipped( report ) ];

	return (
		<Notice
			status={ report.skipped.length ? 'warning' : 'success' }
			spokenMessage={ lines.join( ' ' ) }
			onRemove={ onDismiss }
		>
			{ lines.map( ( line, index ) => (
				<p key={ index }>{ line }</p>
			) ) }
			{ undo && (
				<Button
					variant="link"
					disabled={ isBusy }
					accessibleWhenDisabled
					onClick={ () => onUndo( undo ) }
				>
					{ action === 'undo'
						? __( 'Try again', 'symlinks' )
						: __( 'Undo', 'symlinks' ) }
				</Button>
			) }
		</Notice>
	);
}
