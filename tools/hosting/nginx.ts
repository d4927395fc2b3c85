import fs from 'node:fs';
import { findNginx, findPhpFpm } from '../setup/system';
import type { Daemon } from '../site/daemon';
import type { Server } from '../site/server';
import { WEB_USER } from './web-user';

const FASTCGI_PARAMS = {
	SCRIPT_FILENAME: '$document_root$fastcgi_script_name',
	SCRIPT_NAME: '$fastcgi_script_name',
	DOCUMENT_ROOT: '$document_root',
	REQUEST_URI: '$request_uri',
	REQUEST_METHOD: '$request_method',
	QUERY_STRING: '$query_string',
	CONTENT_TYPE: '$content_type',
	CONTENT_LENGTH: '$content_length',
	SERVER_PROTOCOL: '$server_protocol',
	SERVER_SOFTWARE: 'nginx/$nginx_version',
};

// nginx makes each of these when it starts, by default where only root may.
const TEMP_PATHS = [ 'client_body', 'fastcgi', 'proxy', 'scgi', 'uwsgi' ];

function phpFpm( folder: string, socket: string ): Daemon {
	const config = `${ folder }/fpm.conf`;
	const log = `${ folder }/fpm.log`;
	const lines = [
		'[global]',
		`error_log = ${ log }`,
		'[www]',
		`listen = ${ socket }`,
		'pm = static',
		'pm.max_children = 4',
		...( WEB_USER
			? [ `user = ${ WEB_USER }`, `listen.owner = ${ WEB_USER }` ]
			: [] ),
	];
	fs.writeFileSync( config, lines.join( '\n' ) );

	return {
		command: [
			findPhpFpm() ?? 'php-fpm',
			'--nodaemonize',
			'--fpm-config',
			config,
		],
		address: { path: socket },
		log,
	};
}

/** nginx with PHP-FPM, set up as hosts do: a missing script or image is a 404 that WordPress never sees. */
export const nginx: Server = ( { folder, root, port } ) => {
	const config = `${ folder }/nginx.conf`;
	const socket = `${ folder }/fpm.sock`;
	const params = Object.entries( FASTCGI_PARAMS ).map(
		( [ name, value ] ) => `fastcgi_param ${ name } ${ value };`
	);
	const tempPaths = TEMP_PATHS.map(
		( name ) => `${ name }_temp_path "${ folder }/nginx-${ name }";`
	);
	fs.writeFileSync(
		config,
		`${ WEB_USER ? `user ${ WEB_USER };` : '' }
		daemon off;
		pid "${ folder }/nginx.pid";
		events {}
		http {
			access_log off;
			# A reload closes kept connections, perhaps just as a test reuses one.
			keepalive_timeout 0;
			${ tempPaths.join( '\n' ) }
			types {
				text/css css;
				text/javascript js;
			}
			server {
				listen 127.0.0.1:${ port };
				root "${ root }";
				index index.php;

				location / {
					try_files $uri $uri/ /index.php?$args;
				}
				location ~ \\.php$ {
					try_files $uri =404;
					${ params.join( '\n' ) }
					fastcgi_pass "unix:${ socket }";
				}
				location ~* \\.(css|js|png|jpg)$ {
					expires max;
				}
				include "${ folder }/nginx-added-*.conf";
			}
		}`
	);

	return [
		phpFpm( folder, socket ),
		{
			command: [ findNginx() ?? 'nginx', '-e', 'stderr', '-c', config ],
			address: { host: '127.0.0.1', port },
			log: `${ folder }/nginx.log`,
		},
	];
};

/** Adds lines to the `server` block of a running site. They apply a moment later. */
export function addToNginx( folder: string, lines: string ): void {
	fs.appendFileSync( `${ folder }/nginx-added-lines.conf`, lines );
	process.kill(
		Number( fs.readFileSync( `${ folder }/nginx.pid`, 'utf8' ) ),
		'SIGHUP'
	);
}
