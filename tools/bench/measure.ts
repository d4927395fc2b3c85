import { once } from 'node:events';
import http from 'node:http';
import type { Site } from '../site';

export interface Target {
	/** Several take turns. */
	paths: string[];
	/** With the plugin, without it, or with the plain approach instead. */
	setup: 'on' | 'off' | 'plain';
	theme: string;
	/** Text that the answer must have, so that a fast wrong page cannot count. */
	expect: string;
	/** Default 200. */
	status?: number;
}

/** Times are in milliseconds. */
export interface Cost {
	/** Until the last byte of the page. */
	time: number;
	/** Until the connection closes, which PHP's own server does only after the work that follows a response. */
	closeTime: number;
	queries: number;
	bytes: number;
	saveTime: number;
	/** The queries of each step of a write. */
	steps: number[];
}

export type Measure = Exclude< keyof Cost, 'steps' >;

const WARM_UP_ROUNDS = 3;
const ROUNDS_IN_A_STRETCH = 5;

/** What the probe says of a request. It throws unless the plugin ran in full, or not at all, as the set-up has it. */
export function readFacts(
	json: string,
	setup: Target[ 'setup' ]
): Omit< Cost, 'time' | 'closeTime' > {
	const { isPartial, ...facts } = JSON.parse( json ) as Cost & {
		isPartial: boolean | null;
	};
	if ( isPartial ) {
		throw new Error(
			'A request did not load the whole site, so the plugin put work off.'
		);
	}
	if ( ( isPartial === null ) === ( setup === 'on' ) ) {
		throw new Error(
			`The plugin's state does not fit the set-up "${ setup }".`
		);
	}
	return facts;
}

/** One request, on a new connection. */
export async function request(
	site: Site,
	target: Target,
	round: number
): Promise< Cost > {
	const path = target.paths[ round % target.paths.length ];
	const start = performance.now();
	const [ response ] = ( await once(
		http.get( site.url + path, {
			agent: false,
			headers: {
				'X-Bench-Setup': target.setup,
				'X-Bench-Theme': target.theme,
			},
		} ),
		'response'
	) ) as [ http.IncomingMessage ];
	let body = '';
	let time = NaN;
	for await ( const chunk of response.setEncoding( 'utf8' ) ) {
		time = performance.now() - start;
		body += chunk;
	}
	const closeTime = performance.now() - start;

	const facts = /<!--bench (.+)-->/.exec( body )?.[ 1 ];
	if (
		response.statusCode !== ( target.status ?? 200 ) ||
		! facts ||
		! body.includes( target.expect )
	) {
		throw new Error(
			`${ path } (${ target.setup }) answered ${ response.statusCode } without "${ target.expect }".`
		);
	}
	return { ...readFacts( facts, target.setup ), time, closeTime };
}

/** Requests targets in turns, in a new order each round, and gives each one's costs by round. */
export async function interleave< Name extends string >(
	site: Site,
	targets: Record< Name, Target >,
	rounds: number
): Promise< Record< Name, Cost[] > > {
	const runs = Object.entries< Target >( targets ).map(
		( [ name, target ] ) => ( { name, target, costs: [] as Cost[] } )
	);

	for ( let round = 0; round < WARM_UP_ROUNDS + rounds; round++ ) {
		const shuffled = runs
			.map( ( run ) => ( { run, place: Math.random() } ) )
			.sort( ( a, b ) => a.place - b.place );
		for ( const { run } of shuffled ) {
			run.costs.push( await request( site, run.target, round ) );
		}
	}

	return Object.fromEntries(
		runs.map( ( { name, costs } ) => [
			name,
			costs.slice( WARM_UP_ROUNDS ),
		] )
	) as Record< Name, Cost[] >;
}

export function median( values: number[] ): number {
	const sorted = [ ...values ].sort( ( a, b ) => a - b );
	return sorted[ Math.floor( sorted.length / 2 ) ] ?? NaN;
}

export function typical( costs: Cost[], key: Measure ): number {
	return median( costs.map( ( cost ) => cost[ key ] ) );
}

/**
 * The ratio of medians in each short stretch of rounds, and the median of those. A machine's speed drifts by
 * more than the plugin costs, and the median of a whole run would fall anywhere between its slow and fast spells.
 */
export function ratio(
	costs: Cost[],
	floors: Cost[],
	key: 'time' | 'saveTime' = 'time'
): number {
	const ratios: number[] = [];
	for ( let at = 0; at < costs.length; at += ROUNDS_IN_A_STRETCH ) {
		const stretch = ( all: Cost[] ) =>
			all.slice( at, at + ROUNDS_IN_A_STRETCH );
		ratios.push(
			typical( stretch( costs ), key ) /
				typical( stretch( floors ), 'time' )
		);
	}
	return median( ratios );
}
