import { speak } from '@wordpress/a11y';
import { useEffect, useRef } from '@wordpress/element';

// Speaks each new text, but not the one that was there from the start.
export function useAnnouncement( text: string | undefined ): void {
	const spoken = useRef( text );

	useEffect( () => {
		if ( text && text !== spoken.current ) {
			spoken.current = text;
			speak( text );
		}
	}, [ text ] );
}
