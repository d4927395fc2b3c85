import { store as coreStore } from '@wordpress/core-data';
import { dispatch, select } from '@wordpress/data';
import { getSettings } from '../settings';

// The site editor keeps each post that it has shown. This has it load some again when they are next shown.
export function reloadPosts( ids: number[] ): void {
	for ( const { name } of getSettings().postTypes ) {
		for ( const id of ids ) {
			const args = [ 'postType', name, id ];

			if (
				select( coreStore ).hasFinishedResolution(
					'getEntityRecord',
					args
				)
			) {
				dispatch( coreStore ).invalidateResolution(
					'getEntityRecord',
					args
				);
			}
		}
	}
}
