import {
	Flex,
	FlexBlock,
	SearchControl,
	VisuallyHidden,
} from '@wordpress/components';
import { useInstanceId } from '@wordpress/compose';
import { __ } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import { LinkRow } from './link-row';
import { MoveMenu } from './move-menu';
import { Pager } from './pager';
import { SortMenu } from './sort-menu';
import type { Action, LinkPage } from './types';
import { useDragging } from './use-dragging';
import type { Links } from './use-links';

interface Props {
	links: Links;
	list: LinkPage;
	onAct: ( action: Action, data: object ) => void;
}

/** A list with fewer rows than this has no search field. */
const SEARCH_FROM = 6;

export function LinkList( { links, list, onAct }: Props ): ReactElement {
	const { search, isBusy } = links;
	const hintId = useInstanceId( LinkList, 'symlinks-move-hint' );
	const dragProps = useDragging( links.move );
	const canArrange = list.positions > 1;
	const hasSearch = list.total >= SEARCH_FROM || !! search;

	return (
		<>
			{ ( hasSearch || canArrange ) && (
				<Flex>
					<FlexBlock>
						{ hasSearch ? (
							<SearchControl
								__nextHasNoMarginBottom
								size="compact"
								label={ __(
									'Search linked posts',
									'symlinks'
								) }
								value={ search }
								onChange={ links.setSearch }
								// Enter would submit the classic editor's form.
								onKeyDown={ ( event ) =>
									event.key === 'Enter' &&
									event.preventDefault()
								}
							/>
						) : (
							<p className="symlinks-hint">
								{ __( 'Drag to arrange.', 'symlinks' ) }
							</p>
						) }
					</FlexBlock>
					{ canArrange && (
						<SortMenu
							onSort={ ( by ) => onAct( 'sort', { by } ) }
						/>
					) }
				</Flex>
			) }
			{ list.items.length ? (
				<ul className="symlinks-rows" aria-busy={ isBusy }>
					{ list.items.map( ( link ) => (
						<LinkRow
							key={ link.token }
							link={ link }
							isBusy={ isBusy }
							onRemove={ () =>
								onAct( 'remove', { token: link.token } )
							}
							{ ...( canArrange && dragProps( link ) ) }
						>
							{ canArrange && (
								<MoveMenu
									title={ link.title }
									position={ links.positionOf( link ) }
									positions={ list.positions }
									hintId={ hintId }
									onMove={ ( to ) => links.move( link, to ) }
								/>
							) }
						</LinkRow>
					) ) }
				</ul>
			) : (
				<p className="symlinks-hint" role="status">
					{ __( 'No linked posts found.', 'symlinks' ) }
				</p>
			) }
			{ canArrange && (
				<VisuallyHidden id={ hintId }>
					{ __(
						'Press the up or down arrow, Home or End to move this post.',
						'symlinks'
					) }
				</VisuallyHidden>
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
