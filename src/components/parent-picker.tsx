import { ComboboxControl, SelectControl } from '@wordpress/components';
import { useDispatch } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { KeyboardEvent, ReactElement } from 'react';
import { displayTitle } from '../display';
import { store } from '../store-find-post-by';
import { ParentHit } from './parent-hit';
import { getParentTypes } from './parent-types';
import { useAnnouncement } from './use-announcement';
import { useParent } from './use-parent';
import { useParentSearch } from './use-parent-search';

interface Props {
	value: number | undefined;
	onChange: ( id: number | undefined ) => void;
	onEscape: () => void;
}

// ARIA requires a combobox to name its list, and core's leaves that out.
function linkToList( wrapper: HTMLElement | null ): void {
	const input = wrapper?.querySelector( '[role=combobox]' );

	input?.setAttribute(
		'aria-controls',
		input.id.replace( '-input-', '-suggestions-' )
	);
}

export function ParentPicker( props: Props ): ReactElement {
	const { value, onChange, onEscape } = props;
	const [ text, setText ] = useState< string | null >( null );
	const [ onlyType, setOnlyType ] = useState( '' );
	const { receivePost } = useDispatch( store );
	const allowedTypes = getParentTypes();
	const chosen = useParent( value );
	const { hits, isSearching, hasFailed } = useParentSearch(
		text,
		onlyType ? [ onlyType ] : allowedTypes.map( ( { name } ) => name )
	);

	// With nothing typed the chosen post leads the list, which also gives the closed field its text.
	const posts =
		chosen.post && ! text
			? [ chosen.post, ...hits.filter( ( { id } ) => id !== value ) ]
			: hits;
	// The control hides an option whose label lacks the text, but the server also
	// matches paths, and quotes that it has curled. The label is never shown then.
	const options = posts.map( ( post ) => ( {
		value: String( post.id ),
		label: text || displayTitle( post ),
		post,
	} ) );

	const choose = ( id: string | null | undefined ) => {
		const post = posts.find( ( hit ) => String( hit.id ) === id );

		// Enter can hand over an option from an earlier search.
		if ( post || ! id ) {
			if ( post ) {
				receivePost( post );
			}
			setText( null );
			onChange( post?.id );
		}
	};

	let help: string = __( 'Search by title, or paste a URL.', 'symlinks' );
	if ( hasFailed ) {
		help = __( 'The search failed. Try again.', 'symlinks' );
	} else if ( chosen.error === 'missing' ) {
		help = __( 'The parent is no longer available.', 'symlinks' );
	} else if ( chosen.error === 'failed' ) {
		help = __( 'The parent could not be loaded.', 'symlinks' );
	}

	useAnnouncement( help );

	// The control keeps Escape to itself even when its list is closed.
	const handleEscape = ( event: KeyboardEvent ) => {
		if ( event.key !== 'Escape' ) {
			return;
		}
		if ( ( event.target as Element ).matches( '[aria-expanded=true]' ) ) {
			setText( null );
		} else {
			event.preventDefault();
			onEscape();
		}
	};

	return (
		<>
			<SelectControl
				__next40pxDefaultSize
				__nextHasNoMarginBottom
				label={ __( 'Search in', 'symlinks' ) }
				value={ onlyType }
				onChange={ setOnlyType }
				options={ [
					{ value: '', label: __( 'All content', 'symlinks' ) },
					...allowedTypes.map( ( { name, plural } ) => ( {
						value: name,
						label: plural,
					} ) ),
				] }
			/>
			<div
				ref={ linkToList }
				onKeyDownCapture={ handleEscape }
				onClickCapture={ () => setText( text ?? '' ) }
				onBlurCapture={ ( { currentTarget, relatedTarget } ) =>
					currentTarget.contains( relatedTarget ) || setText( null )
				}
			>
				<ComboboxControl
					__next40pxDefaultSize
					__nextHasNoMarginBottom
					label={ __( 'Parent', 'symlinks' ) }
					help={ help }
					className={ hasFailed ? 'is-failed' : undefined }
					value={ value ? String( value ) : null }
					options={ options }
					isLoading={ isSearching || ( chosen.isLoading && ! text ) }
					onFilterValueChange={ setText }
					onChange={ choose }
					__experimentalRenderItem={ ( { item } ) => (
						<ParentHit post={ item.post } />
					) }
				/>
			</div>
		</>
	);
}
