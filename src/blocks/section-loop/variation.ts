import type { BlockVariation } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';
import { pages, postList } from '@wordpress/icons';

export const SECTION = 'symlinks/section';
export const CHILD_PAGES = 'symlinks/child-pages';

/** The `orderBy` value for the order that an editor has arranged. */
export const SECTION_ORDER = 'symlink_order';

/** The `query` attribute of a Query Loop, as far as it matters here. */
export interface Query {
	perPage?: number | string | null;
	postType?: string;
	order?: string;
	orderBy?: string;
	/** What the block lists. inc/sections/query-loop.php explains the values. */
	symlinkSection?: 'any' | 'postType' | 'children' | 'tree';
}

/** Core's controls need a real post type. With pages they offer the menu order, and no taxonomy. */
export const ALL_TYPES: Query = { symlinkSection: 'any', postType: 'page' };

export const CHILDREN: Query = { symlinkSection: 'children', postType: 'page' };

const FIRST_PAGE = {
	perPage: 20,
	pages: 0,
	offset: 0,
	order: 'asc',
	inherit: false,
};

const SHARED = {
	scope: [ 'inserter' ],
	isActive: [ 'namespace' ],
	innerBlocks: [
		[
			'core/post-template',
			{},
			[ [ 'core/post-title', { isLink: true } ] ],
		],
		[ 'core/query-pagination' ],
	],
};

export const variations = [
	{
		...SHARED,
		name: SECTION,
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
		attributes: {
			namespace: SECTION,
			query: { ...ALL_TYPES, ...FIRST_PAGE, orderBy: SECTION_ORDER },
		},
		allowedControls: [
			'postCount',
			'offset',
			'pages',
			'taxQuery',
			'author',
			'search',
		],
	},
	{
		...SHARED,
		name: CHILD_PAGES,
		title: __( 'Child Pages', 'symlinks' ),
		description: __(
			'List the child pages of the page that is shown. In a tree, the links stay in the tree.',
			'symlinks'
		),
		keywords: [ 'symlink', __( 'children', 'symlinks' ) ],
		icon: pages,
		attributes: {
			namespace: CHILD_PAGES,
			query: { ...CHILDREN, ...FIRST_PAGE, orderBy: 'menu_order' },
		},
		allowedControls: [ 'order', 'postCount', 'offset', 'pages' ],
	},
] as unknown as BlockVariation[];
