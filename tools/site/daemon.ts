import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

// The server leads its own process group, which a watcher kills when the pipe from this
// process closes. So neither it nor its workers outlive us, however we end.
const WATCHED =
	'exec 3<&0; { read -r _ <&3; kill -s KILL 0; } & exec "$@" </dev/null';

export interface Daemon {
	command: string[];
	/** Where it will listen. */
	address: net.NetConnectOpts;
	log: string;
	env?: NodeJS.ProcessEnv;
}

/** Starts a server, waits until it listens, and returns the function that stops it. */
export async function startDaemon( {
	command,
	address,
	log,
	env,
}: Daemon ): Promise< () => Promise< void > > {
	const output = fs.openSync( log, 'a' );
	const child = spawn( 'sh', [ '-c', WATCHED, 'sh', ...command ], {
		detached: true,
		stdio: [ 'pipe', output, output ],
		env: { ...process.env, ...env },
	} );
	fs.closeSync( output );
	const ended = once( child, 'exit' );
	const stop = async () => {
		child.stdin?.destroy();
		await ended;
	};

	const deadline = Date.now() + 60_000;
	while ( ! ( await isListening( address ) ) ) {
		if (
			child.exitCode !== null ||
			child.signalCode ||
			Date.now() > deadline
		) {
			await stop();
			throw new Error(
				`${ command[ 0 ] } did not start.\n${ fs.readFileSync(
					log,
					'utf8'
				) }`
			);
		}
		await sleep( 50 );
	}
	return stop;
}

async function isListening( address: net.NetConnectOpts ): Promise< boolean > {
	const socket = net.connect( address );
	return once( socket, 'connect' )
		.then(
			() => true,
			() => false
		)
		.finally( () => socket.destroy() );
}

/** A loopback port that nothing listens on: the preferred one where possible. */
export async function freePort( preferred: number = 0 ): Promise< number > {
	const server = net.createServer().listen( preferred, '127.0.0.1' );
	try {
		await once( server, 'listening' );
		return ( server.address() as net.AddressInfo ).port;
	} catch ( error ) {
		if ( ! preferred ) {
			throw error;
		}
		return await freePort();
	} finally {
		server.close();
	}
}
