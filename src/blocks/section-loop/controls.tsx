import { InspectorControls } from '@wordpress/block-editor';
import { PanelBody, SelectControl, ToggleControl } from '@wordpress/components';
import { store as coreStore } from '@wordpress/core-data';
import { useSelect } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import { ALL_TYPES, CHILDREN, SECTION_ORDER, type Query } from './variation';

export interface LoopProps {
	attributes: { namespace?: string; query?: Query };
	setAttributes: ( attributes: { query: object } ) => void;
}

const ORDERS = [
	{
		value: `${ SECTION_ORDER }/asc`,
		label: __( 'Section order', 'symlinks' ),
	},
	{ value: 'date/desc', label: __( 'Newest to oldest', 'symlinks' ) },
	{ value: 'date/asc', label: __( 'Oldest to newest', 'symlinks' ) },
	{ value: 'title/asc', label: __( 'A → Z', 'symlinks' ) },
	{ value: 'title/desc', label: __( 'Z → A', 'symlinks' ) },
	{
		value: 'menu_order/asc',
		label: __( 'Ascending by page order', 'symlinks' ),
	},
	{
		value: 'menu_order/desc',
		label: __( 'Descending by page order', 'symlinks' ),
	},
];

/** Core's "Change design" keeps the variation's name but replaces its query, so this puts our properties back. */
function useKeptQuery(
	{ attributes: { query }, setAttributes }: LoopProps,
	properties: Query
): void {
	useEffect( () => {
		if ( ! query?.symlinkSection ) {
			setAttributes( { query: { ...query, ...properties } } );
		}
	}, [ query, setAttributes, properties ] );
}

/** Replaces core's controls for the post type and the order, which cannot offer "All types" or the section's order. */
export function SectionControls( props: LoopProps ): ReactElement {
	const {
		attributes: { query },
		setAttributes,
	} = props;
	const postTypes = useSelect(
		( select ) => select( coreStore ).getPostTypes( { per_page: -1 } ),
		[]
	);

	useKeptQuery( props, ALL_TYPES );

	const chooseType = ( postType: string ) =>
		setAttributes( {
			query: {
				...query,
				...( postType
					? { symlinkSection: 'postType', postType }
					: ALL_TYPES ),
				taxQuery: undefined,
			},
		} );

	const chooseOrder = ( value: string ) => {
		const [ orderBy, order ] = value.split( '/' );
		setAttributes( { query: { ...query, orderBy, order } } );
	};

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
						'Posts are listed once they and their parent are published. The preview leaves out private posts, and in a template it shows sample posts.',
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
					onChange={ chooseType }
				/>
				<SelectControl
					__next40pxDefaultSize
					__nextHasNoMarginBottom
					label={ __( 'Order by', 'symlinks' ) }
					help={ __(
						'Arrange the section’s order in the parent’s Linked here panel. Links to the previous and next post always follow it.',
						'symlinks'
					) }
					value={ `${ query?.orderBy ?? 'date' }/${
						query?.order ?? 'desc'
					}` }
					options={ ORDERS }
					onChange={ chooseOrder }
				/>
			</PanelBody>
		</InspectorControls>
	);
}

export function ChildPagesControls( props: LoopProps ): ReactElement {
	const {
		attributes: { query },
		setAttributes,
	} = props;

	useKeptQuery( props, CHILDREN );

	return (
		<InspectorControls>
			<PanelBody title={ __( 'Child pages', 'symlinks' ) }>
				<ToggleControl
					__nextHasNoMarginBottom
					label={ __( 'Only inside a tree', 'symlinks' ) }
					help={ __(
						'Show the list only at a symlink that includes child pages, and below it.',
						'symlinks'
					) }
					checked={ query?.symlinkSection === 'tree' }
					onChange={ ( isTreeOnly ) =>
						setAttributes( {
							query: {
								...query,
								symlinkSection: isTreeOnly
									? 'tree'
									: 'children',
							},
						} )
					}
				/>
			</PanelBody>
		</InspectorControls>
	);
}
