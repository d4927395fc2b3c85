import { __, sprintf } from '@wordpress/i18n';
import type { Row } from './types';

/** The last rule of a chain, or null for a loop. */
type End = Row | null;

const leadsSomewhere = ( row: Row ) => row.post > 0 || row.next !== '';

/** The rule that applies at each path: the first one, unless it is unusable and a later one is not. */
function rulesBySource( rows: Row[] ): Map< string, End > {
	const rules = new Map< string, Row >();

	for ( const row of rows.filter( ( { source } ) => source !== '' ) ) {
		const earlier = rules.get( row.source );
		if (
			! earlier ||
			( ! leadsSomewhere( earlier ) && leadsSomewhere( row ) )
		) {
			rules.set( row.source, row );
		}
	}
	return rules;
}

function findEnd( rules: Map< string, End >, start: string ): End {
	const visited = new Set( [ start ] );
	let rule = rules.get( start ) ?? null;

	while ( rule && rules.has( rule.next ) ) {
		const { next } = rule;
		rule = visited.has( next ) ? null : rules.get( next ) ?? null;
		visited.add( next );
	}

	// Remembering the end keeps a long chain from being walked once for each of its rules.
	visited.forEach( ( path ) => rules.set( path, rule ) );
	return rule;
}

/**
 * Follows each rule whose target is the source of another rule. inc/csv/class-chains.php does the same for WP-CLI.
 *
 * Returns the changed rows by their index. Those that got a post have not been validated yet.
 */
export function followChains( rows: Row[] ): Map< number, Row > {
	const rules = rulesBySource( rows );
	const followed = new Map< number, Row >();

	rows.forEach( ( row, index ) => {
		if ( ! rules.has( row.next ) ) {
			return;
		}

		const end = findEnd( rules, row.next );
		if ( end?.post ) {
			followed.set( index, {
				...row,
				post: end.post,
				target: end.target,
			} );
			return;
		}

		const reason = end
			? sprintf(
					/* translators: %d: A line number. */
					__(
						'The rule leads to line %d, which is skipped',
						'symlinks'
					),
					end.line
			  )
			: __( 'The rule leads into a loop of redirects', 'symlinks' );
		followed.set( index, { ...row, reason } );
	} );

	return followed;
}
