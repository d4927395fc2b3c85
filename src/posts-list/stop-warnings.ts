import { _n, sprintf } from '@wordpress/i18n';
import type { UrlCounts } from '../linked-here/types';
import {
	askFirst,
	formatCount,
	standingWarning,
	trashQuestion,
} from '../linked-here/warnings';
import { bulkAction, chosenRows } from './form';

// Each Symlinks cell has the number of URLs by parent ID, for its post and that post's descendants.
// They are there also while the column is hidden. A parent that is in several cells counts once.
function countUrls( rows: Element[] ): UrlCounts {
	const byParent: Record< string, number > = {};

	for ( const row of rows ) {
		const cell: Record< string, number > = JSON.parse(
			row.querySelector< HTMLElement >( '[data-symlinks-urls]' )?.dataset
				.symlinksUrls ?? '{}'
		);
		for ( const [ parentId, count ] of Object.entries( cell ) ) {
			// A post's own cell has the larger number, since only that one counts its files.
			byParent[ parentId ] = Math.max( byParent[ parentId ] ?? 0, count );
		}
	}

	const counts = { under: 0, underChildren: 0 };

	for ( const [ parentId, count ] of Object.entries( byParent ) ) {
		const isChosen = rows.some( ( { id } ) => id === `post-${ parentId }` );

		counts[ isChosen ? 'under' : 'underChildren' ] += count;
	}

	return counts;
}

function unpublishQuestion( count: number ): string {
	return sprintf(
		/* translators: %s: A number of URLs. */
		_n(
			'%s URL that depends on these posts will stop working if they are no longer public. Change their status?',
			'%s URLs that depend on these posts will stop working if they are no longer public. Change their status?',
			count,
			'symlinks'
		),
		formatCount( count )
	);
}

// Core has opened Quick Edit by now, in a row of its own.
function warnInQuickEdit( row: Element, text: string ): void {
	const warning = document.createElement( 'p' );

	warning.className =
		'notice notice-warning notice-alt inline symlinks-quick-edit';
	warning.textContent = text;
	document
		.getElementById( row.id.replace( 'post-', 'edit-' ) )
		?.querySelector( '.inline-edit-save' )
		?.before( warning );
}

export function warnOnClick( event: MouseEvent ): void {
	const target = event.target as Element;
	const row = target.closest( 'tr' );
	const urls = countUrls( row ? [ row ] : [] );

	if ( target.closest( 'a.submitdelete' ) ) {
		askFirst( event, trashQuestion( urls ) );
	} else if ( row && urls.under && target.closest( '.editinline' ) ) {
		// Quick Edit cannot trash a post, so the URLs under child pages are safe.
		warnInQuickEdit(
			row,
			standingWarning( { ...urls, underChildren: 0 } )
		);
	}
}

export function warnOnSubmit( event: SubmitEvent ): void {
	const form = event.target as HTMLFormElement;
	const action = bulkAction( event );
	const urls = countUrls( chosenRows( form ) );
	const status = form.querySelector< HTMLSelectElement >(
		'#bulk-edit [name=_status]'
	);

	if ( action === 'trash' ) {
		askFirst( event, trashQuestion( urls ) );
	} else if (
		urls.under &&
		action === 'edit' &&
		status &&
		! [ '-1', 'publish' ].includes( status.value )
	) {
		askFirst( event, unpublishQuestion( urls.under ) );
	}
}
