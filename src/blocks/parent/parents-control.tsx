import { FormTokenField } from '@wordpress/components';
import { useRef, useState } from '@wordpress/element';
import { decodeEntities } from '@wordpress/html-entities';
import { __ } from '@wordpress/i18n';
import { addQueryArgs } from '@wordpress/url';
import type { ReactElement } from 'react';
import { useFetch } from '../../use-fetch';

interface Props {
	value: number[];
	onChange: ( ids: number[] ) => void;
}

interface Hit {
	id: number;
	title: string;
}

const SEARCH_DELAY = 300;

function searchPath( args: object ): string {
	return addQueryArgs( '/wp/v2/search', {
		type: 'post',
		_fields: 'id,title',
		...args,
	} );
}

/** The ID in a token. It tells posts with one title apart, and stands for a post that is no longer published. */
function idOf( token: string | { value: string } ): number {
	return Number(
		/#(\d+)$/.exec(
			typeof token === 'string' ? token : token.value
		)?.[ 1 ] ?? 0
	);
}

/** Chooses the parents that the block is limited to. It uses core's search, which the site editor has too. */
export function ParentsControl( { value, onChange }: Props ): ReactElement {
	const [ search, setSearch ] = useState( '' );
	const chosen = useFetch< Hit[] >(
		value.length
			? searchPath( { include: value.slice( 0, 100 ), per_page: 100 } )
			: null
	);
	const found = useFetch< Hit[] >(
		search ? searchPath( { search, per_page: 20 } ) : null,
		{ delay: SEARCH_DELAY }
	);

	// Titles are remembered, so that a token keeps its title while the next answer loads.
	const titles = useRef( new Map< number, string >() ).current;
	for ( const { id, title } of [
		...( chosen.data ?? [] ),
		...( found.data ?? [] ),
	] ) {
		titles.set( id, decodeEntities( title.replace( /<[^>]*>/g, '' ) ) );
	}
	const toToken = ( id: number ) =>
		`${ titles.get( id ) ?? '' } #${ id }`.trim();

	return (
		<>
			<FormTokenField
				__next40pxDefaultSize
				__nextHasNoMarginBottom
				__experimentalAutoSelectFirstMatch
				__experimentalValidateInput={ ( token ) => idOf( token ) > 0 }
				label={ __( 'Only under these parents', 'symlinks' ) }
				value={ value.map( toToken ) }
				suggestions={ ( found.data ?? [] ).map( ( { id } ) =>
					toToken( id )
				) }
				onInputChange={ setSearch }
				onChange={ ( tokens ) =>
					onChange( [ ...new Set( tokens.map( idOf ) ) ] )
				}
			/>
			<p className="components-form-token-field__help">
				{ found.error
					? __( 'The search failed. Try again.', 'symlinks' )
					: __(
							'Search by title. Leave this empty to show the block under every parent.',
							'symlinks'
					  ) }
			</p>
		</>
	);
}
