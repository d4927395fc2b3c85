import { createHigherOrderComponent } from '@wordpress/compose';
import type { ComponentType } from 'react';
import { Controls, type LoopProps } from './controls';
import { Preview, type TemplateProps } from './preview';
import { NAME } from './variation';

type Props = { name: string } & LoopProps & TemplateProps;

/** Adds the controls to the variation, and the preview to its Post Template block. */
export const withSection = createHigherOrderComponent(
	( Edit: ComponentType< Props > ) =>
		function SectionEdit( props: Props ) {
			const { name, attributes, context } = props;

			if (
				name === 'core/post-template' &&
				context.query?.symlinkSection &&
				typeof context.postId === 'number'
			) {
				return (
					<Preview
						{ ...props }
						Template={ Edit as ComponentType< TemplateProps > }
					/>
				);
			}

			return (
				<>
					{ name === 'core/query' &&
						attributes.namespace === NAME && (
							<Controls { ...props } />
						) }
					<Edit { ...props } />
				</>
			);
		},
	'withSection'
);
