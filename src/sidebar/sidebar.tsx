import { useDispatch, useSelect } from '@wordpress/data';
import {
	PluginDocumentSettingPanel,
	store as editorStore,
} from '@wordpress/editor';
import { useEffect } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import { useCheck } from '../check/use-check';
import { SymlinkList } from '../components/symlink-list';
import { getPostType } from '../settings';
import type { Entry, OnChange } from '../types';
import { PublishPanels } from './publish-panels';
import { rememberEdit, rememberSaved, type Meta } from './baselines';
import { useMetaBoxSaves } from './use-meta-box-saves';
import { PANEL_NAME, useOpenOnRequest } from './use-open-on-request';

interface SavedPost {
	type?: string;
	link?: string;
	slug?: string;
	status?: string;
	modified?: string;
	meta?: Meta;
	can_edit_symlinks?: boolean;
}

const NO_ENTRIES: Entry[] = [];

function Panels( { postId }: { postId: number } ): ReactElement {
	const { editPost } = useDispatch( editorStore );
	const { saved, ...edited } = useSelect( ( select ) => {
		const { getEditedPostAttribute, getCurrentPost } =
			select( editorStore );
		const meta: SavedPost[ 'meta' ] = getEditedPostAttribute( 'meta' );

		return {
			entries: meta?.symlinks ?? NO_ENTRIES,
			slug: String( getEditedPostAttribute( 'slug' ) ?? '' ),
			title: String( getEditedPostAttribute( 'title' ) ?? '' ),
			parent: getEditedPostAttribute( 'parent' ) as number | undefined,
			date: ( getEditedPostAttribute( 'date' ) ?? undefined ) as
				| string
				| undefined,
			author: getEditedPostAttribute( 'author' ) as number | undefined,
			categories: getEditedPostAttribute( 'categories' ) as
				| number[]
				| undefined,
			saved: getCurrentPost() as SavedPost,
		};
	}, [] );
	const { entries } = edited;
	const postType = getPostType( saved.type );
	const metaBoxSaves = useMetaBoxSaves( saved.type ?? '', postId );
	const check = useCheck( {
		postId,
		hasAutomaticUrls: postType?.hasAutomaticUrls,
		permalink: saved.link ?? '',
		edited,
		saved: {
			entries: saved.meta?.symlinks ?? NO_ENTRIES,
			slug: saved.slug ?? '',
		},
		revision: `${ saved.status } ${ saved.modified } ${ metaBoxSaves }`,
	} );
	const listRef = useOpenOnRequest();

	useEffect(
		() => rememberSaved( postId, saved.meta ),
		[ postId, saved.meta ]
	);

	const change: OnChange< Entry[] > = ( symlinks, options ) => {
		rememberEdit( entries, symlinks );
		editPost( { meta: { symlinks } }, { isCached: options?.continues } );
	};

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
						isHierarchical={ postType?.isHierarchical }
						isReadOnly={ saved.can_edit_symlinks === false }
						onChange={ change }
					/>
				</div>
			</PluginDocumentSettingPanel>
			<PublishPanels check={ check } />
		</>
	);
}

// The editor can switch to another post, a pattern or a template without loading
// a page.
export function Sidebar(): ReactElement | null {
	const postId = useSelect( ( select ) => {
		const { getCurrentPostId, getCurrentPostType } = select( editorStore );

		return getPostType( getCurrentPostType() )?.hasSymlinks
			? Number( getCurrentPostId() )
			: 0;
	}, [] );

	return postId ? <Panels key={ postId } postId={ postId } /> : null;
}
