import fs from 'node:fs';
import path from 'node:path';
import { PROJECT } from '../project';
import { setting, type Settings } from '../settings';
import { ensureSystem } from '../setup/system';
import { getWordPress, wordpressVersion } from '../setup/wordpress';
import { removeTemporaryFolder, temporaryFolder } from '../temporary-folder';
import { freePort, startDaemon } from './daemon';
import { addSqliteDriver, startMariaDb } from './database';
import {
	addMuPlugin,
	copyCore,
	copyMuPlugin,
	writeConfig,
	type Constants,
} from './files';
import {
	activatePlugin,
	installNetwork,
	installWordPress,
	type Php,
} from './install';
import { runPhp, type Ini } from './run-php';
import { phpServer, type Server } from './server';

/** The first four default to the SYMLINKS_* environment settings. */
export interface SiteOptions {
	wordpress?: Settings[ 'SYMLINKS_WP' ];
	database?: Settings[ 'SYMLINKS_DB' ];
	/** A subdirectory network, with the plugin active on all of it. */
	multisite?: boolean;
	/** False sets `symlinks/max_stored_rules` to 0. */
	storedRules?: boolean;
	/** The plugin's folder, or null for a site without it. Default: this checkout. */
	plugin?: string | null;
	/** PHP files to copy into mu-plugins. */
	muPlugins?: string[];
	/** How many requests it answers at once. */
	workers?: number;
	/** Used when it is free. */
	port?: number;
	/** For wp-config.php, over the defaults. */
	constants?: Constants;
	/** For the web server, over the defaults. */
	ini?: Ini;
	/** In place of PHP's own, which is the one that `workers` and `ini` are for. */
	server?: Server;
}

export interface Site {
	/** Without a trailing slash. */
	url: string;
	/** The site's own copy of WordPress, without a trailing slash. */
	root: string;
	/** WordPress's version. */
	version: string;
	php: Php;
	/** Ends its servers and deletes its files. The end of this process does the same. */
	stop: () => Promise< void >;
}

/** Installs a throwaway WordPress with the plugin active, and serves it on loopback. */
export async function startSite( {
	wordpress = setting( 'SYMLINKS_WP' ),
	database = setting( 'SYMLINKS_DB' ),
	multisite = setting( 'SYMLINKS_MULTISITE' ) === '1',
	storedRules = setting( 'SYMLINKS_STORED_RULES' ) === '1',
	plugin = PROJECT,
	muPlugins = [],
	workers = 4,
	ini = {},
	server = phpServer( workers, ini ),
	...options
}: SiteOptions = {} ): Promise< Site > {
	await ensureSystem( 'php', database );
	const core = await getWordPress( wordpress );

	const folder = temporaryFolder();
	const root = path.join( folder, 'www' );
	const php: Php = ( code, phpOptions ) => runPhp( root, code, phpOptions );
	const daemons: Array< () => Promise< void > > = [];
	const stop = async () => {
		await Promise.all( daemons.map( ( stopDaemon ) => stopDaemon() ) );
		removeTemporaryFolder( folder );
	};

	try {
		copyCore( core, root );

		const constants = { ...options.constants };
		if ( database === 'sqlite' ) {
			addSqliteDriver( root );
		} else {
			const mariadb = await startMariaDb( folder );
			daemons.push( mariadb.stop );
			Object.assign( constants, mariadb.constants );
		}

		const port = await freePort( options.port );
		const host = `127.0.0.1:${ port }`;
		const url = `http://${ host }`;
		for ( const daemon of server( { folder, root, port } ) ) {
			daemons.push( await startDaemon( daemon ) );
		}

		writeConfig( root, url, constants );
		await installWordPress( php, url );
		if ( multisite ) {
			await installNetwork( php, host );
			writeConfig( root, url, {
				...constants,
				MULTISITE: true,
				SUBDOMAIN_INSTALL: false,
				DOMAIN_CURRENT_SITE: host,
				PATH_CURRENT_SITE: '/',
				SITE_ID_CURRENT_SITE: 1,
				BLOG_ID_CURRENT_SITE: 1,
			} );
		}

		muPlugins.forEach( ( file ) => copyMuPlugin( root, file ) );
		if ( ! storedRules ) {
			addMuPlugin(
				root,
				"add_filter( 'symlinks/max_stored_rules', '__return_zero' );"
			);
		}
		if ( plugin ) {
			fs.symlinkSync(
				path.resolve( plugin ),
				path.join( root, 'wp-content/plugins/symlinks' )
			);
			await activatePlugin( php );
		}
		await php( 'flush_rewrite_rules( false );' );

		return { url, root, version: wordpressVersion( core ), php, stop };
	} catch ( error ) {
		await stop();
		throw error;
	}
}
