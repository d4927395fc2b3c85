import type { Verdict } from '../types';

interface Post {
	id: number;
	title: string;
	type: string;
	/** A label, and empty for a published post. */
	status: string;
	/** Why the user cannot change it just now; empty when they can. */
	refusal: string;
}

/** A symlink under the parent. */
export interface Link extends Post {
	/** Names the entry for as long as its post's list stays as it is. */
	token: string;
	editUrl: string | null;
	redirect: 0 | 301 | 302;
	children: boolean;
	verdict: Verdict;
}

export interface LinkPage {
	items: Link[];
	page: number;
	pages: number;
	/** How many symlinks the user may see, whatever the search. */
	total: number;
	/** How many URLs would stop with the parent. */
	live: number;
}

export interface Candidate extends Post {
	/** Null for a post that is not public. */
	link: string | null;
}

export interface Report {
	changed: Array< { id: number; title: string } >;
	skipped: Array< { id: number; title: string; reason: string } >;
	undo: string | null;
}

export type Action = 'add' | 'remove' | 'undo';

/** What came of the last action. */
export type Outcome =
	| { action: Action; report: Report }
	| { error: string; retry: () => void };

declare global {
	interface Window {
		/** Printed by inc/admin/linked-here.php. */
		symlinksLinkedHere: {
			/** The post that the screen opened on, if nothing is linked under it. */
			emptyParent: number | null;
			publicStatuses: string[];
		};
	}
}
