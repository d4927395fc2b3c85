import { __, sprintf } from '@wordpress/i18n';
import { isObstructed } from './probe';
import { describeDoubt, describeObstacle } from './probe-messages';
import type { Row } from './rows';

export interface Status {
	/** `live` answers now, `waiting` will answer, `problem` will not, `unconfirmed` should. */
	tone: 'live' | 'unconfirmed' | 'waiting' | 'problem' | 'unknown';
	text: string;
	link?: string | null;
	/** The likely cause, and what to try. */
	advice?: string;
}

export function getStatus(
	{ entry, verdict, isChecking, isSaved, probe, isProbing }: Row,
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
	if ( verdict.state !== 'live' && verdict.state !== 'unpublished' ) {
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
	if ( isProbing && probe?.found !== 'symlink' ) {
		return { tone: 'unconfirmed', text: __( 'Checking…', 'symlinks' ) };
	}
	if ( probe && probe.found !== 'symlink' ) {
		return isObstructed( probe )
			? {
					tone: 'problem',
					link: verdict.url,
					...describeObstacle( probe ),
			  }
			: {
					tone: 'unconfirmed',
					text: __( 'Could not check', 'symlinks' ),
					advice: describeDoubt( probe ),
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
