import { speak } from '@wordpress/a11y';
import { useEvent } from '@wordpress/compose';
import { useRef, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import { isServed, type Row } from '../check/rows';
import type { Check } from '../check/use-check';
import { MAX_PROBES } from '../check/use-probes';
import { isBlank } from '../entries';
import type { ChangeOptions, Entry, OnChange } from '../types';
import { AddButton } from './add-button';
import { AutomaticList } from './automatic-list';
import { Notices } from './notices';
import { SymlinkRow } from './symlink-row';

interface Props {
	check: Check;
	isHierarchical?: boolean;
	isFile?: boolean;
	isReadOnly?: boolean;
	onChange: OnChange< Entry[] >;
}

interface OpenRow {
	index: number;
	/** A new row waits here until it is filled in, so an abandoned one is never saved. */
	blank?: Entry;
}

// The whole interface, shared by the sidebar panel and the meta box.
export function SymlinkList( props: Props ): ReactElement {
	const {
		check,
		isHierarchical = false,
		isFile = false,
		isReadOnly = false,
		onChange,
	} = props;
	const [ open, setOpen ] = useState< OpenRow | null >( null );
	const listRef = useRef< HTMLUListElement >( null );
	const addRef = useRef< HTMLButtonElement >( null );
	const entries = check.rows.map( ( row ) => row.entry );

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
		// Rows are keyed by position, so the next entry reuses the removed row's
		// element.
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
					{ isFile
						? __(
								'A symlink is an extra URL that redirects to this file, also after the file is replaced.',
								'symlinks'
						  )
						: __(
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
							// A closed row with a verdict looks the same during a check,
							// so it need not render again.
							isChecking={
								row.isChecking &&
								( ! row.verdict || open?.index === index )
							}
							index={ index }
							isOpen={ open?.index === index }
							isNew={ index === entries.length }
							isHierarchical={ isHierarchical }
							isFile={ isFile }
							isReadOnly={ isReadOnly }
							onToggle={ toggleRow }
							onChange={ changeRow }
							onRemove={ removeRow }
						/>
					) ) }
				</ul>
			) }
			{ rows.some( ( row ) => row.verdict?.isPrivate ) && (
				<p className="symlinks-hint">
					{ __(
						'A private symlink answers only for users who may read the content. Others get “Page not found”.',
						'symlinks'
					) }
				</p>
			) }
			{ rows.filter( isServed ).length > MAX_PROBES && (
				<p className="symlinks-hint">
					{ sprintf(
						/* translators: %d: Number of URLs. */
						__(
							'Only the last %d live URLs are visited to see that they answer.',
							'symlinks'
						),
						MAX_PROBES
					) }
				</p>
			) }
			{ isReadOnly ? (
				<p className="symlinks-hint">
					{ __(
						'You are not allowed to change the symlinks of this post.',
						'symlinks'
					) }
				</p>
			) : (
				<AddButton
					buttonRef={ addRef }
					count={ entries.length }
					onClick={ () =>
						setOpen( {
							index: entries.length,
							blank: { type: 'slug' },
						} )
					}
				/>
			) }
			{ !! check.automatic?.length && (
				<AutomaticList urls={ check.automatic } isFile={ isFile } />
			) }
		</div>
	);
}
