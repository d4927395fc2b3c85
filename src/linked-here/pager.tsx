import { Button } from '@wordpress/components';
import { __, isRTL, sprintf } from '@wordpress/i18n';
import { chevronLeft, chevronRight } from '@wordpress/icons';
import type { ReactElement } from 'react';
import { formatCount } from './warnings';

interface Props {
	page: number;
	pages: number;
	onChange: ( page: number ) => void;
}

export function Pager( { page, pages, onChange }: Props ): ReactElement {
	return (
		<div className="symlinks-linked__pager">
			<Button
				size="compact"
				icon={ isRTL() ? chevronRight : chevronLeft }
				label={ __( 'Previous page', 'symlinks' ) }
				disabled={ page <= 1 }
				accessibleWhenDisabled
				onClick={ () => onChange( page - 1 ) }
			/>
			<span role="status">
				{ sprintf(
					/* translators: 1: Number of this page. 2: Number of pages. */
					__( 'Page %1$s of %2$s', 'symlinks' ),
					formatCount( page ),
					formatCount( pages )
				) }
			</span>
			<Button
				size="compact"
				icon={ isRTL() ? chevronLeft : chevronRight }
				label={ __( 'Next page', 'symlinks' ) }
				disabled={ page >= pages }
				accessibleWhenDisabled
				onClick={ () => onChange( page + 1 ) }
			/>
		</div>
	);
}
