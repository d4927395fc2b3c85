import { DropdownMenu } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import type { Sorting } from './types';

export function SortMenu( {
	onSort,
}: {
	onSort: ( by: Sorting ) => void;
} ): ReactElement {
	const sortings: Array< [ Sorting, string ] > = [
		[ 'title-asc', __( 'By title, A to Z', 'symlinks' ) ],
		[ 'title-desc', __( 'By title, Z to A', 'symlinks' ) ],
		[ 'date-asc', __( 'By date, oldest first', 'symlinks' ) ],
		[ 'date-desc', __( 'By date, newest first', 'symlinks' ) ],
	];

	return (
		<DropdownMenu
			icon={ null }
			text={ __( 'Sort', 'symlinks' ) }
			label={ __( 'Sort linked posts', 'symlinks' ) }
			toggleProps={ {
				size: 'compact',
				variant: 'tertiary',
				showTooltip: false,
			} }
			popoverProps={ { placement: 'bottom-end' } }
			controls={ sortings.map( ( [ by, title ] ) => ( {
				title,
				onClick: () => onSort( by ),
			} ) ) }
		/>
	);
}
