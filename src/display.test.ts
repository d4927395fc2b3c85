import { displayTitle, displayUrl } from './display';

test.each( [
	[ 'https://example.org', '/' ],
	[ 'http://example.org:8080/blog/caf%C3%A9/', '/blog/café/' ],
	[ 'https://example.org/a%2Fb/', '/a%2Fb/' ],
	[ 'https://example.org/100%/', '/100%/' ],
] )( '%s is shown as %s', ( url, shown ) => {
	expect( displayUrl( url ) ).toBe( shown );
} );

test.each( [
	[ { rendered: 'Q&#038;A <em>now</em> &lt;b&gt;' }, 'Q&A now <b>' ],
	[ { rendered: '' }, '(no title)' ],
	[ undefined, '(no title)' ],
] )( 'the title %j is shown as %s', ( title, shown ) => {
	expect( displayTitle( { title } ) ).toBe( shown );
} );
