import { parseArgs } from 'node:util';
import { main } from '../command';
import { ensureComposerPackages } from '../setup/composer';
import { exportRows, importRows } from './csv';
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
	if ( ! [ undefined, 'overview', 'csv' ].includes( values.only ) ) {
		throw new Error( '--only must be overview or csv.' );
	}

	await ensureComposerPackages();
	const site = await startBenchSite();
	try {
		await seed( site, size );

		if ( values.only !== 'csv' ) {
			await rebuild( site, size );
			for ( const role of [ 'administrator', 'editor' ] ) {
				console.log( `Overview ÷ Posts screen, as ${ role }` );
				console.table( await overview( site, role, size ) );
			}
		}

		if ( values.only !== 'overview' ) {
			const costs: Record< string, unknown > = {};
			for ( const rows of [ size / 10, size ] ) {
				costs[ `import ${ rows }, a post each` ] = await importRows(
					site,
					rows,
					rows
				);
				costs[ `export ${ rows }` ] = await exportRows( site, rows );
				costs[ `import ${ rows }, over ${ size / 100 } posts` ] =
					await importRows( site, rows, size / 100 );
			}
			console.table( costs );
		}
	} finally {
		await site.stop();
	}
} );
