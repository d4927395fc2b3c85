import { Button, Spinner } from '@wordpress/components';
import { useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import { AddDialog } from './add-dialog';
import { LinkList } from './link-list';
import { ErrorNotice } from './error-notice';
import { OutcomeNotice } from './outcome-notice';
import type { Action } from './types';
import type { Links } from './use-links';
import './linked-here.scss';

// The whole interface, shared by the sidebar panel and the meta box.
export function LinkedHere( { links }: { links: Links } ): ReactElement {
	const { list, error, outcome, isBusy } = links;
	const [ isAdding, setIsAdding ] = useState( false );
	const outcomeRef = useRef< HTMLDivElement >( null );
	const addRef = useRef< HTMLButtonElement >( null );

	// The button that was pressed may be removed, so the focus moves to the notice. Undo is then one Tab away.
	const act = async ( action: Action, data: object ): Promise< void > => {
		await links.act( action, data );
		window.requestAnimationFrame( () => outcomeRef.current?.focus() );
	};

	return (
		<div className="symlinks-list symlinks-linked">
			{ outcome && (
				<div ref={ outcomeRef } tabIndex={ -1 }>
					<OutcomeNotice
						outcome={ outcome }
						isBusy={ isBusy }
						onUndo={ ( key ) => act( 'undo', { key } ) }
						onDismiss={ () => {
							addRef.current?.focus();
							links.dismiss();
						} }
					/>
				</div>
			) }
			{ error && (
				<ErrorNotice message={ error } onRetry={ links.reload } />
			) }
			{ ! list && ! error && <Spinner /> }
			{ list && ( list.total > 0 || list.canLink ) && (
				<p className="symlinks-hint">
					{ list.total
						? __(
								'Changes to this list are saved at once.',
								'symlinks'
						  )
						: __(
								'Give other posts an extra URL under this one.',
								'symlinks'
						  ) }
				</p>
			) }
			{ !! list?.total && (
				<LinkList links={ links } list={ list } onAct={ act } />
			) }
			{ list?.canLink === false ? (
				<p className="symlinks-hint">
					{ __(
						'You may not link posts under this one.',
						'symlinks'
					) }
				</p>
			) : (
				<Button
					ref={ addRef }
					__next40pxDefaultSize
					variant="secondary"
					className="symlinks-list__add"
					aria-haspopup="dialog"
					onClick={ () => setIsAdding( true ) }
				>
					{ __( 'Link posts', 'symlinks' ) }
				</Button>
			) }
			{ isAdding && (
				<AddDialog
					route={ links.route }
					onAdd={ ( request ) => {
						setIsAdding( false );
						act( 'add', request );
					} }
					onClose={ () => setIsAdding( false ) }
				/>
			) }
		</div>
	);
}
