import { InspectorControls, useBlockProps } from '@wordpress/block-editor';
import { PanelBody, ToggleControl } from '@wordpress/components';
import { store as coreStore } from '@wordpress/core-data';
import { useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import type { ReactElement } from 'react';

export type Attributes = { isSectionOnly: boolean };

interface Props {
	attributes: Attributes;
	setAttributes: ( attributes: Attributes ) => void;
	/** Empty in a template. */
	context: { postId?: number; postType?: string };
}

interface Post {
	parent?: number;
	title?: { rendered: string };
}

/** Keeps the formatting tags that title_html() keeps in PHP, and drops all other tags and all attributes. */
function keepFormatting( html: string ): string {
	return html.replace( /<(\/?)(\w*)[^>]*>?/g, ( _tag, slash, name ) =>
		/^(b|code|em|i|s|strong|sub|sup)$/i.test( name )
			? `<${ slash }${ name }>`
			: ''
	);
}

/** Shows the post's own parent. Which symlink a visitor will take is not known here. */
export function Edit( {
	attributes,
	setAttributes,
	context: { postId, postType },
}: Props ): ReactElement {
	const title = useSelect(
		( select ) => {
			if ( ! postId || ! postType ) {
				return undefined;
			}

			const { getEditedEntityRecord, getEntityRecord } =
				select( coreStore );
			const { parent } = getEditedEntityRecord(
				'postType',
				postType,
				postId
			) as Post;

			return parent
				? getEntityRecord< Post >( 'postType', postType, parent, {
						context: 'view',
				  } )?.title?.rendered
				: undefined;
		},
		[ postId, postType ]
	);

	const label = __( 'Parent title', 'symlinks' );

	return (
		<>
			<InspectorControls>
				<PanelBody title={ __( 'Settings', 'symlinks' ) }>
					<ToggleControl
						__nextHasNoMarginBottom
						label={ __( 'Only inside a section', 'symlinks' ) }
						help={ __(
							'Show the link only at a symlink with a parent, or in a tree.',
							'symlinks'
						) }
						checked={ attributes.isSectionOnly }
						onChange={ ( isSectionOnly ) =>
							setAttributes( { isSectionOnly } )
						}
					/>
				</PanelBody>
			</InspectorControls>
			<div { ...useBlockProps() }>
				<a
					href="#parent"
					onClick={ ( event ) => event.preventDefault() }
				>
					{ title ? (
						<span
							dangerouslySetInnerHTML={ {
								__html: keepFormatting( title ),
							} }
						/>
					) : (
						label
					) }
				</a>
			</div>
		</>
	);
}
