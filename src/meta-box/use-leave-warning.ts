import { useEffect } from '@wordpress/element';

type Listener = ( event: Event ) => void;

declare global {
	interface Window {
		jQuery: (
			target: Window
		) => Record< 'on' | 'off', ( name: string, run: Listener ) => void >;
	}
}

// Core removes the listeners of this name when the form is submitted, and when
// somebody takes the post over.
const EVENT = 'beforeunload.edit-post';

const warn: Listener = ( event ) => event.preventDefault();

// Has the browser ask before the classic editor is left with unsaved changes.
export function useLeaveWarning( isDirty: boolean ): void {
	useEffect( () => {
		if ( ! isDirty ) {
			return;
		}

		window.jQuery( window ).on( EVENT, warn );
		return () => window.jQuery( window ).off( EVENT, warn );
	}, [ isDirty ] );
}
