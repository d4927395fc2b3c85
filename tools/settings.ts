const CHOICES = {
	SYMLINKS_WP: [ 'newest', 'oldest' ],
	SYMLINKS_DB: [ 'sqlite', 'mariadb' ],
	SYMLINKS_MULTISITE: [ '0', '1' ],
	SYMLINKS_STORED_RULES: [ '1', '0' ],
} as const;

export type Settings = {
	-readonly [ Name in keyof typeof CHOICES ]: ( typeof CHOICES )[ Name ][ number ];
};

/** Reads an environment setting. The first choice is the default, and a typo is an error. */
export function setting< Name extends keyof Settings >(
	name: Name
): Settings[ Name ] {
	const choices: readonly string[] = CHOICES[ name ];
	const value = process.env[ name ] || choices[ 0 ];
	if ( ! choices.includes( value ) ) {
		throw new Error(
			`${ name } must be ${ choices.join( ' or ' ) }, not "${ value }".`
		);
	}
	return value as Settings[ Name ];
}
