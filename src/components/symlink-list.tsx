import { speak } from '@wordpress/a11y';
import { useEvent } from '@wordpress/compose';
import { useRef, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import { isServed, type Row } from '../check/rows';
import type { Check } from '../check/use-check';
import { MAX_PROBES } from '../check/use-probes';
import { addressOf, isBlank } from '../entries';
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
	/** A new row waits here until it is filled in, so an abandoned one is never saved. */
	blank?: Entry;
	/** Missing until then, because a new row stays last whatever happens to the list. */
	place?: { index: number; neighbors: string };
}

// Editing a row never changes the other rows, so this tells when something else has.
function neighborsOf( entries: Entry[], index: number ): string {
	return entries
		.filter( ( _, other ) => other !== index )
		.map( addressOf )
		.join();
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
	const openIndex = open ? open.place?.index ?? entries.length : -1;
	const placeOf = ( index: number ): OpenRow[ 'place' ] => ( {
		index,
		neighbors: neighborsOf( entries, index ),
	} );

	if ( open?.blank && openIndex === rows.length ) {
		rows.push( { entry: open.blank, isChecking: false, isSaved: false } );
	}
	// Undo took the open row away, or a save brought in somebody else's changes. Another entry may now be in its place.
	if (
		open?.place &&
		( openIndex >= rows.length ||
			neighborsOf( entries, openIndex ) !== open.place.neighbors )
	) {
		setOpen( null );
	}

	const toggleRow = useEvent( ( index: number, isOpen: boolean ) => {
		if ( isOpen || openIndex === index ) {
			setOpen( isOpen ? { place: placeOf( index ) } : null );
		}
	} );

	const changeRow = useEvent(
		( index: number, entry: Entry, options?: ChangeOptions ) => {
			if ( index === entries.length && isBlank( entry ) ) {
				setOpen( { blank: entry } );
				return;
			}
			if ( index === entries.length ) {
				setOpen( { ...open, place: placeOf( index ) } );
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
								( ! row.verdict || openIndex === index )
							}
							index={ index }
							isOpen={ openIndex === index }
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
					onClick={ () => setOpen( { blank: { type: 'slug' } } ) }
				/>
			) }
			{ !! check.automatic?.length && (
				<AutomaticList urls={ check.automatic } isFile={ isFile } />
			) }
		</div>
	);
}
