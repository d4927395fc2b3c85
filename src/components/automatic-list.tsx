import { useInstanceId } from '@wordpress/compose';
import { __ } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import { getStatus } from '../check/status';
import { displayPath } from '../display';
import type { AutomaticUrl } from '../types';
import { RowActions } from './row-actions';
import { StatusText } from './status-text';
import { UrlPath } from './url-path';

interface Props {
	urls: AutomaticUrl[];
	isFile: boolean;
}

function AutomaticRow( props: {
	verdict: AutomaticUrl;
	isFile: boolean;
} ): ReactElement {
	const { verdict } = props;
	const nameId = useInstanceId( AutomaticRow, 'symlinks-automatic' );
	const path = displayPath( verdict );
	const status = getStatus( {
		...props,
		entry: { type: 'parent' },
		isChecking: false,
		isSaved: true,
	} );

	return (
		<li className="symlinks-row">
			<div id={ nameId }>
				{ path ? (
					<UrlPath path={ path } />
				) : (
					__( 'No URL yet', 'symlinks' )
				) }
			</div>
			<div className="symlinks-row__footer">
				<StatusText status={ status } />
				<RowActions
					url={ verdict.url }
					tone={ status.tone }
					nameId={ nameId }
				/>
			</div>
			<div className="symlinks-notes">{ verdict.origin }</div>
		</li>
	);
}

// The URLs that the saved post has under its terms and from its fields.
export function AutomaticList( { urls, isFile }: Props ): ReactElement {
	const headingId = useInstanceId( AutomaticList, 'symlinks-automatic-list' );

	return (
		<div className="symlinks-automatic">
			<h3 id={ headingId }>{ __( 'Automatic URLs', 'symlinks' ) }</h3>
			<ul className="symlinks-rows" aria-labelledby={ headingId }>
				{ urls.map( ( url, index ) => (
					<AutomaticRow
						key={ index }
						verdict={ url }
						isFile={ isFile }
					/>
				) ) }
			</ul>
			<p className="symlinks-hint">
				{ __(
					'These follow the saved terms and fields, and cannot be edited here.',
					'symlinks'
				) }
			</p>
		</div>
	);
}
