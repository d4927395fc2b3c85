import { link } from '@wordpress/icons';
import { Path, SVG } from '@wordpress/primitives';
import type { ReactElement } from 'react';
import type { EntryType } from '../types';

// A box, and a branch from it to where the child is drawn.
const BRANCH =
	'M6 4h5a2 2 0 0 1 2 2v2a2 2 0 0 1-2 2H8.5v5.5a.75.75 0 0 0 .75.75H12v1.5H9.25A2.25 2.25 0 0 1 7 15.5V10H6a2 2 0 0 1-2-2V6a2 2 0 0 1 2-2Zm0 1.5a.5.5 0 0 0-.5.5v2a.5.5 0 0 0 .5.5h5a.5.5 0 0 0 .5-.5V6a.5.5 0 0 0-.5-.5H6Z';
const BOX =
	'M15 14h3a2 2 0 0 1 2 2v2a2 2 0 0 1-2 2h-3a2 2 0 0 1-2-2v-2a2 2 0 0 1 2-2Z';
const PENCIL = 'm18.75 12 2.25 2.25-5 5-3 .75.75-3 5-5Z';

const underParent = ( child: string ): ReactElement => (
	<SVG xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24">
		<Path d={ BRANCH } fillRule="evenodd" />
		<Path d={ child } />
	</SVG>
);

export const entryTypeIcons: Record< EntryType, ReactElement > = {
	slug: link,
	parent: underParent( BOX ),
	'parent-slug': underParent( PENCIL ),
};
