import { Button, ExternalLink, Notice } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import type { Check } from '../check/use-check';
import { getSettings } from '../settings';

function PlainPermalinksNotice(): ReactElement {
	const { permalinkSettingsUrl } = getSettings();
	const message = __(
		'Symlinks are inactive because this site uses plain permalinks.',
		'symlinks'
	);

	return (
		<Notice
			status="warning"
			isDismissible={ false }
			spokenMessage={ message }
		>
			<p>{ message }</p>
			{ permalinkSettingsUrl ? (
				<ExternalLink href={ permalinkSettingsUrl }>
					{ __( 'Permalink settings', 'symlinks' ) }
				</ExternalLink>
			) : (
				<p>{ __( 'An administrator can change that.', 'symlinks' ) }</p>
			) }
		</Notice>
	);
}

function CheckFailedNotice( { error, retry }: Check ): ReactElement {
	const message = __(
		'The symlinks could not be checked. You can keep editing.',
		'symlinks'
	);

	return (
		<Notice
			status="warning"
			isDismissible={ false }
			spokenMessage={ message }
		>
			<p>{ message }</p>
			{ error && <p>{ error }</p> }
			<Button variant="link" onClick={ retry }>
				{ __( 'Try again', 'symlinks' ) }
			</Button>
		</Notice>
	);
}

// What is wrong with the whole list, rather than with one row.
export function Notices( { check }: { check: Check } ): ReactElement {
	return (
		<>
			{ ! getSettings().prettyPermalinks && <PlainPermalinksNotice /> }
			{ check.error !== null && <CheckFailedNotice { ...check } /> }
		</>
	);
}
