import { __, sprintf } from '@wordpress/i18n';
import type { Verdict } from '../types';
import type { Row } from './rows';

export interface Status {
	/** `live` answers now, `waiting` will answer, `problem` will not. */
	tone: 'live' | 'waiting' | 'problem' | 'unknown';
	text: string;
	link?: string | null;
}

export function isProblem( verdict: Verdict | undefined ): boolean {
	return (
		!! verdict &&
		verdict.state !== 'live' &&
		verdict.state !== 'unpublished'
	);
}

export function getStatus(
	{ entry, verdict, isChecking, isSaved }: Row,
	parentTitle?: string
): Status {
	if ( ! verdict ) {
		return {
			tone: 'unknown',
			text: isChecking
				? __( 'Checking…', 'symlinks' )
				: __( 'Not checked', 'symlinks' ),
		};
	}
	if ( isProblem( verdict ) ) {
		return { tone: 'problem', text: verdict.message, link: verdict.link };
	}
	// A path has no URL under plain permalinks.
	if ( verdict.path && ! verdict.url ) {
		return { tone: 'unknown', text: __( 'Inactive', 'symlinks' ) };
	}
	if ( verdict.state === 'unpublished' ) {
		return { tone: 'waiting', text: verdict.message };
	}
	if ( ! isSaved ) {
		return {
			tone: 'waiting',
			text: __( 'Goes live when you save', 'symlinks' ),
		};
	}
	if ( entry.redirect ) {
		return {
			tone: 'live',
			text: sprintf(
				/* translators: %d: HTTP status code, 301 or 302. */
				__( 'Redirects (%d)', 'symlinks' ),
				entry.redirect
			),
		};
	}

	return {
		tone: 'live',
		text: parentTitle
			? sprintf(
					/* translators: %s: Title of the parent post. */
					__( 'Live under %s', 'symlinks' ),
					parentTitle
			  )
			: __( 'Live', 'symlinks' ),
	};
}
