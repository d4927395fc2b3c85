import { Button } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import { formatNumber } from './format';
import type { Row } from './types';

const PER_PAGE = 50;

function resultLabel( { result, entry }: Row, isDone: boolean ): string {
	if ( result === 'failed' ) {
		return __( 'Not saved', 'symlinks' );
	}
	if ( result !== 'add' ) {
		return isDone ? __( 'Skipped', 'symlinks' ) : __( 'Skip', 'symlinks' );
	}
	if ( isDone ) {
		return __( 'Added', 'symlinks' );
	}
	return entry.redirect
		? sprintf(
				/* translators: %d: An HTTP status, 301 or 302. */
				__( 'Add as a redirect (%d)', 'symlinks' ),
				entry.redirect
		  )
		: __( 'Add', 'symlinks' );
}

interface Props {
	rows: Row[];
	isDone?: boolean;
}

/** Rows of the file with what becomes of each, a page at a time. */
export function RowsTable( { rows, isDone = false }: Props ): ReactElement {
	const [ start, setStart ] = useState( 0 );
	const end = Math.min( start + PER_PAGE, rows.length );

	return (
		<>
			<div
				key={ start }
				className="symlinks-import__rows"
				role="region"
				aria-label={ __( 'Rows of the file', 'symlinks' ) }
				tabIndex={ 0 }
			>
				<table className="widefat striped">
					<thead>
						<tr>
							<th scope="col">{ __( 'Line', 'symlinks' ) }</th>
							<th scope="col">{ __( 'Path', 'symlinks' ) }</th>
							<th scope="col">{ __( 'Post', 'symlinks' ) }</th>
							<th scope="col">{ __( 'Result', 'symlinks' ) }</th>
						</tr>
					</thead>
					<tbody>
						{ rows.slice( start, end ).map( ( row, index ) => (
							<tr key={ index }>
								<td>{ row.line }</td>
								<td>
									<bdi dir="ltr">{ row.path }</bdi>
								</td>
								<td>
									<bdi>{ row.title || row.target }</bdi>
								</td>
								<td>
									<span
										className={ `symlinks-state is-${ row.result }` }
									>
										{ resultLabel( row, isDone ) }
									</span>{ ' ' }
									<span className="symlinks-cell-note">
										{ row.reason }
									</span>
									{ row.result === 'add' &&
										row.entry.children && (
											<span className="symlinks-cell-note">
												{ __(
													'Includes child pages',
													'symlinks'
												) }
											</span>
										) }
								</td>
							</tr>
						) ) }
					</tbody>
				</table>
			</div>
			{ rows.length > PER_PAGE && (
				<div className="symlinks-import__pages">
					<span role="status">
						{ sprintf(
							/* translators: 1: First row shown, 2: Last row shown, 3: Number of rows. */
							__( 'Rows %1$s to %2$s of %3$s', 'symlinks' ),
							formatNumber( start + 1 ),
							formatNumber( end ),
							formatNumber( rows.length )
						) }
					</span>
					<Button
						size="compact"
						variant="tertiary"
						accessibleWhenDisabled
						disabled={ start === 0 }
						onClick={ () => setStart( start - PER_PAGE ) }
					>
						{ __( 'Previous', 'symlinks' ) }
					</Button>
					<Button
						size="compact"
						variant="tertiary"
						accessibleWhenDisabled
						disabled={ end === rows.length }
						onClick={ () => setStart( end ) }
					>
						{ __( 'Next', 'symlinks' ) }
					</Button>
				</div>
			) }
		</>
	);
}
