import { SelectControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import type { Entry } from '../types';

type Redirect = Entry[ 'redirect' ];

interface Props {
	value: Redirect;
	/** A file cannot be shown at a symlink, and redirects with 302 by default. */
	isFile?: boolean;
	onChange: ( value: Redirect ) => void;
}

const OPTIONS = [
	{ value: '', label: __( 'Show the content here', 'symlinks' ) },
	{ value: '301', label: __( 'Redirect permanently (301)', 'symlinks' ) },
	{ value: '302', label: __( 'Redirect temporarily (302)', 'symlinks' ) },
];

export function RedirectControl( {
	value,
	isFile,
	onChange,
}: Props ): ReactElement {
	const help = isFile
		? __(
				'Visitors are sent to the file. Browsers remember a permanent redirect, also after the file is replaced.',
				'symlinks'
		  )
		: value && __( 'Visitors are sent to the permalink.', 'symlinks' );

	return (
		<SelectControl
			__next40pxDefaultSize
			__nextHasNoMarginBottom
			label={ __( 'When visited', 'symlinks' ) }
			help={ help }
			options={ isFile ? OPTIONS.slice( 1 ) : OPTIONS }
			value={ String( value ?? ( isFile ? 302 : '' ) ) }
			onChange={ ( code ) =>
				onChange( code ? ( Number( code ) as Redirect ) : undefined )
			}
		/>
	);
}
