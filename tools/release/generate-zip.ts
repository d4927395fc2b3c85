import path from 'node:path';
import { main } from '../command';
import { PROJECT } from '../project';
import { writeZip } from './package';

main( async ( [ version ] ) => {
	console.log(
		`Wrote ${ path.relative( PROJECT, await writeZip( version ) ) }`
	);
} );
