import { Button, Notice } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import type { Answer } from './types';

interface Props {
	preview: Answer;
	onAddOldHost: ( host: string ) => void;
}

/** What the server had to guess or leave out, and the domain that may be the site's old one. */
export function FileNotices( {
	preview: { warnings, old_host: old },
	onAddOldHost,
}: Props ): ReactElement | null {
	const sentences = [ ...warnings, ...( old ? [ old.message ] : [] ) ].join(
		' '
	);

	return sentences ? (
		<Notice
			status="warning"
			isDismissible={ false }
			spokenMessage={ sentences }
		>
			{ sentences }{ ' ' }
			{ old && (
				<Button
					variant="link"
					onClick={ () => onAddOldHost( old.host ) }
				>
					{ __( 'Read it as this site’s old domain', 'symlinks' ) }
				</Button>
			) }
		</Notice>
	) : null;
}
