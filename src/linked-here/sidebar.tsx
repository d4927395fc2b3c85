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
	/** Changes with the post's status and permalink, on which the URLs under it depend. */
	revision: string;
}

function Panel( { id, type, revision }: Parent ): ReactElement | null {
	const links = useLinks( id, revision );
	const { total = 0, urls } = links.list ?? {};
	const warning = urls && standingWarning( urls );
	const isOffered = getParentTypes().some( ( { name } ) => name === type );

	useUnpublishNotice( urls?.under ?? 0 );

	if ( ! isOffered && ! total && ! warning && ! links.outcome ) {
		return null;
	}

	return (
		<>
			{ /* Plugins cannot add to core's trash dialog, so the warning stands above the button that opens it. */ }
			{ warning && (
				<PluginPostStatusInfo className="symlinks-stop-warning">
					{ warning }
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

// The editor can switch to another post without loading a page. Nothing can be linked under a post until it is saved.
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

// Without an empty icon, core shows its plugin icon beside the panel's title.
registerPlugin( 'symlinks-linked-here', { render: Sidebar, icon: <></> } );
