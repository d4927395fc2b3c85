import {
	BlockContextProvider,
	InspectorControls,
	useBlockProps,
	useInnerBlocksProps,
} from '@wordpress/block-editor';
import { PanelBody } from '@wordpress/components';
import { useMemo } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import { ParentsControl } from './parents-control';
import { usePreviewParent, type BlockContext } from './use-preview-parent';

export type Attributes = { parents: number[] };

interface Props {
	attributes: Attributes;
	setAttributes: ( attributes: Attributes ) => void;
	context: BlockContext;
}

const TEMPLATE = [
	[ 'core/post-title', { isLink: true } ],
	[ 'core/post-excerpt' ],
];

/** Core's post blocks are read-only when they have a query ID. Without one, typing in them would edit the parent. */
const READ_ONLY = { queryId: -1 };

export function Edit( {
	attributes: { parents },
	setAttributes,
	context,
}: Props ): ReactElement {
	const parent = usePreviewParent( context, parents );
	const innerBlocksProps = useInnerBlocksProps(
		useBlockProps( { style: { boxSizing: 'border-box' } } ),
		{
			template: TEMPLATE,
		}
	);

	// Without a parent, the inner blocks must show their placeholders and not the edited post.
	const innerContext = useMemo(
		() => ( {
			postId: undefined,
			postType: undefined,
			...READ_ONLY,
			...parent?.context,
		} ),
		[ parent ]
	);

	return (
		<>
			<InspectorControls>
				<PanelBody title={ __( 'Settings', 'symlinks' ) }>
					<ParentsControl
						value={ parents }
						onChange={ ( ids ) =>
							setAttributes( { parents: ids } )
						}
					/>
					{ parent && (
						<p>
							{ sprintf(
								/* translators: %s: Title of a post, or name of a term. */
								__(
									'The preview shows “%s”. Visitors see the parent that they came through.',
									'symlinks'
								),
								parent.title
							) }
						</p>
					) }
					{ parent === null && (
						<p>
							{ __(
								'There is no published parent to preview yet.',
								'symlinks'
							) }
						</p>
					) }
				</PanelBody>
			</InspectorControls>
			<BlockContextProvider value={ innerContext }>
				<div { ...innerBlocksProps } />
			</BlockContextProvider>
		</>
	);
}
