import path from 'node:path';
import type { Daemon } from './daemon';
import { iniFlags, type Ini } from './run-php';

/** The daemons that serve `root` on a loopback port, in the order in which they start. Their own files go in `folder`. */
export type Server = ( site: {
	folder: string;
	root: string;
	port: number;
} ) => Daemon[];

/** PHP's built-in web server. */
export function phpServer( workers: number, ini: Ini ): Server {
	return ( { folder, root, port } ) => [
		{
			command: [
				'php',
				...iniFlags( {
					'opcache.enable_cli': 1,
					'opcache.revalidate_freq': 0,
					memory_limit: '256M',
					...ini,
				} ),
				'-S',
				`127.0.0.1:${ port }`,
				'-t',
				root,
				path.join( __dirname, 'php/router.php' ),
			],
			env: {
				PHP_CLI_SERVER_WORKERS:
					workers > 1 ? String( workers ) : undefined,
			},
			address: { host: '127.0.0.1', port },
			log: path.join( folder, 'server.log' ),
		},
	];
}
