import { InspectorControls } from '@wordpress/block-editor';
import { PanelBody, SelectControl } from '@wordpress/components';
import { store as coreStore } from '@wordpress/core-data';
import { useSelect } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import { ALL_TYPES, type Query } from './variation';

export interface LoopProps {
	attributes: { namespace?: string; query?: Query };
	setAttributes: ( attributes: { query: object } ) => void;
}

/** Takes the place of core's choice of post type, which cannot be "all". */
export function Controls( {
	attributes: { query },
	setAttributes,
}: LoopProps ): ReactElement {
	const postTypes = useSelect(
		( select ) => select( coreStore ).getPostTypes( { per_page: -1 } ),
		[]
	);

	// "Change design" keeps the variation's name, but takes the pattern's query.
	useEffect( () => {
		if ( ! query?.symlinkSection ) {
			setAttributes( { query: { ...query, ...ALL_TYPES } } );
		}
	}, [ query, setAttributes ] );

	const choose = ( postType: string ) =>
		setAttributes( {
			query: {
				...query,
				...( postType
					? { symlinkSection: 'postType', postType }
					: ALL_TYPES ),
				taxQuery: undefined,
			},
		} );

	const options = ( postTypes ?? [] )
		.filter( ( { slug, viewable } ) => viewable && slug !== 'attachment' )
		.map( ( { slug, name } ) => ( { value: slug, label: name } ) );

	return (
		<InspectorControls>
			<PanelBody title={ __( 'Section', 'symlinks' ) }>
				<SelectControl
					__next40pxDefaultSize
					__nextHasNoMarginBottom
					label={ __( 'Post type', 'symlinks' ) }
					help={ __(
						'Posts are listed once they and their parent are published. A template previews sample posts.',
						'symlinks'
					) }
					value={
						query?.symlinkSection === 'postType'
							? query.postType
							: ''
					}
					options={ [
						{ value: '', label: __( 'All types', 'symlinks' ) },
						...options,
					] }
					onChange={ choose }
				/>
			</PanelBody>
		</InspectorControls>
	);
}
