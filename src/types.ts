export type EntryType = 'slug' | 'parent' | 'parent-slug';

/** One item of the `symlinks` post meta. */
export interface Entry {
	type: EntryType;
	slug?: string;
	parent?: number;
	redirect?: 301 | 302;
	children?: boolean;
}

export type State =
	| 'live'
	| 'incomplete'
	| 'orphaned'
	| 'unpublished'
	| 'taken'
	| 'duplicate';

/** What the server says that an entry would do if the post were saved now. */
export interface Verdict {
	/** The entry's slug, normalised. */
	slug: string | null;
	path: string;
	url: string;
	/** `refused`: this user may not add a symlink under the entry's parent. */
	state: State | 'refused';
	message: string;
	/** The URL of the content that already has the path. */
	link: string | null;
	/** Says that the entry works, but takes its URL from another post. */
	warning: string | null;
	/** The path is free, but will not answer until the post is saved. */
	isPending?: boolean;
	/** The URL answers only for those who may read the post. */
	isPrivate?: boolean;
}

/** A URL that a post has under one of its terms, or from one of its fields. */
export interface AutomaticUrl extends Verdict {
	/** Names the term or the field. */
	origin: string;
}

/** The fields of a REST post that are needed to show it as a parent. */
export interface ParentPost {
	id: number;
	type: string;
	link: string;
	/** Absent when the post type has no titles. */
	title?: { rendered: string };
}

export interface ChangeOptions {
	/** Whether this change belongs to the same undo step as the last one. */
	continues?: boolean;
}

export type OnChange< Value > = (
	value: Value,
	options?: ChangeOptions
) => void;
