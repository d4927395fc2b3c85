import { __, sprintf } from '@wordpress/i18n';
import { isObstructed } from './probe';
import { describeDoubt, describeObstacle } from './probe-messages';
import type { Row } from './rows';

export interface Status {
	/** The URL answers (`live`), probably answers (`unconfirmed`), will answer (`waiting`) or will not (`problem`). */
	tone: 'live' | 'unconfirmed' | 'waiting' | 'problem' | 'unknown';
	text: string;
	link?: string | null;
	/** The likely cause, and what to try. */
	advice?: string;
}

function describeLive( redirect?: number, parentTitle?: string ): string {
	if ( redirect ) {
		/* translators: %d: HTTP status code, 301 or 302. */
		return sprintf( __( 'Redirects (%d)', 'symlinks' ), redirect );
	}

	return parentTitle
		? sprintf(
				/* translators: %s: Title of the parent post. */
				__( 'Live under %s', 'symlinks' ),
				parentTitle
		  )
		: __( 'Live', 'symlinks' );
}

// For a URL that answers now.
function getServedStatus( row: Row, parentTitle?: string ): Status {
	const redirect = row.entry.redirect ?? ( row.isFile ? 302 : undefined );

	if ( row.hasUnsavedRedirect ) {
		return {
			tone: 'unconfirmed',
			text: redirect
				? sprintf(
						/* translators: %d: HTTP status code, 301 or 302. */
						__( 'Will redirect (%d) when you save', 'symlinks' ),
						redirect
				  )
				: __( 'Stops redirecting when you save', 'symlinks' ),
		};
	}

	return {
		tone: 'live',
		text: row.verdict?.isPrivate
			? sprintf(
					/* translators: %s: A symlink's status, such as "Live". */
					__( '%s, but private', 'symlinks' ),
					describeLive( redirect )
			  )
			: describeLive( redirect, parentTitle ),
	};
}

export function getStatus( row: Row, parentTitle?: string ): Status {
	const { verdict, isChecking, isSaved, probe, isProbing } = row;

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

	return getServedStatus( row, parentTitle );
}
