import { SnackbarList } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { createPortal, useState } from '@wordpress/element';
import { store as noticesStore } from '@wordpress/notices';
import type { ComponentProps, ReactElement } from 'react';
import type { Version } from '../check/rows';
import { useCheck } from '../check/use-check';
import { SymlinkList } from '../components/symlink-list';
import { getPostType } from '../settings';
import { useFormValue } from './use-form-value';

/** Printed by inc/editor/meta-box.php. */
interface SavedPost extends Version {
	id: number;
	type: string;
	permalink: string;
	canEdit: boolean;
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
	const [ entries, setEntries ] = useState( post.entries );
	const check = useCheck( {
		postId: post.id,
		permalink: post.permalink,
		edited: {
			entries,
			slug: useFormValue( 'post_name' ) ?? post.slug,
			title: useFormValue( 'title' ) ?? '',
		},
		saved: post,
	} );

	return (
		<>
			<SymlinkList
				check={ check }
				isHierarchical={ getPostType( post.type )?.isHierarchical }
				isReadOnly={ ! post.canEdit }
				onChange={ ( next ) => setEntries( next ) }
			/>
			{ entries !== post.entries && (
				<input
					type="hidden"
					name="symlinks_entries"
					value={ JSON.stringify( entries ) }
				/>
			) }
			<Snackbars />
		</>
	);
}
