import { __ } from '@wordpress/i18n';
import type { ReactElement } from 'react';

interface Props {
	id?: string;
	includesChildren?: boolean;
	hasUnsavedChildren?: boolean;
	advice?: string;
	warning?: string | null;
}

// The lines below a row's status.
export function Notes( props: Props ): ReactElement | null {
	const { id, includesChildren, hasUnsavedChildren, advice, warning } = props;

	if ( ! includesChildren && ! advice && ! warning ) {
		return null;
	}

	return (
		<div id={ id } className="symlinks-notes">
			{ includesChildren && (
				<div>
					{ hasUnsavedChildren
						? __(
								'Will include child pages when you save',
								'symlinks'
						  )
						: __( 'Includes child pages', 'symlinks' ) }
				</div>
			) }
			{ advice && <div>{ advice }</div> }
			{ warning && (
				<div className="symlinks-notes__warning">{ warning }</div>
			) }
		</div>
	);
}
