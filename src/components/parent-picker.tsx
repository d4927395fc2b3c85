import { ComboboxControl, SelectControl } from '@wordpress/components';
import { useDispatch } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { addQueryArgs } from '@wordpress/url';
import type { KeyboardEvent, ReactElement } from 'react';
import { DEBOUNCE_MS } from '../check/use-check';
import { displayTitle } from '../display';
import { store } from '../store-find-post-by';
import type { ParentPost } from '../types';
import { useFetch } from '../use-fetch';
import { ParentHit } from './parent-hit';
import { getParentTypes } from './parent-types';
import { useAnnouncement } from './use-announcement';
import { useParent } from './use-parent';

interface Props {
	value: number | undefined;
	onChange: ( id: number | undefined ) => void;
	onEscape: () => void;
	/** Whether to disable the parents that the user may not link under. Default: true. */
	isForLinking?: boolean;
}

type Hit = ParentPost & { can_link_under?: boolean };

// ARIA requires a combobox to name its list, and core's leaves that out.
function linkToList( wrapper: HTMLElement | null ): void {
	const input = wrapper?.querySelector( '[role=combobox]' );

	input?.setAttribute(
		'aria-controls',
		input.id.replace( '-input-', '-suggestions-' )
	);
}

export function ParentPicker( props: Props ): ReactElement {
	const { value, onChange, onEscape, isForLinking = true } = props;
	// Null while the list is closed. An empty text lists the newest posts.
	const [ text, setText ] = useState< string | null >( null );
	const [ onlyType, setOnlyType ] = useState( '' );
	const { receivePost } = useDispatch( store );
	const allowedTypes = getParentTypes();
	const chosen = useParent( value );
	const types = onlyType
		? [ onlyType ]
		: allowedTypes.map( ( { name } ) => name );
	const {
		data,
		error,
		isLoading: isSearching,
	} = useFetch< Hit[] >(
		text === null
			? null
			: addQueryArgs( '/symlinks/v1/parents', { search: text, types } ),
		{ delay: text ? DEBOUNCE_MS : 0 }
	);
	const hasFailed = error !== undefined;
	const hits =
		data && text !== null && ! isSearching && ! hasFailed ? data : [];

	// While nothing is typed, the chosen post is the first option. The closed field shows that option's label.
	const posts: Hit[] =
		chosen.post && ! text
			? [ chosen.post, ...hits.filter( ( { id } ) => id !== value ) ]
			: hits;
	// The control hides an option whose label lacks the typed text, but the server also matches
	// slugs and URLs. So during a search the label is that text. ParentHit is shown in its place.
	const options = posts.map( ( post ) => ( {
		value: String( post.id ),
		label: text || displayTitle( post ),
		disabled: isForLinking && post.can_link_under === false,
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

	let help: string = __(
		'Search by title or slug, or paste a URL.',
		'symlinks'
	);
	if ( hasFailed ) {
		help = __( 'The search failed. Try again.', 'symlinks' );
	} else if ( chosen.error === 'missing' ) {
		help = __( 'The parent is no longer available.', 'symlinks' );
	} else if ( chosen.error === 'failed' ) {
		help = __( 'The parent could not be loaded.', 'symlinks' );
	}

	useAnnouncement( help );

	// The control stops Escape even when its list is closed, so the dialog around it would never close.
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
						<ParentHit
							post={ item.post }
							isRefused={ !! item.disabled }
						/>
					) }
				/>
			</div>
		</>
	);
}
