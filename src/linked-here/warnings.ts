import { __, _n, sprintf } from '@wordpress/i18n';
import type { UrlCounts } from './types';

export function formatCount( count: number ): string {
	try {
		return count.toLocaleString( document.documentElement.lang );
	} catch {
		return count.toLocaleString();
	}
}

function joinSentences( ...sentences: Array< string | false > ): string {
	return sentences.filter( Boolean ).join( ' ' );
}

// The warning that is shown before the user has done anything. Empty if no URL depends on the post.
export function standingWarning( { under, underChildren }: UrlCounts ): string {
	return joinSentences(
		under > 0 &&
			sprintf(
				/* translators: %s: A number of URLs. */
				_n(
					'%s URL that depends on this post will stop working if it is trashed or unpublished.',
					'%s URLs that depend on this post will stop working if it is trashed or unpublished.',
					under,
					'symlinks'
				),
				formatCount( under )
			),
		underChildren > 0 &&
			sprintf(
				/* translators: %s: A number of URLs. */
				_n(
					'%s URL linked under its child pages will change if this post is trashed.',
					'%s URLs linked under its child pages will change if this post is trashed.',
					underChildren,
					'symlinks'
				),
				formatCount( underChildren )
			)
	);
}

// Empty if no URL depends on the posts.
export function trashQuestion( { under, underChildren }: UrlCounts ): string {
	return joinSentences(
		under > 0 &&
			sprintf(
				/* translators: %s: A number of URLs. */
				_n(
					'%s URL that depends on this content will stop working.',
					'%s URLs that depend on this content will stop working.',
					under,
					'symlinks'
				),
				formatCount( under )
			),
		underChildren > 0 &&
			sprintf(
				/* translators: %s: A number of URLs. */
				_n(
					'%s URL linked under child pages will change.',
					'%s URLs linked under child pages will change.',
					underChildren,
					'symlinks'
				),
				formatCount( underChildren )
			),
		under + underChildren > 0 && __( 'Move to the trash?', 'symlinks' )
	);
}

export function unpublishWarning( count: number ): string {
	return sprintf(
		/* translators: %s: A number of URLs. */
		_n(
			'This post will no longer be public. %s URL that depends on it will stop working when you save.',
			'This post will no longer be public. %s URLs that depend on it will stop working when you save.',
			count,
			'symlinks'
		),
		formatCount( count )
	);
}

// Cancels a click or a submission unless the user confirms it, as core's classic screens do. An empty question is not asked.
export function askFirst( event: Event, question: string ): void {
	// eslint-disable-next-line no-alert
	if ( question && ! window.confirm( question ) ) {
		event.preventDefault();
	}
}
