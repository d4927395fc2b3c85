import { Button, Dropdown, Icon } from '@wordpress/components';
import { useInstanceId } from '@wordpress/compose';
import { memo, useState } from '@wordpress/element';
import { __, isRTL, sprintf } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import type { Row } from '../check/rows';
import { getStatus } from '../check/status';
import { describeEntry, displayPath, displayTitle } from '../display';
import { compact } from '../entries';
import { entryTypeIcons } from '../icons/entry-types';
import type { ChangeOptions, Entry } from '../types';
import { EntryForm } from './entry-form';
import { Notes } from './notes';
import { RowActions } from './row-actions';
import { StatusText } from './status-text';
import { UrlPath } from './url-path';
import { useParent } from './use-parent';

interface Props extends Row {
	index: number;
	isOpen: boolean;
	/** Just added and still blank, so not yet in the post. */
	isNew: boolean;
	isHierarchical: boolean;
	isReadOnly: boolean;
	onToggle: ( index: number, isOpen: boolean ) => void;
	onChange: ( index: number, entry: Entry, options?: ChangeOptions ) => void;
	onRemove: ( index: number ) => void;
}

// The popover opens beside the sidebar, as core's do. It shifts to fit and never
// flips, because a flip would move the controls away from the pointer whenever
// the form grows.
const POPOVER_PROPS = {
	placement: isRTL() ? 'right-start' : 'left-start',
	offset: 36,
	shift: true,
	flip: false,
	resize: false,
	role: 'dialog',
	'aria-label': __( 'Symlink', 'symlinks' ),
} as const;

function UnmemoizedRow( props: Props ): ReactElement {
	const { entry, verdict, index, isOpen, isNew, isHierarchical, isReadOnly } =
		props;
	const id = useInstanceId( UnmemoizedRow, 'symlinks-row' );
	const [ anchor, setAnchor ] = useState< HTMLElement | null >( null );

	// Waiting for the verdict avoids asking for a parent that is known to be gone.
	const needsParent = verdict ? verdict.state === 'live' : ! props.isChecking;
	const parent = useParent(
		needsParent ? compact( entry ).parent : undefined
	).post;
	const parentTitle = parent && displayTitle( parent );
	const path = verdict ? displayPath( verdict ) : '';
	const name = path || describeEntry( entry, parentTitle );
	const status = getStatus( props, parentTitle );
	const label = (
		<span className="symlinks-row__name">
			<Icon icon={ entryTypeIcons[ entry.type ] } />
			<span id={ `${ id }-name` }>
				{ path ? <UrlPath path={ path } /> : name }
			</span>
		</span>
	);

	return (
		<li className="symlinks-row" ref={ setAnchor }>
			{ isReadOnly ? (
				label
			) : (
				<Dropdown
					className="symlinks-row__dropdown"
					contentClassName="symlinks-popover"
					popoverProps={ { ...POPOVER_PROPS, anchor } }
					focusOnMount
					open={ isOpen }
					onToggle={ ( willOpen ) =>
						props.onToggle( index, willOpen )
					}
					renderToggle={ ( dropdown ) => (
						<Button
							size="compact"
							variant="tertiary"
							className="symlinks-row__toggle"
							aria-label={ sprintf(
								/* translators: %s: Path of a symlink. */
								__( 'Edit symlink: %s', 'symlinks' ),
								name
							) }
							aria-describedby={
								isNew
									? undefined
									: `${ id }-status ${ id }-notes`
							}
							aria-haspopup="dialog"
							aria-expanded={ isOpen }
							onClick={ dropdown.onToggle }
						>
							{ label }
						</Button>
					) }
					renderContent={ ( { onClose } ) => (
						<EntryForm
							row={ props }
							path={ path }
							status={ isNew ? undefined : status }
							isHierarchical={ isHierarchical }
							onChange={ ( next, options ) =>
								props.onChange( index, next, options )
							}
							onClose={ onClose }
						/>
					) }
				/>
			) }
			{ ! isNew && (
				<div className="symlinks-row__footer">
					<StatusText id={ `${ id }-status` } status={ status } />
					<RowActions
						url={ verdict?.url ?? '' }
						tone={ status.tone }
						nameId={ `${ id }-name` }
						onRemove={
							isReadOnly
								? undefined
								: () => props.onRemove( index )
						}
					/>
				</div>
			) }
			<Notes
				id={ `${ id }-notes` }
				includesChildren={ isHierarchical && entry.children }
				hasUnsavedChildren={ props.hasUnsavedChildren }
				advice={ status.advice }
				warning={ verdict?.warning }
			/>
		</li>
	);
}

export const SymlinkRow = memo( UnmemoizedRow );
