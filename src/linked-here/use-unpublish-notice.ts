import { useDispatch, useSelect } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { useEffect } from '@wordpress/element';
import { store as noticesStore } from '@wordpress/notices';
import { unpublishWarning } from './warnings';

const ID = 'symlinks-unpublish';

// Shows a warning while an unsaved change of status or date would make the post non-public.
export function useUnpublishNotice( liveCount: number ): void {
	const { createWarningNotice, removeNotice } = useDispatch( noticesStore );
	const isLeaving = useSelect( ( select ) => {
		const editor = select( editorStore );
		const isPublic = ( status: string ): boolean =>
			window.symlinksLinkedHere.publicStatuses.includes( status );

		return (
			isPublic( editor.getCurrentPostAttribute( 'status' ) ) &&
			( ! isPublic( editor.getEditedPostAttribute( 'status' ) ) ||
				editor.isEditedPostBeingScheduled() )
		);
	}, [] );

	useEffect( () => {
		if ( ! isLeaving || ! liveCount ) {
			return;
		}

		createWarningNotice( unpublishWarning( liveCount ), { id: ID } );

		return () => {
			removeNotice( ID );
		};
	}, [ isLeaving, liveCount, createWarningNotice, removeNotice ] );
}
