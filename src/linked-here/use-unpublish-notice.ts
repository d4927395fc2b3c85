import { useDispatch, useSelect } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { useEffect } from '@wordpress/element';
import { store as noticesStore } from '@wordpress/notices';
import { unpublishWarning } from './warnings';

const ID = 'symlinks-unpublish';

// Warns from the moment that an edit would take the post out of public view, until it is saved or taken back.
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
