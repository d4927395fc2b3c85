import { Button } from '@wordpress/components';
import { useInstanceId } from '@wordpress/compose';
import { __, sprintf } from '@wordpress/i18n';
import { external, linkOff } from '@wordpress/icons';
import type { ReactElement } from 'react';
import { getStatus } from '../check/status';
import { StatusText } from '../components/status-text';
import { UrlPath } from '../components/url-path';
import { displayPath } from '../display';
import type { Link } from './types';

interface Props {
	link: Link;
	isBusy: boolean;
	onRemove: () => void;
}

export function LinkRow( { link, isBusy, onRemove }: Props ): ReactElement {
	const { title, editUrl, refusal, verdict } = link;
	const id = useInstanceId( LinkRow, 'symlinks-linked' );
	const path = displayPath( verdict );
	const status = getStatus( {
		entry: { type: 'parent', redirect: link.redirect || undefined },
		verdict,
		isChecking: false,
		isSaved: true,
	} );

	return (
		<li className="symlinks-linked__row">
			<div className="symlinks-linked__post">
				<span>
					{ editUrl ? <a href={ editUrl }>{ title }</a> : title }
					{ link.status && ` — ${ link.status }` }
				</span>
				<span id={ `${ id }-path` }>
					{ path && <UrlPath path={ path } /> }
				</span>
				<StatusText status={ status } />
				{ link.children && (
					<span className="symlinks-status">
						{ __( 'Includes child pages', 'symlinks' ) }
					</span>
				) }
				{ refusal && (
					<span id={ `${ id }-refusal` } className="symlinks-status">
						{ refusal }
					</span>
				) }
			</div>
			{ status.tone === 'live' && (
				<Button
					size="small"
					icon={ external }
					iconSize={ 18 }
					label={ __( 'Open in a new tab', 'symlinks' ) }
					aria-describedby={ `${ id }-path` }
					href={ verdict.url }
					target="_blank"
				/>
			) }
			<Button
				size="small"
				icon={ linkOff }
				iconSize={ 20 }
				/* translators: %s: Post title. */
				label={ sprintf( __( 'Unlink %s', 'symlinks' ), title ) }
				aria-describedby={ `${ id }-${ refusal ? 'refusal' : 'path' }` }
				disabled={ isBusy || !! refusal }
				accessibleWhenDisabled
				onClick={ onRemove }
			/>
		</li>
	);
}
