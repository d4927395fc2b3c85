import {
	PluginPostPublishPanel,
	PluginPrePublishPanel,
} from '@wordpress/editor';
import { _n, __, sprintf } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import { isObstructed } from '../check/probe';
import type { Row } from '../check/rows';
import { getStatus } from '../check/status';
import type { Check } from '../check/use-check';
import { Notes } from '../components/notes';
import { Notices } from '../components/notices';
import { StatusText } from '../components/status-text';
import { UrlPath } from '../components/url-path';
import { describeEntry, displayPath } from '../display';
import { getSettings } from '../settings';

interface Props {
	check: Check;
}

const isProblem = ( row: Row ): boolean => getStatus( row ).tone === 'problem';

function Problem( { row }: { row: Row } ): ReactElement {
	const { entry, verdict } = row;
	const status = getStatus( row );

	return (
		<li>
			<UrlPath
				path={
					( verdict && displayPath( verdict ) ) ||
					describeEntry( entry )
				}
			/>
			<StatusText status={ status } />
			<Notes advice={ status.advice } warning={ verdict?.warning } />
		</li>
	);
}

function Problems( { check, rows }: Props & { rows: Row[] } ): ReactElement {
	return (
		<div className="symlinks-list">
			<Notices check={ check } />
			{ rows.length > 0 && (
				<ul className="symlinks-problems">
					{ rows.map( ( row, index ) => (
						<Problem key={ index } row={ row } />
					) ) }
				</ul>
			) }
		</div>
	);
}

function getTitle( problemCount: number ): string {
	return problemCount
		? sprintf(
				/* translators: %d: Number of symlinks. */
				_n(
					'%d symlink will not work',
					'%d symlinks will not work',
					problemCount,
					'symlinks'
				),
				problemCount
		  )
		: __( 'Symlinks', 'symlinks' );
}

// The panels before and after publishing. Each appears only if it has a warning.
export function PublishPanels( { check }: Props ): ReactElement | null {
	if ( ! check.rows.length ) {
		return null;
	}

	const problems = check.rows.filter( isProblem );
	const warned = check.rows.filter(
		( row ) => ! isProblem( row ) && row.verdict?.warning
	);
	// The title counts only the problems, so they come right below it.
	const foreseen = [ ...problems, ...warned ];
	const obstructed = check.rows.filter( ( row ) =>
		isObstructed( row.probe )
	);
	const hasNotice = check.error !== null || ! getSettings().prettyPermalinks;

	return (
		<>
			{ ( foreseen.length > 0 || hasNotice ) && (
				<PluginPrePublishPanel
					className="symlinks-pre-publish"
					title={ getTitle( problems.length ) }
					initialOpen
				>
					<Problems check={ check } rows={ foreseen } />
				</PluginPrePublishPanel>
			) }
			{ obstructed.length > 0 && (
				<PluginPostPublishPanel
					className="symlinks-post-publish"
					title={ __( 'Symlinks', 'symlinks' ) }
					initialOpen
				>
					<Problems check={ check } rows={ obstructed } />
				</PluginPostPublishPanel>
			) }
		</>
	);
}
