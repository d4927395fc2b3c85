import type { Verdict } from '../types';

interface Post {
	id: number;
	title: string;
	type: string;
	/** The label of its status. Empty for a published post. */
	status: string;
	/** Why the user cannot link or unlink it at the moment. Empty when they can. */
	refusal: string;
}

/** A symlink under the parent. */
export interface Link extends Post {
	/** Identifies the entry, until the post's list of symlinks changes. */
	token: string;
	editUrl: string | null;
	redirect: 0 | 301 | 302;
	children: boolean;
	/** The meta key of the field that the symlink comes from. Empty for the post's own entry. */
	source: string;
	/** The post's place in the order, from 0. Null past the posts that can be arranged. */
	position: number | null;
	verdict: Verdict;
}

/** How many URLs depend on a post. */
export interface UrlCounts {
	/** Those under the post. They stop working when it is trashed or unpublished. */
	under: number;
	/** Those under its child pages, at any depth. They change when it is trashed. */
	underChildren: number;
}

export interface LinkPage {
	items: Link[];
	page: number;
	pages: number;
	/** How many symlinks the user may see, whatever the search. */
	total: number;
	/** How many posts the user can arrange. 0 if they may not change the order. */
	positions: number;
	urls: UrlCounts;
	canLink: boolean;
}

export interface Candidate extends Post {
	/** Null for a post that is not public. */
	link: string | null;
}

export type Choice = Pick< Post, 'id' | 'type' >;

export interface CandidatePage {
	items: Candidate[];
	page: number;
	pages: number;
	total: number;
	/** Whether more posts match than `total`, which has a limit. */
	hasMore: boolean;
	/** The posts on all pages that can be linked. */
	linkable: Choice[];
}

export interface Report {
	changed: Array< { id: number; title: string } >;
	skipped: Array< { id: number; title: string; reason: string } >;
	/** A whole sentence that says what was done. */
	summary: string;
	undo: string | null;
}

export type Action = 'add' | 'remove' | 'sort' | 'undo';

export type Sorting = 'title-asc' | 'title-desc' | 'date-asc' | 'date-desc';

/** The result of the last action. */
export type Outcome =
	| { action: Action; report: Report }
	| { error: string; retry: () => void };

declare global {
	interface Window {
		/** Printed by inc/admin/linked-here.php. */
		symlinksLinkedHere: {
			/** The post that the screen opened on, if its list is known to be empty and it can be linked under. */
			emptyParent: number | null;
			publicStatuses: string[];
			/** The post types of which the user can link posts. */
			linkableTypes: string[];
			/** The most posts that can be linked at once. */
			maxPosts: number;
		};
	}
}
