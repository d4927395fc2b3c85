import { main, run } from '../command';
import { ensureComposerPackages } from '../setup/composer';

// Runs a program from vendor/bin, which is installed first when it is missing.
main( async ( [ program, ...args ] ) => {
	await ensureComposerPackages();
	await run( `vendor/bin/${ program }`, args );
} );
