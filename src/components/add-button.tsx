import { Button } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import type { ReactElement, Ref } from 'react';
import { getSettings } from '../settings';

interface Props {
	buttonRef: Ref< HTMLButtonElement >;
	/** How many symlinks the post has. */
	count: number;
	onClick: () => void;
}

export function AddButton( {
	buttonRef,
	count,
	onClick,
}: Props ): ReactElement {
	const { maxSymlinks } = getSettings();
	const isFull = count >= maxSymlinks;

	return (
		<>
			<Button
				ref={ buttonRef }
				__next40pxDefaultSize
				variant="secondary"
				className="symlinks-list__add"
				aria-haspopup="dialog"
				disabled={ isFull }
				accessibleWhenDisabled
				onClick={ onClick }
			>
				{ __( 'Add symlink', 'symlinks' ) }
			</Button>
			{ isFull && (
				<p className="symlinks-hint">
					{ sprintf(
						/* translators: %d: The most symlinks that one post may have. */
						__( 'The limit of %d has been reached.', 'symlinks' ),
						maxSymlinks
					) }
				</p>
			) }
		</>
	);
}
