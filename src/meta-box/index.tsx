import domReady from '@wordpress/dom-ready';
import { createRoot } from '@wordpress/element';
import { isOpenRequested } from '../settings';
import { MetaBox } from './meta-box';
import '../editor.scss';
import './meta-box.scss';

// Shows the box if the user has collapsed it, or hidden it in Screen Options.
function reveal( box: Element ): void {
	const toggle = box.querySelector< HTMLElement >( '.handlediv' );

	box.classList.remove( 'closed', 'hide-if-js' );
	toggle?.setAttribute( 'aria-expanded', 'true' );
	toggle?.focus();
}

domReady( () => {
	const container = document.getElementById( 'symlinks-meta-box' );
	const box = container?.closest( '.postbox' );

	if ( ! container?.dataset.post ) {
		return;
	}

	createRoot( container ).render(
		<MetaBox post={ JSON.parse( container.dataset.post ) } />
	);
	if ( box && isOpenRequested() ) {
		reveal( box );
	}
} );
