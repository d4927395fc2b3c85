import { store as coreStore } from '@wordpress/core-data';
import { dispatch, useSelect } from '@wordpress/data';
import { addAction } from '@wordpress/hooks';
import { useMemo } from '@wordpress/element';
import type { ComponentType, ReactElement } from 'react';
import { SECTION_ORDER, type Query } from './variation';

/** The Post Template block can only preview the records of a post type, so our route is registered as if it were one. */
const ENTITY = 'symlinks-section';
const MOST_PER_PAGE = 100;
const SAMPLE_SIZE = 3;

export interface TemplateProps {
	/** A template has no post. */
	context: { postId?: number; postType?: string; query?: Query };
}

export function registerPreview(): void {
	const { addEntities, invalidateResolutionForStoreSelector } =
		dispatch( coreStore );

	addEntities( [
		{
			kind: 'postType',
			name: ENTITY,
			baseURL: '/symlinks/v1/section-preview',
		},
	] );
	addAction( 'symlinks.sectionChanged', 'symlinks/section', () =>
		invalidateResolutionForStoreSelector( 'getEntityRecords' )
	);
}

/** Core's Post Template block, showing the posts that the page will show. */
export function Preview( {
	Template,
	...props
}: TemplateProps & {
	Template: ComponentType< TemplateProps >;
} ): ReactElement {
	const { postId, postType, query } = props.context;

	// The symlinks under a post go live when it is published, so each save asks again.
	const saved = useSelect(
		( select ) =>
			postId && postType
				? select( coreStore ).getEntityRecord< { modified: string } >(
						'postType',
						postType,
						postId
				  )?.modified
				: undefined,
		[ postId, postType ]
	);

	const request = useMemo( () => {
		const perPage = Math.min(
			Number( query?.perPage ) || MOST_PER_PAGE,
			MOST_PER_PAGE
		);

		// The block passes on the properties that it does not know.
		return { perPage, post: postId, saved, query: { ...query, perPage } };
	}, [ query, postId, saved ] );

	const context = {
		...props.context,
		previewPostType: ENTITY,
		query: request,
	};

	return <Template { ...props } context={ context } />;
}

/** Core's Post Template block in a template, which has no post and so shows sample posts. */
export function Sample( {
	Template,
	...props
}: TemplateProps & {
	Template: ComponentType< TemplateProps >;
} ): ReactElement {
	const { query } = props.context;

	const sample = useMemo(
		() => ( {
			...query,
			perPage: SAMPLE_SIZE,
			// REST refuses the section's order without a parent.
			...( query?.orderBy === SECTION_ORDER && { orderBy: 'date' } ),
		} ),
		[ query ]
	);

	return (
		<Template
			{ ...props }
			context={ { ...props.context, query: sample } }
		/>
	);
}
