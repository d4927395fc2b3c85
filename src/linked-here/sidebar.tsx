import { useSelect } from '@wordpress/data';
import {
	PluginDocumentSettingPanel,
	PluginPostStatusInfo,
	store as editorStore,
} from '@wordpress/editor';
import { __, sprintf } from '@wordpress/i18n';
import { registerPlugin } from '@wordpress/plugins';
import type { ReactElement } from 'react';
import { getParentTypes } from '../components/parent-types';
import { getPostType } from '../settings';
import { LinkedHere } from './linked-here';
import { useLinks } from './use-links';
import { useUnpublishNotice } from './use-unpublish-notice';
import { formatCount, standingWarning } from './warnings';

interface Parent {
	id: number;
	type: string;
	/** Changes with whatever the URLs under the post depend on. */
	revision: string;
}

function Panel( { id, type, revision }: Parent ): ReactElement | null {
	const links = useLinks( id, revision );
	const { total = 0, live = 0 } = links.list ?? {};
	const isOffered = getParentTypes().some( ( { name } ) => name === type );

	useUnpublishNotice( live );

	if ( ! isOffered && ! total && ! live && ! links.outcome ) {
		return null;
	}

	return (
		<>
			{ /* Core's trash dialog takes no additions. This is the place above its button. */ }
			{ live > 0 && (
				<PluginPostStatusInfo className="symlinks-stop-warning">
					{ standingWarning( live ) }
				</PluginPostStatusInfo>
			) }
			<PluginDocumentSettingPanel
				name="panel"
				className="symlinks-linked-panel"
				title={
					total
						? sprintf(
								/* translators: %s: Number of symlinks. */
								__( 'Linked here (%s)', 'symlinks' ),
								formatCount( total )
						  )
						: __( 'Linked here', 'symlinks' )
				}
			>
				<LinkedHere links={ links } />
			</PluginDocumentSettingPanel>
		</>
	);
}

// Follows the editor when it switches in place. Nothing can be linked under a post until it is saved.
function Sidebar(): ReactElement | null {
	const parent = useSelect( ( select ): Parent => {
		const saved = select( editorStore ).getCurrentPostAttribute;

		return {
			id:
				saved( 'status' ) === 'auto-draft'
					? 0
					: Number( saved( 'id' ) ),
			type: saved( 'type' ),
			revision: `${ saved( 'status' ) } ${ saved( 'link' ) }`,
		};
	}, [] );

	return parent.id && getPostType( parent.type )?.hasSymlinks ? (
		<Panel key={ parent.id } { ...parent } />
	) : null;
}

// An empty icon, or core would put its plug beside the panel's title.
registerPlugin( 'symlinks-linked-here', { render: Sidebar, icon: <></> } );
