import { once } from 'node:events';
import http from 'node:http';
import { text } from 'node:stream/consumers';
import type { Site } from '../site';

export interface Target {
	path: string;
	/** With the plugin, without it, or with the plain approach instead. */
	setup: 'on' | 'off' | 'plain';
	theme: string;
	/** Text that the answer must have, so that a fast wrong page cannot count. */
	expect: string;
}

export interface Cost {
	time: number;
	queries: number;
	bytes: number;
	saveTime: number;
}

/** One request, on a new connection. Times are in milliseconds. */
export async function request( site: Site, target: Target ): Promise< Cost > {
	const start = performance.now();
	const [ response ] = ( await once(
		http.get( site.url + target.path, {
			agent: false,
			headers: {
				'X-Bench-Setup': target.setup,
				'X-Bench-Theme': target.theme,
			},
		} ),
		'response'
	) ) as [ http.IncomingMessage ];
	const body = await text( response );
	const time = performance.now() - start;

	const facts = /<!--bench (.+)-->/.exec( body )?.[ 1 ];
	if (
		response.statusCode !== 200 ||
		! facts ||
		! body.includes( target.expect )
	) {
		throw new Error(
			`${ target.path } (${ target.setup }) answered ${ response.statusCode } without "${ target.expect }".`
		);
	}
	return { ...JSON.parse( facts ), time };
}

export function median( values: number[] ): number {
	const sorted = [ ...values ].sort( ( a, b ) => a - b );
	return sorted[ Math.floor( sorted.length / 2 ) ] ?? NaN;
}

/** The median costs of targets that are requested in turns, in a new order each round, after a warm-up. */
export async function interleave< Name extends string >(
	site: Site,
	targets: Record< Name, Target >,
	rounds: number
): Promise< Record< Name, Cost > > {
	const runs = Object.entries< Target >( targets ).map(
		( [ name, target ] ) => ( { name, target, costs: [] as Cost[] } )
	);

	for ( let round = -3; round < rounds; round++ ) {
		const shuffled = runs
			.map( ( run ) => ( { run, place: Math.random() } ) )
			.sort( ( a, b ) => a.place - b.place );
		for ( const { run } of shuffled ) {
			const cost = await request( site, run.target );
			if ( round >= 0 ) {
				run.costs.push( cost );
			}
		}
	}

	const middle = ( costs: Cost[], key: keyof Cost ) =>
		median( costs.map( ( cost ) => cost[ key ] ) );
	return Object.fromEntries(
		runs.map( ( { name, costs } ) => [
			name,
			{
				time: middle( costs, 'time' ),
				queries: middle( costs, 'queries' ),
				bytes: middle( costs, 'bytes' ),
				saveTime: middle( costs, 'saveTime' ),
			},
		] )
	) as Record< Name, Cost >;
}
