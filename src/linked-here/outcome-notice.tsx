import { Button, Notice } from '@wordpress/components';
import { __, _n, sprintf } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import { ErrorNotice } from './error-notice';
import type { Action, Outcome, Report } from './types';

interface Props {
	outcome: Outcome;
	isBusy: boolean;
	onUndo: ( key: string ) => void;
	onDismiss: () => void;
}

function summarize( action: Action, { changed }: Report ): string {
	if ( ! changed.length ) {
		return __( 'Nothing was changed.', 'symlinks' );
	}
	if ( action === 'undo' ) {
		return __( 'Change undone.', 'symlinks' );
	}
	if ( action === 'remove' ) {
		return sprintf(
			/* translators: %s: Post title. */
			__( '“%s” unlinked.', 'symlinks' ),
			changed[ 0 ]?.title ?? ''
		);
	}
	return sprintf(
		/* translators: %d: A number of posts. */
		_n( '%d post linked.', '%d posts linked.', changed.length, 'symlinks' ),
		changed.length
	);
}

function describeSkipped( { skipped }: Report ): string[] {
	return skipped.map( ( { title, reason } ) =>
		/* translators: 1: Post title. 2: Why it was skipped. */
		sprintf( __( 'Skipped “%1$s”: %2$s', 'symlinks' ), title, reason )
	);
}

// Not a snackbar, which would take Undo away before the reasons are read.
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
	const lines = [ summarize( action, report ), ...describeSkipped( report ) ];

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
