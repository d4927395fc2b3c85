import { SelectControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import type { Entry } from '../types';

type Redirect = Entry[ 'redirect' ];

interface Props {
	value: Redirect;
	onChange: ( value: Redirect ) => void;
}

const OPTIONS = [
	{ value: '', label: __( 'Show the content here', 'symlinks' ) },
	{ value: '301', label: __( 'Redirect permanently (301)', 'symlinks' ) },
	{ value: '302', label: __( 'Redirect temporarily (302)', 'symlinks' ) },
];

export function RedirectControl( { value, onChange }: Props ): ReactElement {
	return (
		<SelectControl
			__next40pxDefaultSize
			__nextHasNoMarginBottom
			label={ __( 'When visited', 'symlinks' ) }
			help={
				value && __( 'Visitors are sent to the permalink.', 'symlinks' )
			}
			options={ OPTIONS }
			value={ String( value ?? '' ) }
			onChange={ ( code ) =>
				onChange( code ? ( Number( code ) as Redirect ) : undefined )
			}
		/>
	);
}
