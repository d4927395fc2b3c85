import { ratio } from './measure';

const costs = ( times ) => times.map( ( time ) => ( { time } ) );

test( 'a ratio holds while the machine changes speed', () => {
	const floors = [ ...Array( 12 ).fill( 20 ), ...Array( 13 ).fill( 30 ) ];
	// The slow spell began between the two requests of the middle round.
	const others = [ ...Array( 13 ).fill( 22 ), ...Array( 12 ).fill( 33 ) ];

	expect( ratio( costs( others ), costs( floors ) ) ).toBeCloseTo( 1.1 );
} );
