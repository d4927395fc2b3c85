import fs from 'node:fs';
import { findProgram } from '../command';
import { APACHE_MODULES, findModPhp } from '../setup/system';
import type { Server } from '../site/server';
import { WEB_USER } from './web-user';

const MODULES = [ 'mpm_prefork', 'authz_core', 'dir', 'mime', 'rewrite' ];

/** Apache with mod_php. Pretty URLs work only once WordPress has written `.htaccess`. */
export const apache: Server = ( { folder, root, port } ) => {
	const config = `${ folder }/apache.conf`;
	const log = `${ folder }/apache.log`;
	const modules = MODULES.map(
		( name ) =>
			`LoadModule ${ name }_module ${ APACHE_MODULES }/mod_${ name }.so`
	);
	fs.writeFileSync(
		config,
		`${ modules.join( '\n' ) }
		LoadModule php_module ${ findModPhp() }
		${ WEB_USER ? `User ${ WEB_USER }\nGroup ${ WEB_USER }` : '' }

		ServerName 127.0.0.1
		Listen 127.0.0.1:${ port }
		DefaultRuntimeDir "${ folder }"
		Mutex "file:${ folder }"
		PidFile "${ folder }/apache.pid"
		ErrorLog "${ log }"
		TypesConfig /etc/mime.types

		DocumentRoot "${ root }"
		DirectoryIndex index.php
		<Directory "${ root }">
			AllowOverride All
		</Directory>
		<FilesMatch "\\.php$">
			SetHandler application/x-httpd-php
		</FilesMatch>
		`
	);

	return [
		{
			command: [
				findProgram( 'apache2' ) ?? 'apache2',
				'-f',
				config,
				'-DFOREGROUND',
			],
			address: { host: '127.0.0.1', port },
			log,
		},
	];
};
