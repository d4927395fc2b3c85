import { createRoot, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import { ImportDialog } from './import-dialog';
import './import.scss';

function ImportButton(): ReactElement {
	const [ isOpen, setIsOpen ] = useState( false );

	function close( hasChanged: boolean ) {
		setIsOpen( false );
		if ( hasChanged ) {
			window.location.reload();
		}
	}

	return (
		<>
			<button
				type="button"
				className="page-title-action"
				aria-haspopup="dialog"
				onClick={ () => setIsOpen( true ) }
			>
				{ __( 'Import', 'symlinks' ) }
			</button>
			{ isOpen && <ImportDialog onClose={ close } /> }
		</>
	);
}

const container = document.getElementById( 'symlinks-import' );
if ( container ) {
	createRoot( container ).render( <ImportButton /> );
}
