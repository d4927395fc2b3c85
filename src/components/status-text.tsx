import { ExternalLink } from '@wordpress/components';
import type { ReactElement } from 'react';
import type { Status } from '../check/status';

interface Props {
	status: Status;
	id?: string;
}

export function StatusText( { status, id }: Props ): ReactElement {
	return (
		<span id={ id } className={ `symlinks-status is-${ status.tone }` }>
			{ status.link ? (
				<ExternalLink href={ status.link }>
					{ status.text }
				</ExternalLink>
			) : (
				status.text
			) }
		</span>
	);
}
