import { Button } from '@wordpress/components';
import { useRef } from '@wordpress/element';
import { __, isRTL, sprintf } from '@wordpress/i18n';
import { chevronLeft, chevronRight } from '@wordpress/icons';
import type { DragEvent, ReactElement } from 'react';
import { isRowDrag } from './use-dragging';
import { formatCount } from './warnings';

interface Props {
	page: number;
	pages: number;
	onChange: ( page: number ) => void;
}

/** How long a dragged row is held over a button before the page turns. */
const HOLD_MS = 600;

export function Pager( { page, pages, onChange }: Props ): ReactElement {
	const heldSince = useRef( 0 );

	const buttonProps = ( to: number ) => {
		const disabled = to < 1 || to > pages;

		return {
			disabled,
			size: 'compact' as const,
			accessibleWhenDisabled: true,
			onClick: () => onChange( to ),
			onDragEnter: ( event: DragEvent ) => {
				heldSince.current = event.timeStamp;
			},
			onDragOver: ( event: DragEvent ) => {
				if (
					! disabled &&
					isRowDrag( event ) &&
					event.timeStamp - heldSince.current > HOLD_MS
				) {
					heldSince.current = event.timeStamp;
					onChange( to );
				}
			},
		};
	};

	return (
		<div className="symlinks-linked__pager">
			<Button
				icon={ isRTL() ? chevronRight : chevronLeft }
				label={ __( 'Previous page', 'symlinks' ) }
				{ ...buttonProps( page - 1 ) }
			/>
			<span role="status">
				{ sprintf(
					/* translators: 1: Number of this page. 2: Number of pages. */
					__( 'Page %1$s of %2$s', 'symlinks' ),
					formatCount( page ),
					formatCount( pages )
				) }
			</span>
			<Button
				icon={ isRTL() ? chevronLeft : chevronRight }
				label={ __( 'Next page', 'symlinks' ) }
				{ ...buttonProps( page + 1 ) }
			/>
		</div>
	);
}
