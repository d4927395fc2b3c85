import { SnackbarList } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { createPortal, useState } from '@wordpress/element';
import { store as noticesStore } from '@wordpress/notices';
import type { ComponentProps, ReactElement } from 'react';
import type { Version } from '../check/rows';
import { useCheck } from '../check/use-check';
import { SymlinkList } from '../components/symlink-list';
import { useFormValue } from './use-form-value';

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

export function MetaBox( {
	post,
}: {
	post: Version & { id: number };
} ): ReactElement {
	const [ entries, setEntries ] = useState( post.entries );
	const check = useCheck( {
		postId: post.id,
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
