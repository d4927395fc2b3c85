import { speak } from '@wordpress/a11y';
import { Button } from '@wordpress/components';
import { useEvent } from '@wordpress/compose';
import { useRef, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import type { Row } from '../check/rows';
import type { Check } from '../check/use-check';
import { isBlank } from '../entries';
import { getSettings } from '../settings';
import type { ChangeOptions, Entry, OnChange } from '../types';
import { Notices } from './notices';
import { SymlinkRow } from './symlink-row';

interface Props {
	check: Check;
	onChange: OnChange< Entry[] >;
}

interface OpenRow {
	index: number;
	/** A new row waits here until it is filled in, so an abandoned one is never saved. */
	blank?: Entry;
}

// The whole interface, shared by the sidebar panel and the meta box.
export function SymlinkList( { check, onChange }: Props ): ReactElement {
	const [ open, setOpen ] = useState< OpenRow | null >( null );
	const listRef = useRef< HTMLUListElement >( null );
	const addRef = useRef< HTMLButtonElement >( null );
	const entries = check.rows.map( ( row ) => row.entry );
	const { maxSymlinks } = getSettings();
	const isFull = entries.length >= maxSymlinks;

	const rows: Row[] = [ ...check.rows ];
	if ( open?.blank && open.index === rows.length ) {
		rows.push( { entry: open.blank, isChecking: false, isSaved: false } );
	}
	// Undo took the open row away. Redo must not bring its popover back.
	if ( open && open.index >= rows.length ) {
		setOpen( null );
	}

	const toggleRow = useEvent( ( index: number, isOpen: boolean ) => {
		if ( isOpen || open?.index === index ) {
			setOpen( isOpen ? { index } : null );
		}
	} );

	const changeRow = useEvent(
		( index: number, entry: Entry, options?: ChangeOptions ) => {
			if ( index === entries.length && isBlank( entry ) ) {
				setOpen( { index, blank: entry } );
				return;
			}

			const next = [ ...entries ];
			next[ index ] = entry;
			onChange( next, options );
		}
	);

	const removeRow = useEvent( ( index: number ) => {
		// Rows are keyed by position, so this one's element goes to the next entry.
		const toggles = listRef.current?.querySelectorAll< HTMLElement >(
			'.symlinks-row__toggle'
		);
		const nearest = toggles?.[ Math.min( index, entries.length - 2 ) ];

		( nearest ?? addRef.current )?.focus();
		setOpen( null );
		onChange( entries.filter( ( _, other ) => other !== index ) );
		speak( __( 'Symlink removed.', 'symlinks' ) );
	} );

	return (
		<div className="symlinks-list">
			<Notices check={ check } />
			{ rows.length === 0 ? (
				<p className="symlinks-hint">
					{ __(
						'A symlink is an extra URL that shows this same content, without a redirect.',
						'symlinks'
					) }
				</p>
			) : (
				<ul ref={ listRef } className="symlinks-rows">
					{ rows.map( ( row, index ) => (
						<SymlinkRow
							key={ index }
							{ ...row }
							// A row with a verdict shows no sign of a check, so need not render again.
							isChecking={
								row.isChecking &&
								( ! row.verdict || open?.index === index )
							}
							index={ index }
							isOpen={ open?.index === index }
							isNew={ index === entries.length }
							onToggle={ toggleRow }
							onChange={ changeRow }
							onRemove={ removeRow }
						/>
					) ) }
				</ul>
			) }
			<Button
				ref={ addRef }
				__next40pxDefaultSize
				variant="secondary"
				className="symlinks-list__add"
				aria-haspopup="dialog"
				disabled={ isFull }
				accessibleWhenDisabled
				onClick={ () =>
					setOpen( {
						index: entries.length,
						blank: { type: 'slug' },
					} )
				}
			>
				{ __( 'Add symlink', 'symlinks' ) }
			</Button>
			{ isFull && (
				<p className="symlinks-hint">
					{ sprintf(
						/* translators: %d: The most symlinks that one post may have. */
						__( 'The limit of %d has been reached.', 'symlinks' ),
						maxSymlinks
					) }
				</p>
			) }
		</div>
	);
}
