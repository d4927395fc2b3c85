import { useDispatch, useSelect } from '@wordpress/data';
import {
	PluginDocumentSettingPanel,
	store as editorStore,
} from '@wordpress/editor';
import { __, sprintf } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import { useCheck } from '../check/use-check';
import { SymlinkList } from '../components/symlink-list';
import { getPostType } from '../settings';
import type { Entry } from '../types';
import { PublishPanels } from './publish-panels';
import { PANEL_NAME, useOpenOnRequest } from './use-open-on-request';

interface SavedPost {
	type?: string;
	link?: string;
	slug?: string;
	status?: string;
	modified?: string;
	meta?: { symlinks?: Entry[] };
	can_edit_symlinks?: boolean;
}

const NO_ENTRIES: Entry[] = [];

function Panels( { postId }: { postId: number } ): ReactElement {
	const { editPost } = useDispatch( editorStore );
	const { entries, slug, title, saved } = useSelect( ( select ) => {
		const { getEditedPostAttribute, getCurrentPost } =
			select( editorStore );
		const meta: SavedPost[ 'meta' ] = getEditedPostAttribute( 'meta' );

		return {
			entries: meta?.symlinks ?? NO_ENTRIES,
			slug: String( getEditedPostAttribute( 'slug' ) ?? '' ),
			title: String( getEditedPostAttribute( 'title' ) ?? '' ),
			saved: getCurrentPost() as SavedPost,
		};
	}, [] );
	const check = useCheck( {
		postId,
		permalink: saved.link ?? '',
		edited: { entries, slug, title },
		saved: {
			entries: saved.meta?.symlinks ?? NO_ENTRIES,
			slug: saved.slug ?? '',
		},
		revision: `${ saved.status } ${ saved.modified }`,
	} );
	const listRef = useOpenOnRequest();

	return (
		<>
			<PluginDocumentSettingPanel
				name={ PANEL_NAME }
				className="symlinks-panel"
				title={
					entries.length
						? sprintf(
								/* translators: %s: Number of symlinks. */
								__( 'Symlinks (%s)', 'symlinks' ),
								String( entries.length )
						  )
						: __( 'Symlinks', 'symlinks' )
				}
			>
				<div ref={ listRef }>
					<SymlinkList
						check={ check }
						isHierarchical={
							getPostType( saved.type )?.isHierarchical
						}
						isReadOnly={ saved.can_edit_symlinks === false }
						onChange={ ( symlinks, options ) =>
							editPost(
								{ meta: { symlinks } },
								{ isCached: options?.continues }
							)
						}
					/>
				</div>
			</PluginDocumentSettingPanel>
			<PublishPanels check={ check } />
		</>
	);
}

// Follows the editor when it switches in place, to a pattern or a template too.
export function Sidebar(): ReactElement | null {
	const postId = useSelect( ( select ) => {
		const { getCurrentPostId, getCurrentPostType } = select( editorStore );

		return getPostType( getCurrentPostType() )?.hasSymlinks
			? Number( getCurrentPostId() )
			: 0;
	}, [] );

	return postId ? <Panels key={ postId } postId={ postId } /> : null;
}
