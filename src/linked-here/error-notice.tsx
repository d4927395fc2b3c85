import { Button, Notice } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { ReactElement } from 'react';

interface Props {
	message: string;
	onRetry: () => void;
	onDismiss?: () => void;
}

export function ErrorNotice( {
	message,
	onRetry,
	onDismiss,
}: Props ): ReactElement {
	return (
		<Notice
			status="error"
			isDismissible={ !! onDismiss }
			onRemove={ onDismiss }
			spokenMessage={ message }
		>
			<p>{ message }</p>
			<Button variant="link" onClick={ onRetry }>
				{ __( 'Try again', 'symlinks' ) }
			</Button>
		</Notice>
	);
}
