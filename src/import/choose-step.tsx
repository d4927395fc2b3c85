import { Button, FormFileUpload, Notice } from '@wordpress/components';
import { createInterpolateElement } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ReactElement } from 'react';

interface Props {
	error?: string;
	onChoose: ( file: File ) => void;
}

export function ChooseStep( { error, onChoose }: Props ): ReactElement {
	return (
		<>
			{ error && (
				<Notice status="error" isDismissible={ false }>
					{ error }
				</Notice>
			) }
			<p>
				{ createInterpolateElement(
					__(
						'Choose a CSV file with the columns <code>path</code> and <code>target</code>, where a target is a post’s ID, path or URL. An export from Symlinks, Redirection or Safe Redirect Manager works too.',
						'symlinks'
					),
					{ code: <code /> }
				) }
			</p>
			<p>
				{ __(
					'An import only adds symlinks. You will see what each row does before anything changes.',
					'symlinks'
				) }
			</p>
			<div className="symlinks-import__actions">
				<FormFileUpload
					__next40pxDefaultSize
					accept=".csv,.tsv,.txt,text/csv"
					onChange={ ( { target } ) => {
						if ( target.files?.length ) {
							onChoose( target.files[ 0 ] );
						}
					} }
					render={ ( { openFileDialog } ) => (
						<Button
							__next40pxDefaultSize
							variant="primary"
							onClick={ openFileDialog }
						>
							{ __( 'Choose file', 'symlinks' ) }
						</Button>
					) }
				/>
			</div>
		</>
	);
}
