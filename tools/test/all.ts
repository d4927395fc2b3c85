import { main, run } from '../command';
import { ensureComposerPackages } from '../setup/composer';
import { ensureSystem } from '../setup/system';

// The quickest come first.
const CHECKS = [
	'lint:css',
	'lint:js',
	'lint:types',
	'lint:php',
	'lint:phpstan',
	'test:js',
	'test:php',
	'test:e2e',
];

main( async () => {
	await ensureSystem( 'php', 'sqlite', 'chromium' );
	await ensureComposerPackages();

	const failed: string[] = [];
	for ( const check of CHECKS ) {
		console.log( `\n> npm run ${ check }` );
		await run( 'npm', [ 'run', '--silent', check ] ).catch( () =>
			failed.push( check )
		);
	}
	if ( failed.length ) {
		throw new Error( `\nFailed: ${ failed.join( ', ' ) }` );
	}
	console.log( `\nAll ${ CHECKS.length } checks passed.` );
} );
