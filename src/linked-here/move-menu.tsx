import { DropdownMenu } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { dragHandle } from '@wordpress/icons';
import type { KeyboardEvent, ReactElement } from 'react';

interface Props {
	title: string;
	/** Null for a post past those that can be arranged. It can still be moved to the top. */
	position: number | null;
	positions: number;
	/** The ID of the text that explains the keys. */
	hintId: string;
	onMove: ( position: number ) => void;
}

// A row's drag handle. Its keys and its menu do the same as dragging, for the keyboard and for touch screens.
export function MoveMenu( props: Props ): ReactElement {
	const { title, position, positions, hintId, onMove } = props;
	const from = position ?? Infinity;
	const moves = [
		{ key: 'ArrowUp', to: from - 1, label: __( 'Move up', 'symlinks' ) },
		{
			key: 'ArrowDown',
			to: from + 1,
			label: __( 'Move down', 'symlinks' ),
		},
		{ key: 'Home', to: 0, label: __( 'Move to top', 'symlinks' ) },
		{
			key: 'End',
			to: positions - 1,
			label: __( 'Move to bottom', 'symlinks' ),
		},
	];
	const isPossible = ( to: number ): boolean =>
		to === 0
			? from !== 0
			: position !== null && to !== from && to > 0 && to < positions;

	const handleKey = ( event: KeyboardEvent ): void => {
		const to = moves.find( ( { key } ) => key === event.key )?.to;

		if ( to !== undefined ) {
			event.preventDefault();
			if ( isPossible( to ) ) {
				onMove( to );
			}
		}
	};

	return (
		<DropdownMenu
			className="symlinks-linked__handle"
			icon={ dragHandle }
			/* translators: %s: Post title. */
			label={ sprintf( __( 'Move %s', 'symlinks' ), title ) }
			disableOpenOnArrowDown
			toggleProps={ {
				size: 'small',
				iconSize: 18,
				showTooltip: false,
				'aria-describedby': hintId,
				onKeyDown: handleKey,
			} }
			controls={ moves.map( ( { to, label } ) => ( {
				title: label,
				isDisabled: ! isPossible( to ),
				onClick: () => onMove( to ),
			} ) ) }
		/>
	);
}
