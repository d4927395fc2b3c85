import fs from 'node:fs';
import path from 'node:path';
import { inProject } from '../project';
import { temporaryFolder } from '../temporary-folder';
import { dependencies, inCircles } from './folders';

test( 'the folders of inc/ depend one way', () => {
	const uses = dependencies( inProject( 'inc' ) );

	expect( uses.get( 'routing' ) ).toContain( 'index' );
	expect( inCircles( uses ) ).toEqual( [] );
} );

test.each( [
	[ 'use Acme\\Top;\nTop\\run();', [ 'low.php', 'top.php' ] ],
	[ 'use function Acme\\Top\\run;', [ 'low.php', 'top.php' ] ],
	[ "add_action( 'init', 'Acme\\Top\\run' );", [ 'low.php', 'top.php' ] ],
	[ '// See Acme\\Top\\run().', [] ],
] )( 'a circle is found in code, and not in a comment: %s', ( code, parts ) => {
	const root = temporaryFolder();
	fs.writeFileSync(
		path.join( root, 'top.php' ),
		'<?php\nnamespace Acme\\Top;\nuse Acme\\Low;\nfunction run() { Low\\help(); }'
	);
	fs.writeFileSync(
		path.join( root, 'low.php' ),
		`<?php\nnamespace Acme\\Low;\n${ code }\nfunction help() {}`
	);

	expect( inCircles( dependencies( root ) ) ).toEqual( parts );
} );
