import path from 'node:path';

export const PROJECT = path.resolve( __dirname, '..' );

/** An absolute path inside the checkout. */
export function inProject( ...segments: string[] ): string {
	return path.join( PROJECT, ...segments );
}
