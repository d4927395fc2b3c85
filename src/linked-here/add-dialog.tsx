import { Button, Flex, Modal, SearchControl } from '@wordpress/components';
import { useDebouncedInput } from '@wordpress/compose';
import { useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import { addQueryArgs } from '@wordpress/url';
import type { ReactElement } from 'react';
import { CandidateRow } from './candidate-row';
import { ErrorNotice } from './error-notice';
import type { Candidate } from './types';
import { useAnswer } from './use-answer';

interface Props {
	route: string;
	onAdd: ( ids: number[] ) => void;
	onClose: () => void;
}

function describeHits( count: number ): string {
	return count
		? sprintf(
				/* translators: %d: A number of posts. */
				_n( '%d post shown.', '%d posts shown.', count, 'symlinks' ),
				count
		  )
		: __( 'No posts that you can edit were found.', 'symlinks' );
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
	const [ text, setText, search ] = useDebouncedInput();
	const [ retries, setRetries ] = useState( 0 );
	// A choice outlasts the search that found it.
	const [ chosen, setChosen ] = useState< number[] >( [] );
	const { data, error, isLoading } = useAnswer< Candidate[] >(
		addQueryArgs( `${ route }/candidates`, { search } ),
		retries
	);

	const choose = ( id: number, isChosen: boolean ): void =>
		setChosen(
			isChosen
				? [ ...chosen, id ]
				: chosen.filter( ( other ) => other !== id )
		);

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
				<SearchControl
					__nextHasNoMarginBottom
					label={ __( 'Search posts', 'symlinks' ) }
					placeholder={ __(
						'Search by title, or paste a URL',
						'symlinks'
					) }
					value={ text }
					onChange={ setText }
				/>
				{ error && (
					<ErrorNotice
						message={ error }
						onRetry={ () => setRetries( retries + 1 ) }
					/>
				) }
				<ul aria-busy={ isLoading }>
					{ data?.map( ( post ) => (
						<CandidateRow
							key={ post.id }
							post={ post }
							isChosen={ chosen.includes( post.id ) }
							onChange={ ( is ) => choose( post.id, is ) }
						/>
					) ) }
				</ul>
				<Flex>
					<p className="symlinks-hint" role="status">
						{ isLoading
							? __( 'Searching…', 'symlinks' )
							: ! error && describeHits( data?.length ?? 0 ) }
					</p>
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
						disabled={ ! chosen.length }
						accessibleWhenDisabled
						onClick={ () => onAdd( chosen ) }
					>
						{ submitLabel( chosen.length ) }
					</Button>
				</Flex>
			</div>
		</Modal>
	);
}
