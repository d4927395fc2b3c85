import apiFetch from '@wordpress/api-fetch';
import { store as coreStore } from '@wordpress/core-data';
import { subscribe } from '@wordpress/data';
import { addAction } from '@wordpress/hooks';
import { registerPlugin } from '@wordpress/plugins';
import { reloadPosts } from './sidebar/reload-posts';
import { rememberEditedPosts, sendOnlyChanges } from './sidebar/save-changes';
import { Sidebar } from './sidebar/sidebar';
import { PLUGIN_NAME } from './sidebar/use-open-on-request';
import './editor.scss';

apiFetch.use( sendOnlyChanges );
subscribe( rememberEditedPosts, coreStore );

// Linked here fires this when it has changed other posts' symlinks.
addAction( 'symlinks.postsChanged', PLUGIN_NAME, reloadPosts );

// Without an icon, core would show its default plug icon beside each panel's
// title.
registerPlugin( PLUGIN_NAME, { render: Sidebar, icon: <></> } );
