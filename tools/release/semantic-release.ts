import type { Options, Result } from 'semantic-release';

export const BRANCH = 'main';

interface Run {
	/** The clone to release from. */
	cwd: string;
	env: NodeJS.ProcessEnv;
	dryRun: boolean;
	/** Called before the tag is made, and never in a dry run. */
	prepare?: ( release: {
		version: string;
		notes: string;
	} ) => Promise< void >;
	/** Takes its output, in place of the terminal. */
	log?: NodeJS.WritableStream;
}

/** Works out the next version and its notes from the commits since the last tag, and tags it on `origin`. */
export async function semanticRelease( {
	cwd,
	env,
	dryRun,
	prepare,
	log,
}: Run ): Promise< Result > {
	const { default: release } = await import( 'semantic-release' );
	const plugins = [
		'@semantic-release/commit-analyzer',
		// Links are made from the remote's address, which may be a folder.
		[
			'@semantic-release/release-notes-generator',
			{ linkCompare: false, linkReferences: false },
		],
		{
			prepare: (
				_: unknown,
				context: { nextRelease: { version: string; notes: string } }
			) => prepare?.( context.nextRelease ),
		},
	];
	// Its types know neither inline plugins nor streams other than a terminal's.
	return release(
		{
			branches: [ BRANCH ],
			ci: false,
			dryRun,
			plugins: plugins as Options[ 'plugins' ],
		},
		{
			cwd,
			env,
			stdout: log as NodeJS.WriteStream,
			stderr: log as NodeJS.WriteStream,
		}
	);
}
