import { createHigherOrderComponent } from '@wordpress/compose';
import type { ComponentType } from 'react';
import {
	ChildPagesControls,
	SectionControls,
	type LoopProps,
} from './controls';
import { Preview, Sample, type TemplateProps } from './preview';
import { CHILD_PAGES, SECTION } from './variation';

type Props = { name: string } & LoopProps & TemplateProps;

/** Adds the controls to the variations, and the preview to their Post Template block. */
export const withSection = createHigherOrderComponent(
	( Edit: ComponentType< Props > ) =>
		function SectionEdit( props: Props ) {
			const { name, attributes, context } = props;

			if (
				name === 'core/post-template' &&
				context.query?.symlinkSection
			) {
				const Posts =
					typeof context.postId === 'number' ? Preview : Sample;

				return (
					<Posts
						{ ...props }
						Template={ Edit as ComponentType< TemplateProps > }
					/>
				);
			}

			const variation = name === 'core/query' && attributes.namespace;

			return (
				<>
					{ variation === SECTION && (
						<SectionControls { ...props } />
					) }
					{ variation === CHILD_PAGES && (
						<ChildPagesControls { ...props } />
					) }
					<Edit { ...props } />
				</>
			);
		},
	'withSection'
);
