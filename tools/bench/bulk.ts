import { parseArgs } from 'node:util';
import { main } from '../command';
import { ensureComposerPackages } from '../setup/composer';
import { exportRows, importRows, plainLoop } from './csv';
import { overview } from './overview';
import { rebuild, seed, startBenchSite } from './seed';

main( async ( args ) => {
	const { values } = parseArgs( {
		args,
		options: {
			size: { type: 'string', default: '100000' },
			only: { type: 'string' },
		},
	} );
	const size = Number( values.size );
	if ( ! ( size >= 1000 ) || size % 1000 ) {
		throw new Error( '--size must be a multiple of 1000.' );
	}
	if (
		! [ undefined, 'overview', 'import', 'csv' ].includes( values.only )
	) {
		throw new Error( '--only must be overview, import or csv.' );
	}

	await ensureComposerPackages();
	const site = await startBenchSite();
	try {
		await seed( site, size );

		if ( ! values.only || values.only === 'overview' ) {
			await rebuild( site, size );
			for ( const role of [ 'administrator', 'editor' ] ) {
				console.log( `Overview ÷ Posts screen, as ${ role }` );
				console.table( await overview( site, role, size ) );
			}
		}

		if ( values.only !== 'overview' ) {
			const costs: Record< string, unknown > = {};
			const floor = await plainLoop( site, size );
			const imported = await importRows( site, size, size );
			costs[ `update_post_meta() ${ size }, plugin off` ] = floor;
			costs[ `import ${ size }, a post each` ] = imported;

			if ( values.only !== 'import' ) {
				costs[ `export ${ size }` ] = await exportRows( site, size );
				costs[ `import ${ size }, over ${ size / 100 } posts` ] =
					await importRows( site, size, size / 100 );
			}
			console.table( costs );
			console.log(
				`Import ÷ plain loop: ${ (
					imported.seconds / floor.seconds
				).toFixed( 2 ) }`
			);
		}
	} finally {
		await site.stop();
	}
} );
