import { __, sprintf } from '@wordpress/i18n';
import type { Row } from './types';

/**
 * Skips a row when earlier rows of the file have taken its path or filled its post. The server cannot do that,
 * since it sees one slice at a time. inc/bulk/class-reservations.php does the same for WP-CLI.
 */
export function createReservations(): ( row: Row ) => Row {
	const lines = new Map< string, number >();
	const counts = new Map< number, number >();

	return ( row ) => {
		if ( row.result !== 'add' ) {
			return row;
		}

		const earlierLine = lines.get( row.claim );
		if ( earlierLine !== undefined ) {
			const reason = sprintf(
				/* translators: %d: A line number. */
				__( 'Line %d has the same path', 'symlinks' ),
				earlierLine
			);
			return { ...row, result: 'skip', reason };
		}

		const count = counts.get( row.post ) ?? 0;
		if ( count >= row.room ) {
			const reason = sprintf(
				/* translators: %d: The most symlinks that a post can have. */
				__( 'A post can have at most %d symlinks', 'symlinks' ),
				window.symlinksImport.maxSymlinks
			);
			return { ...row, result: 'skip', reason };
		}

		lines.set( row.claim, row.line );
		counts.set( row.post, count + 1 );
		return row;
	};
}
