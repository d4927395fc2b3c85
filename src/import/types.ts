import type { Entry } from '../types';

/** A row of the file and what becomes of it. See inc/bulk/class-addition.php. */
export interface Row {
	line: number;
	/** The post as the file names it. */
	target: string;
	post: number;
	/** The path that the rule redirects from, if another rule can lead there. */
	source: string;
	/** The target's path, if no post was found there. It may be the source of another rule. */
	next: string;
	entry: Entry;
	former_paths: string[];
	keeps_blocked: boolean;
	path: string;
	title: string;
	result: 'add' | 'present' | 'skip' | 'failed';
	reason: string;
	claim: string;
	room: number;
}

/** How the file is laid out. See inc/csv/class-format.php. */
export interface Format {
	/** Empty when none was recognised. */
	layout: string;
	/** What each column holds, such as `path`. */
	columns: string[];
	titles: string[];
	examples: string[];
}

/** How far the server has read. Its other properties are sent back unchanged with the next slice. */
export interface Reader {
	offset: number;
	format: Format;
}

/** The rows of one slice, and what the server knows about the file so far. */
export interface Answer {
	rows: Row[];
	reader: Reader;
	layout: string;
	warnings: string[];
	old_host: { host: string; message: string } | null;
}

/** Each column's number, or `none` for the status. */
export type Columns = Record< 'path' | 'target' | 'status', string >;

/** A file, and how the user wants it read. */
export interface Source {
	file: File;
	oldHost: string;
	columns?: Columns;
}

export interface Job {
	/** Ends the job once the current request is answered. */
	signal: AbortSignal;
	/** Takes a share from 0 to 1. */
	onProgress: ( share: number ) => void;
}

/** Printed by inc/admin/overview/screen.php. */
export interface Settings {
	sliceBytes: number;
	batchRows: number;
	maxBytes: number;
	maxLines: number;
	maxSymlinks: number;
	tooLarge: string;
}

declare global {
	interface Window {
		symlinksImport: Settings;
	}
}
