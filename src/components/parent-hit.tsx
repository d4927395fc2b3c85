import type { ReactElement } from 'react';
import { displayTitle, displayUrl } from '../display';
import { getPostType } from '../settings';
import type { ParentPost } from '../types';
import { UrlPath } from './url-path';

export function ParentHit( { post }: { post: ParentPost } ): ReactElement {
	return (
		<span className="symlinks-hit">
			<span className="symlinks-hit__title">
				{ displayTitle( post ) }
			</span>{ ' ' }
			<span className="symlinks-hit__type">
				{ getPostType( post.type )?.singular }
			</span>{ ' ' }
			<UrlPath path={ displayUrl( post.link ) } />
		</span>
	);
}
