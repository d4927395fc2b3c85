import { PluginPrePublishPanel } from '@wordpress/editor';
import { _n, __, sprintf } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import { getStatus, isProblem } from '../check/status';
import type { Check } from '../check/use-check';
import { Notices } from '../components/notices';
import { StatusText } from '../components/status-text';
import { UrlPath } from '../components/url-path';
import { describeEntry, displayPath } from '../display';
import { getSettings } from '../settings';

// Appears only when there is something to warn of.
export function PrePublishPanel( {
	check,
}: {
	check: Check;
} ): ReactElement | null {
	const problems = check.rows.filter( ( row ) => isProblem( row.verdict ) );
	const hasNotice = check.error !== null || ! getSettings().prettyPermalinks;

	if ( ! check.rows.length || ( ! problems.length && ! hasNotice ) ) {
		return null;
	}

	const title = problems.length
		? sprintf(
				/* translators: %d: Number of symlinks. */
				_n(
					'%d symlink will not work',
					'%d symlinks will not work',
					problems.length,
					'symlinks'
				),
				problems.length
		  )
		: __( 'Symlinks', 'symlinks' );

	return (
		<PluginPrePublishPanel
			className="symlinks-pre-publish"
			title={ title }
			initialOpen
		>
			<div className="symlinks-list">
				<Notices check={ check } />
				{ problems.length > 0 && (
					<ul className="symlinks-problems">
						{ problems.map( ( row, index ) => (
							<li key={ index }>
								<UrlPath
									path={
										( row.verdict &&
											displayPath( row.verdict ) ) ||
										describeEntry( row.entry )
									}
								/>
								<StatusText status={ getStatus( row ) } />
							</li>
						) ) }
					</ul>
				) }
			</div>
		</PluginPrePublishPanel>
	);
}
