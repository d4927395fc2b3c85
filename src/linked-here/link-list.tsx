import { SearchControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import { LinkRow } from './link-row';
import { Pager } from './pager';
import type { LinkPage } from './types';
import type { Links } from './use-links';

interface Props {
	links: Links;
	list: LinkPage;
	onRemove: ( token: string ) => void;
}

/** A shorter list is taken in at a glance. */
const SEARCH_FROM = 6;

export function LinkList( { links, list, onRemove }: Props ): ReactElement {
	const { search, isBusy } = links;

	return (
		<>
			{ ( list.total >= SEARCH_FROM || search ) && (
				<SearchControl
					__nextHasNoMarginBottom
					size="compact"
					label={ __( 'Search linked posts', 'symlinks' ) }
					value={ search }
					onChange={ links.setSearch }
					// Enter would submit the classic editor's form.
					onKeyDown={ ( event ) =>
						event.key === 'Enter' && event.preventDefault()
					}
				/>
			) }
			{ list.items.length ? (
				<ul className="symlinks-rows" aria-busy={ isBusy }>
					{ list.items.map( ( link ) => (
						<LinkRow
							key={ link.token }
							link={ link }
							isBusy={ isBusy }
							onRemove={ () => onRemove( link.token ) }
						/>
					) ) }
				</ul>
			) : (
				<p className="symlinks-hint" role="status">
					{ __( 'No linked posts found.', 'symlinks' ) }
				</p>
			) }
			{ list.pages > 1 && (
				<Pager
					page={ list.page }
					pages={ list.pages }
					onChange={ links.setPage }
				/>
			) }
		</>
	);
}
