import { Button, SelectControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import type { Columns, Format } from './types';

interface Option {
	value: string;
	label: string;
}

interface Props {
	format: Format;
	onChoose: ( columns: Columns ) => void;
	onBack: () => void;
}

/** The number of the first column that holds one of these, if the file has it. */
function numberOf( { columns, titles }: Format, ...names: string[] ): string {
	const places = names.map( ( name ) => columns.indexOf( name ) );
	const place = places.find( ( at ) => at >= 0 && at < titles.length );

	return place === undefined ? '' : String( place + 1 );
}

function optionsFor( { titles, examples }: Format ): Option[] {
	return Array.from(
		{ length: Math.max( titles.length, examples.length ) },
		( _, place ) => ( {
			value: String( place + 1 ),
			label: sprintf(
				/* translators: 1: A column's number, 2: Its first cells. */
				__( 'Column %1$d: %2$s', 'symlinks' ),
				place + 1,
				[ titles[ place ], examples[ place ], '…' ]
					.filter( Boolean )
					.join( ', ' )
			),
		} )
	);
}

export function ColumnsStep( {
	format,
	onChoose,
	onBack,
}: Props ): ReactElement {
	const [ columns, setColumns ] = useState< Columns >( {
		path: numberOf( format, 'path' ),
		target: numberOf( format, 'target' ),
		status: numberOf( format, 'code', 'status', 'type' ) || 'none',
	} );
	const chosen = new Set( Object.values( columns ) );
	const hasRepeat = chosen.size < 3 && ! chosen.has( '' );
	const unchosen: Option = {
		value: '',
		label: __( 'Choose a column', 'symlinks' ),
	};

	const select = ( name: keyof Columns, label: string, first = unchosen ) => (
		<SelectControl
			__next40pxDefaultSize
			__nextHasNoMarginBottom
			label={ label }
			value={ columns[ name ] }
			options={ [ first, ...optionsFor( format ) ] }
			onChange={ ( value ) =>
				setColumns( { ...columns, [ name ]: value } )
			}
		/>
	);

	return (
		<>
			<p>
				{ format.layout
					? __( 'Which column is which?', 'symlinks' )
					: __(
							'The file’s layout was not recognized. Which column is which?',
							'symlinks'
					  ) }
			</p>
			{ select( 'path', __( 'Old URL or path', 'symlinks' ) ) }
			{ select( 'target', __( 'The post’s URL or ID', 'symlinks' ) ) }
			{ select( 'status', __( 'Status, such as 301', 'symlinks' ), {
				value: 'none',
				label: __( 'None', 'symlinks' ),
			} ) }
			<div className="symlinks-import__actions">
				<span role="status">
					{ hasRepeat &&
						__(
							'Choose a different column for each.',
							'symlinks'
						) }
				</span>
				<Button
					__next40pxDefaultSize
					variant="tertiary"
					onClick={ onBack }
				>
					{ __( 'Choose another file', 'symlinks' ) }
				</Button>
				<Button
					__next40pxDefaultSize
					variant="primary"
					accessibleWhenDisabled
					disabled={ hasRepeat || chosen.has( '' ) }
					onClick={ () => onChoose( columns ) }
				>
					{ __( 'Check the file', 'symlinks' ) }
				</Button>
			</div>
		</>
	);
}
