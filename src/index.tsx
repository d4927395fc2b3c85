import apiFetch from '@wordpress/api-fetch';
import { registerPlugin } from '@wordpress/plugins';
import { sendOnlyChanges } from './sidebar/save-changes';
import { Sidebar } from './sidebar/sidebar';
import { PLUGIN_NAME } from './sidebar/use-open-on-request';
import './editor.scss';

apiFetch.use( sendOnlyChanges );

// Without an icon, core would show its default plug icon beside each panel's
// title.
registerPlugin( PLUGIN_NAME, { render: Sidebar, icon: <></> } );
