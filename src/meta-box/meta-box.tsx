import { SnackbarList } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { createPortal, useState } from '@wordpress/element';
import { store as noticesStore } from '@wordpress/notices';
import type { ComponentProps, ReactElement } from 'react';
import type { Version } from '../check/rows';
import { useCheck } from '../check/use-check';
import { SymlinkList } from '../components/symlink-list';
import { isSameList } from '../entries';
import { getPostType } from '../settings';
import type { Entry } from '../types';
import { useLeaveWarning } from './use-leave-warning';
import { usePostForm } from './use-post-form';

/** Printed by inc/editor/meta-box.php. */
interface SavedPost extends Version {
	id: number;
	type: string;
	permalink: string;
	canEdit: boolean;
	/** The list as it was typed, after a save that could not store it. */
	unsaved: Entry[] | null;
}

type Snackbars = ComponentProps< typeof SnackbarList >[ 'notices' ];

// The classic editor has nowhere of its own to show snackbars.
function Snackbars(): ReactElement {
	const { removeNotice } = useDispatch( noticesStore );
	const notices = useSelect(
		( select ) => select( noticesStore ).getNotices(),
		[]
	);

	return createPortal(
		<SnackbarList
			className="symlinks-snackbars"
			notices={
				notices.filter(
					( { id } ) => id === 'symlinks-copied'
				) as Snackbars
			}
			onRemove={ removeNotice }
		/>,
		document.body
	);
}

export function MetaBox( { post }: { post: SavedPost } ): ReactElement {
	const [ entries, setEntries ] = useState( post.unsaved ?? post.entries );
	const postType = getPostType( post.type );
	const form = usePostForm();
	const check = useCheck( {
		postId: post.id,
		permalink: post.permalink,
		hasAutomaticUrls: postType?.hasAutomaticUrls,
		edited: { entries, slug: post.slug, title: '', ...form },
		saved: post,
	} );
	const isDirty = ! isSameList( entries, post.entries );

	useLeaveWarning( isDirty );

	return (
		<>
			<SymlinkList
				check={ check }
				isHierarchical={ postType?.isHierarchical }
				isFile={ post.type === 'attachment' }
				isReadOnly={ ! post.canEdit }
				onChange={ ( next ) => setEntries( next ) }
			/>
			{ isDirty && (
				<input
					type="hidden"
					name="symlinks_edit"
					value={ JSON.stringify( {
						before: post.entries,
						after: entries,
					} ) }
				/>
			) }
			<Snackbars />
		</>
	);
}
