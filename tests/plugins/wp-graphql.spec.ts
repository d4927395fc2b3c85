import { beside, expect, test } from './fixtures';

async function ask( site, query ) {
	const { body } = await site.get( '/graphql', {
		method: 'POST',
		headers: { 'Content-Type': 'application/json' },
		body: JSON.stringify( { query: `{ ${ query } }` } ),
	} );
	const { data, errors } = JSON.parse( body );

	expect( errors, query ).toBeUndefined();
	return data;
}

beside( 'wp-graphql', () => {
	test( 'nodeByUri finds symlinks, and a node lists them', async ( {
		site,
	} ) => {
		const [ sale, about ] =
			await site.php( `update_option( 'symlinks_taxonomies', array( 'category' ) );
			update_option( 'symlinks_parent_fields', array( 'campaign' ) );
			$about = publish( 'page', 'about' );
			publish( 'attachment', 'report', array( slug( 'annual' ) ), array( 'post_status' => 'inherit', 'post_mime_type' => 'application/pdf', 'file' => 'report.pdf' ) );
			$field = array( 'meta_input' => array( 'campaign' => publish( 'page', 'spring' ) ) );
			return array( publish( 'post', 'sale', array( slug( 'offer' ), slug( 'about' ) ), $field ), $about );` );
		const node = async ( uri ) =>
			(
				await ask(
					site,
					`nodeByUri( uri: "${ uri }" ) { uri ... on ContentNode { databaseId } }`
				)
			).nodeByUri;

		for ( const uri of [
			'/sale/',
			'/offer/',
			'/spring/sale/',
			'/category/uncategorized/sale/',
		] ) {
			expect( await node( uri ), uri ).toEqual( {
				uri: '/sale/',
				databaseId: sale,
			} );
		}
		expect( ( await node( '/annual/' ) ).uri ).toBe( '/report/' );
		expect( await node( '/about/' ) ).toEqual( {
			uri: '/about/',
			databaseId: about,
		} );
		expect( await node( '/category/uncategorized/about/' ) ).toBeNull();

		expect(
			(
				await ask(
					site,
					'post( id: "/offer/", idType: URI ) { symlinks { uri source } }'
				)
			).post.symlinks
		).toEqual( [
			{ uri: '/offer/', source: null },
			{ uri: '/spring/sale/', source: 'campaign' },
		] );
	} );

	test( "a connection pages through a section in the section's order, in both directions", async ( {
		site,
	} ) => {
		const [ mba, law ] = await site.php( `$mba = publish( 'page', 'mba' );
			$law = publish( 'page', 'law' );
			foreach ( array( 'a' => 3, 'b' => 1, 'c' => 2, 'd' => 2, 'e' => 5, 'f' => 4 ) as $slug => $day ) {
				$ids[ $slug ] = publish( 'post', $slug, array( under( $mba ), under( $law ) ), array( 'post_date' => "2020-01-0$day" ) );
			}
			update_post_meta( $mba, 'symlinks_order', array( $ids['e'], 1, $ids['b'], $ids['f'] ) );
			return array( $mba, $law );` );

		const walk = async ( where, isBackwards = false ) => {
			const [ count, side ] = isBackwards
				? [ 'last', 'before' ]
				: [ 'first', 'after' ];
			const pages = [];
			for ( let cursor = '', more = true; more && pages.length < 5;  ) {
				const { nodes, pageInfo } = (
					await ask(
						site,
						`posts( ${ count }: 2, ${ side }: "${ cursor }", where: { ${ where } } ) { nodes { slug } pageInfo { startCursor endCursor hasNextPage hasPreviousPage } }`
					)
				).posts;
				pages.push( nodes.map( ( { slug } ) => slug ).join( '' ) );
				[ cursor, more ] = isBackwards
					? [ pageInfo.startCursor, pageInfo.hasPreviousPage ]
					: [ pageInfo.endCursor, pageInfo.hasNextPage ];
			}
			return pages.join( ' ' );
		};

		expect( await walk( `symlinkParent: ${ law }` ) ).toBe( 'ef ad cb' );
		expect(
			await walk(
				`symlinkParent: ${ law }, orderby: { field: SYMLINK_ORDER, order: ASC }`
			)
		).toBe( 'bc da fe' );
		expect( await walk( `symlinkParent: ${ mba }` ) ).toBe( 'eb fc da' );
		expect( await walk( `symlinkParent: ${ mba }`, true ) ).toBe(
			'da fc eb'
		);
		expect(
			await walk(
				`symlinkParent: ${ mba }, orderby: { field: SLUG, order: ASC }`
			)
		).toBe( 'ab cd ef' );
	} );
} );
