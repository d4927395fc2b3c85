import type { BlockVariation } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';
import { postList } from '@wordpress/icons';

export const NAME = 'symlinks/section';

/** The `query` attribute of a Query Loop, as far as it matters here. */
export interface Query {
	perPage?: number | string | null;
	postType?: string;
	/** Makes it a section: of all post types, or of `postType` alone. See inc/sections/query-loop.php. */
	symlinkSection?: 'any' | 'postType';
}

/** Core's controls need a real post type. With pages they offer the menu order, and no taxonomy. */
export const ALL_TYPES: Query = { symlinkSection: 'any', postType: 'page' };

export const variation = {
	name: NAME,
	title: __( 'Symlink Section', 'symlinks' ),
	description: __(
		'List the posts with a symlink under this one, or under the parent that the visitor came through.',
		'symlinks'
	),
	keywords: [
		'symlink',
		__( 'linked here', 'symlinks' ),
		__( 'children', 'symlinks' ),
	],
	icon: postList,
	scope: [ 'inserter' ],
	isActive: [ 'namespace' ],
	attributes: {
		namespace: NAME,
		query: {
			...ALL_TYPES,
			perPage: 20,
			pages: 0,
			offset: 0,
			order: 'asc',
			orderBy: 'title',
			inherit: false,
		},
	},
	allowedControls: [
		'order',
		'postCount',
		'offset',
		'pages',
		'taxQuery',
		'author',
		'search',
	],
	innerBlocks: [
		[
			'core/post-template',
			{},
			[ [ 'core/post-title', { isLink: true } ] ],
		],
		[ 'core/query-pagination' ],
	],
} as BlockVariation;
