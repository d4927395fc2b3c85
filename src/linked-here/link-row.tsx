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
import type { RowProps } from './use-dragging';

interface Props extends RowProps {
	link: Link;
	isBusy: boolean;
	onRemove: () => void;
}

export function LinkRow( props: Props ): ReactElement {
	const { link, isBusy, onRemove, children: handle, ...rowProps } = props;
	const { title, editUrl, refusal, source, verdict } = link;
	const id = useInstanceId( LinkRow, 'symlinks-linked' );
	const path = displayPath( verdict );
	const status = getStatus( {
		entry: { type: 'parent', redirect: link.redirect || undefined },
		verdict,
		isChecking: false,
		isSaved: true,
	} );

	return (
		<li className="symlinks-linked__row" { ...rowProps }>
			{ handle }
			<div className="symlinks-linked__post">
				<span>
					{ editUrl ? (
						<a href={ editUrl } draggable={ false }>
							{ title }
						</a>
					) : (
						title
					) }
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
				{ source && (
					<span className="symlinks-status">
						{ sprintf(
							/* translators: %s: Name of a custom field. */
							__( 'From the field “%s”', 'symlinks' ),
							source
						) }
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
			{ ! source && (
				<Button
					size="small"
					icon={ linkOff }
					iconSize={ 20 }
					/* translators: %s: Post title. */
					label={ sprintf( __( 'Unlink %s', 'symlinks' ), title ) }
					aria-describedby={ `${ id }-${
						refusal ? 'refusal' : 'path'
					}` }
					disabled={ isBusy || !! refusal }
					accessibleWhenDisabled
					onClick={ onRemove }
				/>
			) }
		</li>
	);
}
