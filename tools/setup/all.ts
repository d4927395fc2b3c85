import { main } from '../command';
import { ensureComposerPackages } from './composer';
import { ALL_NEEDS, ensureSystem } from './system';
import { getWordPress } from './wordpress';

// Each check installs what it lacks, so checks can only run side by side once nothing is lacking.
main( async () => {
	await ensureSystem( ...ALL_NEEDS );
	await ensureComposerPackages();
	await getWordPress( 'newest' );
	await getWordPress( 'oldest' );
} );
