import { speak } from '@wordpress/a11y';
import { Button, ProgressBar } from '@wordpress/components';
import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ReactElement } from 'react';

interface Props {
	isAdding: boolean;
	/** From 0 to 1. */
	progress: number;
	onStop: () => void;
}

export function ProgressStep( {
	isAdding,
	progress,
	onStop,
}: Props ): ReactElement {
	const [ isStopping, setIsStopping ] = useState( false );
	const label = isAdding
		? __( 'Adding symlinks…', 'symlinks' )
		: __( 'Checking the file…', 'symlinks' );

	useEffect( () => speak( label ), [ label ] );

	useEffect( () => {
		const warn = ( event: Event ) => isAdding && event.preventDefault();
		window.addEventListener( 'beforeunload', warn );
		return () => window.removeEventListener( 'beforeunload', warn );
	}, [ isAdding ] );

	return (
		<>
			<p>{ label }</p>
			<ProgressBar
				className="symlinks-import__progress"
				aria-label={ label }
				value={ Math.floor( 100 * progress ) }
			/>
			<div className="symlinks-import__actions">
				<Button
					__next40pxDefaultSize
					variant="secondary"
					accessibleWhenDisabled
					disabled={ isStopping }
					isBusy={ isStopping }
					onClick={ () => {
						setIsStopping( true );
						onStop();
					} }
				>
					{ __( 'Stop', 'symlinks' ) }
				</Button>
			</div>
		</>
	);
}
