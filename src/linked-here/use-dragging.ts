import { useRef, useState } from '@wordpress/element';
import type { DragEvent, HTMLAttributes } from 'react';
import type { Link } from './types';

const DATA_TYPE = 'application/x-symlinks-post';

export type RowProps = HTMLAttributes< HTMLElement > & {
	'data-drop'?: 'before' | 'after';
};

// Files and blocks can be dragged over the list too.
export function isRowDrag( event: DragEvent ): boolean {
	return event.dataTransfer.types.includes( DATA_TYPE );
}

// Gives the props that let a row be dragged onto another. The dragged post is
// remembered here, because its row is gone once the drag has turned the page.
export function useDragging(
	onMove: ( link: Link, position: number ) => void
): ( link: Link ) => RowProps {
	const dragged = useRef< Link >();
	const [ target, setTarget ] = useState< {
		link: Link;
		side: RowProps[ 'data-drop' ];
	} >();

	return ( link ) => {
		const { id, position } = link;

		const acceptDrag = ( event: DragEvent ): void => {
			const from = dragged.current;

			if (
				from &&
				isRowDrag( event ) &&
				from.id !== id &&
				position !== null
			) {
				event.preventDefault();

				if ( target?.link !== link ) {
					const isGoingUp = ( from.position ?? Infinity ) > position;

					setTarget( { link, side: isGoingUp ? 'before' : 'after' } );
				}
			}
		};

		return {
			draggable: true,
			'data-drop': target?.link === link ? target.side : undefined,
			onDragStart: ( { dataTransfer } ) => {
				dragged.current = link;
				dataTransfer.effectAllowed = 'move';
				dataTransfer.setData( DATA_TYPE, String( id ) );
			},
			onDragEnter: acceptDrag,
			onDragOver: acceptDrag,
			onDragLeave: ( { currentTarget, relatedTarget } ) => {
				if (
					! currentTarget.contains( relatedTarget as Node | null )
				) {
					setTarget( ( last ) =>
						last?.link === link ? undefined : last
					);
				}
			},
			onDrop: ( event ) => {
				setTarget( undefined );

				if (
					dragged.current &&
					isRowDrag( event ) &&
					position !== null
				) {
					event.preventDefault();
					onMove( dragged.current, position );
					dragged.current = undefined;
				}
			},
		};
	};
}
