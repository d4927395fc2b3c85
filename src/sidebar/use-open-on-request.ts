import { useRegistry } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { useEffect } from '@wordpress/element';
import type { RefCallback } from 'react';
import { isOpenRequested } from '../settings';

export const PLUGIN_NAME = 'symlinks';
export const PANEL_NAME = 'panel';

// Importing this store would load the post editor into the site editor.
export const EDIT_POST_STORE = 'core/edit-post';

// The hash is read at once, because the editor rewrites the URL when it starts.
let shouldOpen = isOpenRequested();
let shouldReveal = shouldOpen;

const reveal: RefCallback< HTMLElement > = ( content ) => {
	const panel = content?.closest( '.symlinks-panel' );

	if ( panel && shouldReveal ) {
		shouldReveal = false;
		panel.querySelector( 'button' )?.focus();
		panel.scrollIntoView( { block: 'nearest' } );
	}
};

// Opens the panel for "Edit symlinks". The ref goes on the panel's content.
export function useOpenOnRequest(): RefCallback< HTMLElement > {
	const registry = useRegistry();

	useEffect( () => {
		if ( ! shouldOpen ) {
			return;
		}
		shouldOpen = false;

		const panel = `${ PLUGIN_NAME }/${ PANEL_NAME }`;
		const is = registry.select( editorStore );
		const editor = registry.dispatch( editorStore );
		const editPost = registry.dispatch( EDIT_POST_STORE ) as
			| { openGeneralSidebar: ( name: string ) => void }
			| undefined;

		editPost?.openGeneralSidebar( 'edit-post/document' );
		if ( ! is.isEditorPanelEnabled( panel ) ) {
			editor.toggleEditorPanelEnabled( panel );
		}
		if ( ! is.isEditorPanelOpened( panel ) ) {
			editor.toggleEditorPanelOpened( panel );
		}
	}, [ registry ] );

	return reveal;
}
