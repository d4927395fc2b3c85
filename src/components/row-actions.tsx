import { Button } from '@wordpress/components';
import { useCopyToClipboard } from '@wordpress/compose';
import { useDispatch } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { copySmall, external, trash } from '@wordpress/icons';
import { store as noticesStore } from '@wordpress/notices';
import type { MouseEvent, ReactElement } from 'react';
import type { Status } from '../check/status';

interface Props {
	url: string;
	tone: Status[ 'tone' ];
	/** ID of the element that names the row. */
	nameId: string;
	/** Absent when the list is read-only. */
	onRemove?: () => void;
}

function CopyButton( {
	url,
	tone,
	nameId,
}: Omit< Props, 'onRemove' > ): ReactElement {
	const { createInfoNotice } = useDispatch( noticesStore );
	const ref = useCopyToClipboard< HTMLButtonElement >( url, () =>
		createInfoNotice(
			tone === 'waiting'
				? __(
						'Copied URL to clipboard. It is not live yet.',
						'symlinks'
				  )
				: __( 'Copied URL to clipboard.', 'symlinks' ),
			{ id: 'symlinks-copied', type: 'snackbar' }
		)
	);

	return (
		<Button
			ref={ ref }
			size="small"
			icon={ copySmall }
			iconSize={ 20 }
			label={ __( 'Copy URL', 'symlinks' ) }
			aria-describedby={ nameId }
		/>
	);
}

export function RowActions( props: Props ): ReactElement {
	const { url, tone, nameId, onRemove } = props;
	const canOpen = tone === 'live' || tone === 'unconfirmed';

	return (
		<div className="symlinks-row__actions">
			{ canOpen && (
				<Button
					size="small"
					icon={ external }
					iconSize={ 18 }
					label={ __( 'Open in a new tab', 'symlinks' ) }
					aria-describedby={ nameId }
					href={ url }
					target="_blank"
				/>
			) }
			{ url && ( canOpen || tone === 'waiting' ) && (
				<CopyButton url={ url } tone={ tone } nameId={ nameId } />
			) }
			{ onRemove && (
				<Button
					size="small"
					icon={ trash }
					iconSize={ 20 }
					label={ __( 'Remove symlink', 'symlinks' ) }
					aria-describedby={ nameId }
					onClick={ ( event: MouseEvent ) => {
						// The second half of a double click lands on the next row's button.
						if ( event.detail < 2 ) {
							onRemove();
						}
					} }
				/>
			) }
		</div>
	);
}
