import { ExternalLink } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { ReactElement } from 'react';

/** Opens this screen in another tab, where WordPress asks for the login. The import in this tab keeps its state. */
export function LoginLink(): ReactElement {
	return (
		<ExternalLink href={ window.location.href }>
			{ __( 'Log in', 'symlinks' ) }
		</ExternalLink>
	);
}
