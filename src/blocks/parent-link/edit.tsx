import { useBlockProps } from '@wordpress/block-editor';
import { store as coreStore } from '@wordpress/core-data';
import { useSelect } from '@wordpress/data';
import { decodeEntities } from '@wordpress/html-entities';
import { __ } from '@wordpress/i18n';
import type { ReactElement } from 'react';

interface Props {
	/** Empty in a template. */
	context: { postId?: number; postType?: string };
}

interface Post {
	parent?: number;
	title?: { rendered: string };
}

/** Shows the post's own parent. Which symlink a visitor will take is not known here. */
export function Edit( { context: { postId, postType } }: Props ): ReactElement {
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

	return (
		<div { ...useBlockProps() }>
			<a href="#parent" onClick={ ( event ) => event.preventDefault() }>
				{ title
					? decodeEntities( title )
					: __( 'Parent title', 'symlinks' ) }
			</a>
		</div>
	);
}
