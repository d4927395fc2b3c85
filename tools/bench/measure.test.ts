import { readFacts, ratio } from './measure';

const costs = ( times ) => times.map( ( time ) => ( { time } ) );

test( 'a ratio holds while the machine changes speed', () => {
	const floors = [ ...Array( 12 ).fill( 20 ), ...Array( 13 ).fill( 30 ) ];
	// The slow spell began between the two requests of the middle round.
	const others = [ ...Array( 13 ).fill( 22 ), ...Array( 12 ).fill( 33 ) ];

	expect( ratio( costs( others ), costs( floors ) ) ).toBeCloseTo( 1.1 );
} );

test( 'a request counts only if the plugin ran in full, or not at all without it', () => {
	const read = ( isPartial, setup ) => () =>
		readFacts( JSON.stringify( { queries: 7, isPartial } ), setup );

	expect( read( false, 'on' )() ).toEqual( { queries: 7 } );
	expect( read( null, 'off' )() ).toEqual( { queries: 7 } );
	expect( read( true, 'on' ) ).toThrow( 'whole site' );
	expect( read( null, 'on' ) ).toThrow( 'does not fit' );
	expect( read( false, 'off' ) ).toThrow( 'does not fit' );
} );
