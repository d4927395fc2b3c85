import {
	Button,
	CheckboxControl,
	Flex,
	FlexBlock,
	Modal,
	Notice,
	SearchControl,
	SelectControl,
} from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import { addQueryArgs } from '@wordpress/url';
import type { ReactElement } from 'react';
import { DEBOUNCE_MS } from '../check/use-check';
import { getPostType } from '../settings';
import { useFetch } from '../use-fetch';
import { CandidateList } from './candidate-list';
import { ErrorNotice } from './error-notice';
import type { CandidatePage, Choice } from './types';

interface Props {
	route: string;
	onAdd: ( request: { posts: number[]; children: boolean } ) => void;
	onClose: () => void;
}

function submitLabel( count: number ): string {
	return count
		? sprintf(
				/* translators: %d: A number of posts. */
				_n( 'Link %d post', 'Link %d posts', count, 'symlinks' ),
				count
		  )
		: __( 'Link posts', 'symlinks' );
}

export function AddDialog( { route, onAdd, onClose }: Props ): ReactElement {
	const { linkableTypes, maxPosts } = window.symlinksLinkedHere;
	const [ query, setQuery ] = useState( { search: '', type: '', page: 1 } );
	const [ retries, setRetries ] = useState( 0 );
	// Posts stay chosen when the search or the page changes.
	const [ chosen, setChosen ] = useState< Choice[] >( [] );
	const [ children, setChildren ] = useState( false );
	const { data, error, isLoading } = useFetch< CandidatePage >(
		addQueryArgs( `${ route }/candidates`, query ),
		{ revision: retries, delay: query.search ? DEBOUNCE_MS : 0 }
	);
	const isTooMany = chosen.length > maxPosts;

	return (
		<Modal
			title={ __( 'Link posts here', 'symlinks' ) }
			size="medium"
			focusOnMount="firstContentElement"
			onRequestClose={ onClose }
		>
			<div className="symlinks-list symlinks-candidates">
				<p className="symlinks-hint">
					{ __(
						'Each post that you choose gets an extra URL under this one. That changes those posts at once, without saving this one.',
						'symlinks'
					) }
				</p>
				<Flex className="symlinks-candidates__search">
					<FlexBlock>
						<SearchControl
							__nextHasNoMarginBottom
							label={ __( 'Search posts', 'symlinks' ) }
							placeholder={ __(
								'Title, slug or URL',
								'symlinks'
							) }
							value={ query.search }
							onChange={ ( search ) =>
								setQuery( { ...query, search, page: 1 } )
							}
						/>
					</FlexBlock>
					{ linkableTypes.length > 1 && (
						<SelectControl
							__next40pxDefaultSize
							__nextHasNoMarginBottom
							hideLabelFromVision
							label={ __( 'Search in', 'symlinks' ) }
							value={ query.type }
							onChange={ ( type ) =>
								setQuery( { ...query, type, page: 1 } )
							}
							options={ [
								{
									value: '',
									label: __( 'All content', 'symlinks' ),
								},
								...linkableTypes.map( ( name ) => ( {
									value: name,
									label: getPostType( name )?.plural ?? name,
								} ) ),
							] }
						/>
					) }
				</Flex>
				{ error && (
					<ErrorNotice
						message={ error }
						onRetry={ () => setRetries( retries + 1 ) }
					/>
				) }
				<CandidateList
					hits={ error ? undefined : data }
					isLoading={ isLoading }
					chosen={ chosen }
					onChoose={ setChosen }
					onPage={ ( page ) => setQuery( { ...query, page } ) }
				/>
				{ isTooMany && (
					<Notice status="warning" isDismissible={ false }>
						{ sprintf(
							/* translators: %d: A number of posts. */
							_n(
								'You can link %d post at a time.',
								'You can link up to %d posts at a time.',
								maxPosts,
								'symlinks'
							),
							maxPosts
						) }
					</Notice>
				) }
				<Flex wrap>
					<FlexBlock>
						{ chosen.some(
							( { type } ) => getPostType( type )?.isHierarchical
						) && (
							<CheckboxControl
								__nextHasNoMarginBottom
								label={ __(
									'Include child pages',
									'symlinks'
								) }
								checked={ children }
								onChange={ setChildren }
							/>
						) }
					</FlexBlock>
					<Button
						__next40pxDefaultSize
						variant="tertiary"
						onClick={ onClose }
					>
						{ __( 'Cancel', 'symlinks' ) }
					</Button>
					<Button
						__next40pxDefaultSize
						variant="primary"
						disabled={ ! chosen.length || isTooMany }
						accessibleWhenDisabled
						onClick={ () =>
							onAdd( {
								posts: chosen.map( ( { id } ) => id ),
								children,
							} )
						}
					>
						{ submitLabel( chosen.length ) }
					</Button>
				</Flex>
			</div>
		</Modal>
	);
}
