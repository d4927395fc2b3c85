import { useSyncExternalStore } from '@wordpress/element';

function subscribe( notify: () => void ): () => void {
	// The permalink editor sets the slug field without an event, then redraws itself.
	const permalinkEditor = document.getElementById( 'edit-slug-box' );
	const observer = new window.MutationObserver( notify );

	if ( permalinkEditor ) {
		observer.observe( permalinkEditor, { childList: true, subtree: true } );
	}
	document.addEventListener( 'input', notify );

	return () => {
		observer.disconnect();
		document.removeEventListener( 'input', notify );
	};
}

// The unsaved value of a field of the classic editor's form, if it has that field.
export function useFormValue( id: string ): string | undefined {
	return useSyncExternalStore(
		subscribe,
		() =>
			document.querySelector< HTMLInputElement | HTMLSelectElement >(
				`input#${ id }, select#${ id }`
			)?.value
	);
}
