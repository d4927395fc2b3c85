import { Button, RadioControl, ToggleControl } from '@wordpress/components';
import { useEffect, useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { closeSmall } from '@wordpress/icons';
import type { ReactElement } from 'react';
import type { Row } from '../check/rows';
import type { Status } from '../check/status';
import { compact, usesParent, usesSlug } from '../entries';
import type { Entry, EntryType, OnChange } from '../types';
import { Notes } from './notes';
import { ParentPicker } from './parent-picker';
import { RedirectControl } from './redirect-control';
import { SlugField } from './slug-field';
import { StatusText } from './status-text';
import { UrlPath } from './url-path';
import { useAnnouncement } from './use-announcement';
import './entry-form.scss';

interface Props {
	row: Row;
	path: string;
	/** Absent while a new row is blank. */
	status?: Status;
	isHierarchical: boolean;
	onChange: OnChange< Entry >;
	onClose: () => void;
}

const TYPES: { value: EntryType; label: string }[] = [
	{ value: 'slug', label: __( 'Custom path', 'symlinks' ) },
	{ value: 'parent', label: __( 'Under a parent', 'symlinks' ) },
	{
		value: 'parent-slug',
		label: __( 'Under a parent, with a custom slug', 'symlinks' ),
	},
];

export function EntryForm( props: Props ): ReactElement {
	const { row, path, status, isHierarchical, onChange, onClose } = props;
	const { entry, verdict, isChecking } = row;

	// Remembers the fields that the new type lacks, in case the user switches
	// back.
	const setAside = useRef< Partial< Entry > >( {} );
	const changeType = ( type: EntryType ) => {
		const { slug, parent } = setAside.current;
		setAside.current = {
			slug: usesSlug( entry.type ) ? entry.slug : slug,
			parent: usesParent( entry.type ) ? entry.parent : parent,
		};
		onChange( compact( { ...entry, ...setAside.current, type } ) );
	};
	const change: OnChange< Partial< Entry > > = ( fields, options ) =>
		onChange( compact( { ...entry, ...fields } ), options );

	useAnnouncement(
		status && ! isChecking
			? [ path, status.text, status.advice, verdict?.warning ]
					.filter( Boolean )
					.join( ' ' )
			: undefined
	);

	// Focus starts in the Path field. For a type with a parent it starts on the
	// radio button, because focusing the picker would open its list.
	const formRef = useRef< HTMLDivElement >( null );
	useEffect( () => {
		const find = ( selector: string ) =>
			formRef.current?.querySelector< HTMLElement >( selector );
		const start = find( '[value=slug]:checked' )
			? find( '.symlinks-slug input' )
			: find( 'input:checked' );

		start?.focus( { preventScroll: true } );
	}, [] );

	return (
		<div className="symlinks-form" ref={ formRef }>
			<div className="symlinks-form__header">
				<h2>{ __( 'Symlink', 'symlinks' ) }</h2>
				<Button
					size="small"
					icon={ closeSmall }
					label={ __( 'Close', 'symlinks' ) }
					onClick={ onClose }
				/>
			</div>
			<RadioControl
				label={ __( 'Type', 'symlinks' ) }
				options={ TYPES }
				selected={ entry.type }
				onChange={ ( type ) => changeType( type as EntryType ) }
			/>
			{ usesParent( entry.type ) && (
				<ParentPicker
					value={ entry.parent }
					onChange={ ( parent ) => change( { parent } ) }
					onEscape={ onClose }
				/>
			) }
			{ usesSlug( entry.type ) && (
				<SlugField
					isUnderParent={ usesParent( entry.type ) }
					value={ entry.slug ?? '' }
					tidyValue={ isChecking ? null : verdict?.slug ?? null }
					onChange={ ( slug, options ) =>
						change( { slug }, options )
					}
					onEnter={ onClose }
				/>
			) }
			{ isHierarchical && (
				<ToggleControl
					__nextHasNoMarginBottom
					label={ __( 'Include child pages', 'symlinks' ) }
					help={ __(
						'Every page below this one also gets a URL below the symlink.',
						'symlinks'
					) }
					checked={ !! entry.children }
					onChange={ ( children ) => change( { children } ) }
				/>
			) }
			<RedirectControl
				value={ entry.redirect }
				isFile={ row.isFile }
				onChange={ ( redirect ) => change( { redirect } ) }
			/>
			<div className="symlinks-form__result" aria-busy={ isChecking }>
				{ path ? (
					<UrlPath path={ path } />
				) : (
					__( 'No URL yet', 'symlinks' )
				) }
				<StatusText
					status={
						status ?? {
							tone: 'unknown',
							text: usesParent( entry.type )
								? __( 'Choose a parent', 'symlinks' )
								: __( 'Enter a path', 'symlinks' ),
						}
					}
				/>
				<Notes advice={ status?.advice } warning={ verdict?.warning } />
			</div>
		</div>
	);
}
