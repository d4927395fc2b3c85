import fs from 'node:fs';
import path from 'node:path';
import { filesIn } from '../files-in';

// Strings come first, since a URL in one is no comment.
const COMMENT = /('(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")|\/\*[^]*?\*\/|\/\/.*/g;
const DEFINITION = /^(?:function|const|(?:final )?class) (\w+)/gm;
const IMPORT = /^use (?:function |const )?([\w\\]+?(\w+));/gm;
const NAME = /(?<![\w$>:\\])[A-Za-z_][\w\\]*/g;

/** The full names that a PHP file defines, and all that it could mean by the names in it. */
function namesIn( source: string ): { defined: string[]; used: string[] } {
	const code = source.replace( COMMENT, '$1' );
	const namespace = /^namespace (.+);/m.exec( code )?.[ 1 ];
	const imports = new Map(
		[ ...code.matchAll( IMPORT ) ].map( ( [ , full, last ] ) => [
			last,
			full,
		] )
	);

	return {
		defined: [ ...code.matchAll( DEFINITION ) ].map(
			( [ , name ] ) => `${ namespace }\\${ name }`
		),
		used: ( code.match( NAME ) ?? [] ).flatMap( ( name ) => [
			name,
			name.replace(
				/^\w+/,
				( first ) =>
					imports.get( first ) ?? `${ namespace }\\${ first }`
			),
		] ),
	};
}

/** The parts of a folder of PHP, each a folder or a file directly in it, with the other parts that each uses. */
export function dependencies( root: string ): Map< string, Set< string > > {
	const files = filesIn( root ).map( ( file ) => ( {
		part: file.split( path.sep )[ 0 ],
		...namesIn( fs.readFileSync( path.join( root, file ), 'utf8' ) ),
	} ) );
	const homes = new Map(
		files.flatMap( ( { part, defined } ) =>
			defined.map( ( name ) => [ name, part ] )
		)
	);
	const uses = new Map(
		files.map( ( { part } ) => [ part, new Set< string >() ] )
	);

	for ( const { part, used } of files ) {
		for ( const home of used.map( ( name ) => homes.get( name ) ) ) {
			if ( home && home !== part ) {
				uses.get( part )?.add( home );
			}
		}
	}
	return uses;
}

/** The parts that use themselves by way of others. */
export function inCircles( uses: Map< string, Set< string > > ): string[] {
	return [ ...uses.keys() ].filter( ( part ) => {
		const reached = new Set( uses.get( part ) );
		reached.forEach(
			( other ) =>
				uses.get( other )?.forEach( ( next ) => reached.add( next ) )
		);
		return reached.has( part );
	} );
}
