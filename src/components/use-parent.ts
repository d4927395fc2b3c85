import { useSelect } from '@wordpress/data';
import { store, type LoadError } from '../store-find-post-by';
import type { ParentPost } from '../types';

interface Parent {
	post?: ParentPost;
	error?: LoadError;
	isLoading: boolean;
}

export function useParent( id: number | undefined ): Parent {
	return useSelect(
		( select ) => {
			if ( ! id ) {
				return { isLoading: false };
			}

			const { getPost, getError, isLoading } = select( store );
			return {
				post: getPost( id ),
				error: getError( id ),
				isLoading: isLoading( id ),
			};
		},
		[ id ]
	);
}
