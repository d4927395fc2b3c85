import domReady from '@wordpress/dom-ready';
import { createPortal, createRoot, useEffect } from '@wordpress/element';
import type { ReactElement } from 'react';
import { LinkedHere } from './linked-here';
import { useLinks } from './use-links';
import { askFirst, standingWarning, trashQuestion } from './warnings';

function Box( { postId }: { postId: number } ): ReactElement {
	const links = useLinks( postId );
	const urls = links.list?.urls;
	const question = urls ? trashQuestion( urls ) : '';
	const warningSlot = document.getElementById( 'symlinks-stop-warning' );

	useEffect( () => {
		const trashLink = document.querySelector( '#delete-action a' );
		const ask = ( event: Event ): void => askFirst( event, question );

		trashLink?.addEventListener( 'click', ask );
		return () => trashLink?.removeEventListener( 'click', ask );
	}, [ question ] );

	return (
		<>
			<LinkedHere links={ links } />
			{ warningSlot &&
				urls &&
				question &&
				createPortal(
					<div className="misc-pub-section symlinks-stop-warning">
						{ standingWarning( urls ) }
					</div>,
					warningSlot
				) }
		</>
	);
}

domReady( () => {
	const container = document.getElementById( 'symlinks-linked-here-box' );

	if ( container ) {
		createRoot( container ).render(
			<Box postId={ Number( container.dataset.post ) } />
		);
	}
} );
