import { CheckboxControl, Flex } from '@wordpress/components';
import { __, _n, sprintf } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import { UrlPath } from '../components/url-path';
import { displayUrl } from '../display';
import { getPostType } from '../settings';
import { Pager } from './pager';
import type { Candidate, CandidatePage, Choice } from './types';
import { formatCount } from './warnings';

interface Props {
	/** While loading, these are the previous hits. */
	hits?: CandidatePage;
	isLoading: boolean;
	chosen: Choice[];
	onChoose: ( chosen: Choice[] ) => void;
	onPage: ( page: number ) => void;
}

function describeHits( { total, hasMore }: CandidatePage ): string {
	if ( ! total ) {
		return __( 'No posts that you can edit were found.', 'symlinks' );
	}

	return hasMore
		? sprintf(
				/* translators: %s: A number of posts. */
				_n(
					'The first %s post. Search to find others.',
					'The first %s posts. Search to find others.',
					total,
					'symlinks'
				),
				formatCount( total )
		  )
		: sprintf(
				/* translators: %s: A number of posts. */
				_n( '%s post found.', '%s posts found.', total, 'symlinks' ),
				formatCount( total )
		  );
}

function Details( { post }: { post: Candidate } ): ReactElement {
	const facts = [ getPostType( post.type )?.singular, post.status ];

	return (
		<>
			{ facts.filter( Boolean ).join( ' — ' ) }{ ' ' }
			{ post.link && <UrlPath path={ displayUrl( post.link ) } /> }
		</>
	);
}

export function CandidateList( props: Props ): ReactElement {
	const { hits, isLoading, chosen, onChoose, onPage } = props;
	const linkable = hits?.linkable ?? [];
	const chosenIds = new Set( chosen.map( ( { id } ) => id ) );
	const chosenHits = linkable.filter( ( { id } ) => chosenIds.has( id ) );
	const areAllChosen =
		!! linkable.length && chosenHits.length === linkable.length;

	const choose = ( posts: Choice[], isChosen: boolean ): void => {
		const ids = new Set( posts.map( ( { id } ) => id ) );
		const others = chosen.filter( ( { id } ) => ! ids.has( id ) );

		onChoose( isChosen ? [ ...others, ...posts ] : others );
	};

	return (
		<div>
			<Flex className="symlinks-candidates__head">
				<CheckboxControl
					__nextHasNoMarginBottom
					label={ __( 'Select all', 'symlinks' ) }
					checked={ areAllChosen }
					indeterminate={ !! chosenHits.length && ! areAllChosen }
					disabled={ isLoading || ! linkable.length }
					onChange={ ( isChosen ) => choose( linkable, isChosen ) }
				/>
				<p className="symlinks-hint" role="status">
					{ isLoading
						? __( 'Searching…', 'symlinks' )
						: hits && describeHits( hits ) }
				</p>
			</Flex>
			<div className="symlinks-candidates__hits">
				{ /* The key makes each page start at its top. */ }
				<ul key={ hits?.page } aria-busy={ isLoading }>
					{ hits?.items.map( ( post ) => (
						<li key={ post.id }>
							<CheckboxControl
								__nextHasNoMarginBottom
								label={ post.title }
								help={
									post.refusal || <Details post={ post } />
								}
								checked={ chosenIds.has( post.id ) }
								disabled={
									!! post.refusal &&
									! chosenIds.has( post.id )
								}
								onChange={ ( is ) => choose( [ post ], is ) }
							/>
						</li>
					) ) }
				</ul>
				{ hits && hits.pages > 1 && (
					<Pager
						page={ hits.page }
						pages={ hits.pages }
						onChange={ onPage }
					/>
				) }
			</div>
		</div>
	);
}
