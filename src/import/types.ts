import type { Entry } from '../types';

/** A row of the file and what becomes of it. See inc/bulk/class-addition.php. */
export interface Row {
	line: number;
	/** The post as the file names it. */
	target: string;
	post: number;
	entry: Entry;
	path: string;
	title: string;
	result: 'add' | 'present' | 'skip' | 'failed';
	reason: string;
	claim: string;
	room: number;
}

/** The server's place in the file. It has more properties, which go back untouched. */
export interface Reader {
	offset: number;
	is_guessing: boolean;
}

export interface Preview {
	rows: Row[];
	isEncodingGuessed: boolean;
}

/** Printed by inc/admin/overview/screen.php. */
export interface Settings {
	sliceBytes: number;
	batchRows: number;
	maxBytes: number;
	maxLines: number;
	maxSymlinks: number;
	tooLarge: string;
	guessedEncoding: string;
}

declare global {
	interface Window {
		symlinksImport: Settings;
	}
}
