import {
	Button,
	FormFileUpload,
	Notice,
	TextControl,
} from '@wordpress/components';
import { createInterpolateElement } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import { LoginLink } from './login-link';
import type { Failure } from './requests';

interface Props {
	failure?: Failure;
	oldHost: string;
	onOldHostChange: ( oldHost: string ) => void;
	onChoose: ( file: File ) => void;
}

export function ChooseStep( {
	failure,
	oldHost,
	onOldHostChange,
	onChoose,
}: Props ): ReactElement {
	return (
		<>
			{ failure && (
				<Notice
					status="error"
					isDismissible={ false }
					spokenMessage={ failure.message }
				>
					{ failure.message } { failure.isLoggedOut && <LoginLink /> }
				</Notice>
			) }
			<p>
				{ createInterpolateElement(
					__(
						'Choose a CSV file of old and new URLs, an export from Symlinks or from a redirect plugin, a Cloudflare redirect list, an nginx map, an <code>.htaccess</code> file or Netlify’s <code>_redirects</code>.',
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
			<TextControl
				__next40pxDefaultSize
				__nextHasNoMarginBottom
				label={ __( 'Old domain (optional)', 'symlinks' ) }
				help={ __(
					'If the site has moved, the file’s URLs on this domain are read as this site’s.',
					'symlinks'
				) }
				placeholder="old.example"
				dir="ltr"
				spellCheck={ false }
				value={ oldHost }
				onChange={ onOldHostChange }
			/>
			<div className="symlinks-import__actions">
				<FormFileUpload
					__next40pxDefaultSize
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
