import { _n, sprintf } from '@wordpress/i18n';

export function formatCount( count: number ): string {
	try {
		return count.toLocaleString( document.documentElement.lang );
	} catch {
		return count.toLocaleString();
	}
}

export function standingWarning( count: number ): string {
	return sprintf(
		/* translators: %s: A number of URLs. */
		_n(
			'%s URL linked under this post will stop working if it is trashed or unpublished.',
			'%s URLs linked under this post will stop working if it is trashed or unpublished.',
			count,
			'symlinks'
		),
		formatCount( count )
	);
}

export function trashQuestion( count: number ): string {
	return sprintf(
		/* translators: %s: A number of URLs. */
		_n(
			'%s URL linked under this content will stop working. Move to the trash?',
			'%s URLs linked under this content will stop working. Move to the trash?',
			count,
			'symlinks'
		),
		formatCount( count )
	);
}

export function unpublishWarning( count: number ): string {
	return sprintf(
		/* translators: %s: A number of URLs. */
		_n(
			'This post will no longer be public. %s URL linked under it will stop working when you save.',
			'This post will no longer be public. %s URLs linked under it will stop working when you save.',
			count,
			'symlinks'
		),
		formatCount( count )
	);
}

// Stops a click or a submission unless the user agrees, as core's classic screens do.
export function askFirst( event: Event, question: string ): void {
	// eslint-disable-next-line no-alert
	if ( ! window.confirm( question ) ) {
		event.preventDefault();
	}
}
