import { CheckboxControl } from '@wordpress/components';
import type { ReactElement } from 'react';
import { UrlPath } from '../components/url-path';
import { displayUrl } from '../display';
import { getPostType } from '../settings';
import type { Candidate } from './types';

interface Props {
	post: Candidate;
	isChosen: boolean;
	onChange: ( isChosen: boolean ) => void;
}

export function CandidateRow( props: Props ): ReactElement {
	const { post, isChosen, onChange } = props;
	const facts = [ getPostType( post.type )?.singular, post.status ];

	return (
		<li>
			<CheckboxControl
				__nextHasNoMarginBottom
				label={ post.title }
				help={
					post.refusal || (
						<>
							{ facts.filter( Boolean ).join( ' — ' ) }{ ' ' }
							{ post.link && (
								<UrlPath path={ displayUrl( post.link ) } />
							) }
						</>
					)
				}
				checked={ isChosen }
				disabled={ !! post.refusal && ! isChosen }
				onChange={ onChange }
			/>
		</li>
	);
}
