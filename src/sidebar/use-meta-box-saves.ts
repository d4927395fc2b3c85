import apiFetch from '@wordpress/api-fetch';
import { store as coreStore } from '@wordpress/core-data';
import { dispatch, select } from '@wordpress/data';
import { useEffect, useState } from '@wordpress/element';
import { addAction, removeAction } from '@wordpress/hooks';
import { addQueryArgs } from '@wordpress/url';
import { isSameList } from '../entries';
import type { Meta } from './baselines';
import { EDIT_POST_STORE } from './use-open-on-request';

const HOOK_NAME = 'symlinks/reload-after-meta-boxes';

// Core saves the meta boxes in the same action, at priority 10.
const AFTER_META_BOXES = 20;

function hasMetaBoxes(): boolean {
	// The site editor lacks this store.
	return !! select( EDIT_POST_STORE )?.hasMetaBoxes();
}

async function reloadSymlinks( type: string, id: number ): Promise< void > {
	const { getEntityConfig, getEntityRecord } = select( coreStore );
	const { meta } = await apiFetch< { meta?: Meta } >( {
		path: addQueryArgs(
			`${ getEntityConfig( 'postType', type ).baseURL }/${ id }`,
			{ context: 'edit', _fields: 'meta.symlinks' }
		),
	} );
	const post = getEntityRecord( 'postType', type, id ) as { meta?: Meta };

	if (
		meta?.symlinks &&
		! isSameList( meta.symlinks, post.meta?.symlinks )
	) {
		dispatch( coreStore ).receiveEntityRecords( 'postType', type, {
			...post,
			meta: { ...post.meta, symlinks: meta.symlinks },
		} );
	}
}

// Meta boxes are saved after the post, in a request whose result core never
// reads. This loads the symlinks again then, and counts those saves.
export function useMetaBoxSaves( type: string, id: number ): number {
	const [ count, setCount ] = useState( 0 );

	useEffect( () => {
		const reload = async (
			_: unknown,
			options?: { isAutosave?: boolean }
		): Promise< void > => {
			if ( ! options?.isAutosave && hasMetaBoxes() ) {
				// An error here would make core report that the save failed.
				await reloadSymlinks( type, id ).catch( () => {} );
				setCount( ( previous ) => previous + 1 );
			}
		};

		addAction( 'editor.savePost', HOOK_NAME, reload, AFTER_META_BOXES );
		return () => void removeAction( 'editor.savePost', HOOK_NAME );
	}, [ type, id ] );

	return count;
}
