import { __ } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import { displayTitle, displayUrl } from '../display';
import { getPostType } from '../settings';
import type { ParentPost } from '../types';
import { UrlPath } from './url-path';

interface Props {
	post: ParentPost;
	isRefused: boolean;
}

export function ParentHit( { post, isRefused }: Props ): ReactElement {
	return (
		<span className="symlinks-hit">
			<span className="symlinks-hit__title">
				{ displayTitle( post ) }
			</span>{ ' ' }
			<span className="symlinks-hit__type">
				{ getPostType( post.type )?.singular }
			</span>{ ' ' }
			{ isRefused ? (
				<span className="symlinks-path">
					{ __( 'You may not link under this post', 'symlinks' ) }
				</span>
			) : (
				<UrlPath path={ displayUrl( post.link ) } />
			) }
		</span>
	);
}
