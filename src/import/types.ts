import type { Entry } from '../types';

/** A row of the file and what becomes of it. See inc/bulk/class-addition.php. */
export interface Row {
	line: number;
	/** The post as the file names it. */
	target: string;
	post: number;
	entry: Entry;
	former_paths: string[];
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
	/** What each place holds, such as `path`. */
	columns: string[];
	titles: string[];
	examples: string[];
}

/** The server's place in the file. It has more properties, which go back untouched. */
export interface Reader {
	offset: number;
	format: Format;
}

/** What the server says of one slice, and of the file up to there. */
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
