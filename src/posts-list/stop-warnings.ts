import { _n, sprintf } from '@wordpress/i18n';
import {
	askFirst,
	formatCount,
	standingWarning,
	trashQuestion,
} from '../linked-here/warnings';
import { bulkAction, chosenRows } from './form';

// The Symlinks cell has the number, also while its column is hidden.
function liveCount( rows: Array< Element | null > ): number {
	return rows
		.map(
			( row ) =>
				row?.querySelector< HTMLElement >( '[data-symlinks-live]' )
		)
		.reduce(
			( sum, item ) => sum + Number( item?.dataset.symlinksLive ?? 0 ),
			0
		);
}

function unpublishQuestion( count: number ): string {
	return sprintf(
		/* translators: %s: A number of URLs. */
		_n(
			'%s URL linked under these posts will stop working if they are no longer public. Change their status?',
			'%s URLs linked under these posts will stop working if they are no longer public. Change their status?',
			count,
			'symlinks'
		),
		formatCount( count )
	);
}

// Core has opened Quick Edit by now, in a row of its own.
function warnInQuickEdit( row: Element, count: number ): void {
	const warning = document.createElement( 'p' );

	warning.className =
		'notice notice-warning notice-alt inline symlinks-quick-edit';
	warning.textContent = standingWarning( count );
	document
		.getElementById( row.id.replace( 'post-', 'edit-' ) )
		?.querySelector( '.inline-edit-save' )
		?.before( warning );
}

export function warnOnClick( event: MouseEvent ): void {
	const target = event.target as Element;
	const row = target.closest( 'tr' );
	const count = liveCount( [ row ] );

	if ( count && target.closest( 'a.submitdelete' ) ) {
		askFirst( event, trashQuestion( count ) );
	} else if ( row && count && target.closest( '.editinline' ) ) {
		warnInQuickEdit( row, count );
	}
}

export function warnOnSubmit( event: SubmitEvent ): void {
	const form = event.target as HTMLFormElement;
	const action = bulkAction( event );
	const count = liveCount( chosenRows( form ) );
	const status = form.querySelector< HTMLSelectElement >(
		'#bulk-edit [name=_status]'
	);

	if ( count && action === 'trash' ) {
		askFirst( event, trashQuestion( count ) );
	} else if (
		count &&
		action === 'edit' &&
		status &&
		! [ '-1', 'publish' ].includes( status.value )
	) {
		askFirst( event, unpublishQuestion( count ) );
	}
}
