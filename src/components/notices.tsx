import { Button, ExternalLink, Notice } from '@wordpress/components';
import { __, _n, sprintf } from '@wordpress/i18n';
import type { PropsWithChildren, ReactElement } from 'react';
import { isObstructed } from '../check/probe';
import type { Check } from '../check/use-check';
import { getSettings } from '../settings';

function Warning( {
	message,
	children,
}: PropsWithChildren< { message: string } > ): ReactElement {
	return (
		<Notice
			status="warning"
			isDismissible={ false }
			spokenMessage={ message }
		>
			<p>{ message }</p>
			{ children }
		</Notice>
	);
}

function PlainPermalinksNotice(): ReactElement {
	const { permalinkSettingsUrl } = getSettings();

	return (
		<Warning
			message={ __(
				'Symlinks are inactive because this site uses plain permalinks.',
				'symlinks'
			) }
		>
			{ permalinkSettingsUrl ? (
				<ExternalLink href={ permalinkSettingsUrl }>
					{ __( 'Permalink settings', 'symlinks' ) }
				</ExternalLink>
			) : (
				<p>{ __( 'An administrator can change that.', 'symlinks' ) }</p>
			) }
		</Warning>
	);
}

function CheckFailedNotice( { error, retry }: Check ): ReactElement {
	return (
		<Warning
			message={ __(
				'The symlinks could not be checked. You can keep editing.',
				'symlinks'
			) }
		>
			{ error && <p>{ error }</p> }
			<Button variant="link" onClick={ retry }>
				{ __( 'Try again', 'symlinks' ) }
			</Button>
		</Warning>
	);
}

function ObstructedNotice( { rows, retry }: Check ): ReactElement | null {
	const count = rows.filter( ( row ) => isObstructed( row.probe ) ).length;

	if ( ! count ) {
		return null;
	}

	return (
		<Warning
			message={ sprintf(
				/* translators: %d: Number of symlinks. */
				_n(
					'%d symlink does not lead to this post.',
					'%d symlinks do not lead to this post.',
					count,
					'symlinks'
				),
				count
			) }
		>
			<Button variant="link" onClick={ retry }>
				{ __( 'Check again', 'symlinks' ) }
			</Button>
		</Warning>
	);
}

// What is wrong with the whole list, rather than with one row.
export function Notices( { check }: { check: Check } ): ReactElement {
	return (
		<>
			{ ! getSettings().prettyPermalinks && <PlainPermalinksNotice /> }
			{ check.error !== null && <CheckFailedNotice { ...check } /> }
			<ObstructedNotice { ...check } />
		</>
	);
}
