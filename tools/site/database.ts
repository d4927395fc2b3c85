import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { capture, findProgram } from '../command';
import { inProject } from '../project';
import { extractZip } from '../zip';
import { startDaemon } from './daemon';
import type { Constants } from './files';

/** Adds WordPress's SQLite driver, which the Playground package carries, to a site's files. */
export function addSqliteDriver( root: string ): void {
	const content = path.join( root, 'wp-content' );
	const driver = path.join( content, 'plugin-sqlite-database-integration' );
	extractZip(
		fs.readFileSync(
			inProject(
				'node_modules/@wp-playground/cli/sqlite-database-integration.zip'
			)
		),
		content
	);
	fs.writeFileSync(
		path.join( content, 'db.php' ),
		fs
			.readFileSync( path.join( driver, 'db.copy' ), 'utf8' )
			.replace(
				"'{SQLITE_IMPLEMENTATION_FOLDER_PATH}'",
				`__DIR__ . '/${ path.basename( driver ) }'`
			)
			.replaceAll(
				'{SQLITE_PLUGIN}',
				'sqlite-database-integration/load.php'
			)
	);
}

/** Starts a MariaDB of its own in a folder, on a socket and with no port. */
export async function startMariaDb(
	folder: string
): Promise< { constants: Constants; stop: () => Promise< void > } > {
	const socket = path.join( folder, 'mariadb.sock' );
	const shared = [
		'--no-defaults',
		`--datadir=${ path.join( folder, 'mariadb' ) }`,
		// A server that starts deletes the temporary tables in this folder, whoever made them.
		`--tmpdir=${ folder }`,
		`--user=${ os.userInfo().username }`,
		// The data is thrown away, so waiting for the disk would buy nothing.
		'--innodb-flush-log-at-trx-commit=0',
		'--debug-no-sync',
	];
	await capture( 'mariadb-install-db', [
		...shared,
		'--auth-root-authentication-method=normal',
		'--skip-test-db',
	] );

	const setup = path.join( folder, 'mariadb.sql' );
	fs.writeFileSync( setup, 'CREATE DATABASE wordpress;\n' );
	const stop = await startDaemon( {
		command: [
			findProgram( 'mariadbd' ) ?? 'mariadbd',
			...shared,
			`--socket=${ socket }`,
			`--init-file=${ setup }`,
			'--skip-networking',
			'--innodb-buffer-pool-size=1G',
		],
		address: { path: socket },
		log: path.join( folder, 'mariadb.log' ),
	} );
	return { constants: { DB_HOST: `localhost:${ socket }` }, stop };
}
