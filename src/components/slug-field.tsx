import { TextControl } from '@wordpress/components';
import { useEffect, useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import { getSettings } from '../settings';
import type { OnChange } from '../types';

interface Props {
	isUnderParent: boolean;
	value: string;
	/** The server's spelling of `value`, once it is known. */
	tidyValue: string | null;
	onChange: OnChange< string >;
	onEnter: () => void;
}

export function SlugField( props: Props ): ReactElement {
	const { isUnderParent, value, tidyValue, onChange, onEnter } = props;
	const [ hasFocus, setHasFocus ] = useState( false );
	// Equal to `value` only while the last change was typed here, and not undone.
	const typed = useRef< string | null >( null );

	// Applies the server's spelling once the field has lost focus and the check
	// has answered, in either order.
	useEffect( () => {
		if ( ! hasFocus && tidyValue !== null && typed.current === value ) {
			typed.current = null;
			if ( tidyValue !== value ) {
				onChange( tidyValue, { continues: true } );
			}
		}
	}, [ hasFocus, tidyValue, value, onChange ] );

	return (
		<TextControl
			__next40pxDefaultSize
			__nextHasNoMarginBottom
			className="symlinks-slug"
			label={
				isUnderParent
					? __( 'Slug', 'symlinks' )
					: __( 'Path', 'symlinks' )
			}
			help={
				isUnderParent
					? __( 'Comes after the parent’s path.', 'symlinks' )
					: __( 'Comes after the site’s address.', 'symlinks' )
			}
			dir="ltr"
			autoComplete="off"
			autoCapitalize="none"
			spellCheck={ false }
			maxLength={ getSettings().maxSlugLength }
			value={ value }
			onChange={ ( next ) => {
				const continues = typed.current === value;
				typed.current = next;
				onChange( next, { continues } );
			} }
			onFocus={ () => {
				typed.current = null;
				setHasFocus( true );
			} }
			onBlur={ () => setHasFocus( false ) }
			onKeyDown={ ( event ) => {
				if (
					event.key === 'Enter' &&
					! event.nativeEvent.isComposing
				) {
					// Otherwise the key would also press the button that gets the
					// focus back.
					event.preventDefault();
					onEnter();
				}
			} }
		/>
	);
}
