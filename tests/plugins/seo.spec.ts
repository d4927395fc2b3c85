// Canonical tags and breadcrumbs, under a parent and under a term.
import { beside, expect, test } from './fixtures';

/** The post Mug is in the categories Kitchen and Gifts > Small, and under the page Programs > Offers. */
const CONTENT = `$category = fn( $name, $parent = 0 ) => wp_insert_term( $name, 'category', compact( 'parent' ) )['term_id'];
	$kitchen = $category( 'Kitchen' );
	$small = $category( 'Small', $category( 'Gifts' ) );
	$offers = publish( 'page', 'offers', array(), array( 'post_parent' => publish( 'page', 'programs' ) ) );
	update_option( 'symlinks_taxonomies', array( 'category' ) );
	delete_option( 'rewrite_rules' );
	return publish( 'post', 'mug', array( under( $offers ) ), array( 'post_category' => array( $kitchen, $small ) ) );`;

const UNDER_PARENT = '/programs/offers/mug/';
const UNDER_TERM = '/category/gifts/small/mug/';

async function expectCanonical( site, mug ) {
	for ( const url of [ '/mug/', UNDER_PARENT, UNDER_TERM ] ) {
		expect( ( await site.serves( url, mug ) ).canonical, url ).toEqual( {
			link: [ '/mug/' ],
			og: [ '/mug/' ],
		} );
	}
}

/** Compares the links and the schema between Home and the post. */
async function expectTrails( site, mug, { hasSchema = true } = {} ) {
	const trails = {
		[ UNDER_PARENT ]: {
			Programs: '/programs/',
			Offers: '/programs/offers/',
		},
		[ UNDER_TERM ]: {
			Gifts: '/category/gifts/',
			Small: '/category/gifts/small/',
		},
	};

	const control = await site.serves( '/mug/', mug );
	expect( control.printedLinks ).toContain( '/' );
	expect( control.printedLinks ).not.toContain( '/programs/' );

	for ( const [ url, trail ] of Object.entries( trails ) ) {
		const visit = await site.serves( url, mug );

		expect( visit.printedLinks, url ).toEqual( [
			'/',
			...Object.values( trail ),
		] );
		expect( visit.schemaTrail?.slice( 1 ), url ).toEqual(
			hasSchema ? [ ...Object.keys( trail ), 'Mug' ] : undefined
		);
	}
}

async function expectNoCategoryBase( site, mug ) {
	const archive = await site.get( '/gifts/small/' );

	expect( archive.status ).toBe( 200 );
	expect( archive.body ).toContain( 'href="/gifts/small/mug/"' );
	expect( ( await site.serves( '/gifts/small/mug/', mug ) ).body ).toContain(
		'symlink-term-'
	);
	await site.serves( '/kitchen/mug/', mug );
	await site.redirects( '/category/kitchen/', '/kitchen/' );
	await site.redirects( '/category/kitchen/mug/', '/kitchen/mug/' );
}

test( "core's Breadcrumbs block follows the parent and the term", async ( {
	site,
} ) => {
	site.print( "echo do_blocks( '<!-- wp:breadcrumbs /-->' );" );

	await expectTrails( site, await site.php( CONTENT ), { hasSchema: false } );
} );

beside( 'wordpress-seo', () => {
	test( 'the canonical URL is the permalink, and breadcrumbs follow the visitor', async ( {
		site,
	} ) => {
		// Yoast stores its indexables only in production.
		site.muPlugin(
			"add_filter( 'Yoast\\\\WP\\\\SEO\\\\should_index_indexables', '__return_true' );"
		);
		site.print( 'yoast_breadcrumb();' );
		const mug = await site.php(
			`WPSEO_Options::set( 'breadcrumbs-enable', true ); ${ CONTENT }`
		);

		// The save stored an indexable. Deleting it has Yoast build it again on an archive, where links lead under the term.
		const deleted = await site.php(
			`return $wpdb->delete( "{$wpdb->prefix}yoast_indexable", array( 'object_type' => 'post', 'object_id' => $args ) );`,
			mug
		);
		expect( deleted ).toBe( 1 );
		site.muPlugin(
			`add_action( 'wp_footer', fn() => is_category() && print 'Built: ' . get_permalink( ${ mug } ) . YoastSEO()->meta->for_post( ${ mug } )->title );`
		);
		expect( ( await site.get( '/category/kitchen/' ) ).body ).toContain(
			'Built: /category/kitchen/mug/'
		);

		await expectCanonical( site, mug );
		await expectTrails( site, mug );
	} );

	test( 'posts answer under their categories when the category base is removed', async ( {
		site,
	} ) => {
		await expectNoCategoryBase(
			site,
			await site.php(
				`WPSEO_Options::set( 'stripcategorybase', true ); ${ CONTENT }`
			)
		);
	} );
} );

const rankMath = (
	settings
) => `update_option( 'rank_math_registration_skip', true );
	update_option( 'rank-math-options-general', array( ${ settings } ) + get_option( 'rank-math-options-general' ) );
	delete_option( 'rewrite_rules' );`;

beside( 'seo-by-rank-math', () => {
	test( 'the canonical URL is the permalink, and breadcrumbs follow the visitor', async ( {
		site,
	} ) => {
		site.print( 'rank_math_the_breadcrumbs();' );
		const mug = await site.php(
			rankMath( "'breadcrumbs' => 'on'" ) + CONTENT
		);

		await expectCanonical( site, mug );
		await expectTrails( site, mug );
	} );

	test( 'the HTML sitemap links to permalinks, also on a parent', async ( {
		site,
	} ) => {
		site.print(
			"echo '<a href=\"', get_permalink( get_page_by_path( 'mug', OBJECT, 'post' ) ), '\"></a>', do_shortcode( '[rank_math_html_sitemap]' );"
		);
		await site.php(
			`update_option( 'rank-math-options-sitemap', array( 'pt_post_html_sitemap' => 'on' ) + get_option( 'rank-math-options-sitemap' ) ); ${ rankMath(
				''
			) } ${ CONTENT }`
		);

		const links = ( await site.get( '/programs/offers/' ) ).printedLinks;
		expect( links.filter( ( link ) => link.endsWith( '/mug/' ) ) ).toEqual(
			[ UNDER_PARENT, '/mug/' ]
		);
	} );

	test( 'posts answer under their categories when the category base is removed', async ( {
		site,
	} ) => {
		await site.php( rankMath( "'strip_category_base' => 'on'" ) );

		await expectNoCategoryBase( site, await site.php( CONTENT ) );
	} );
} );

beside(
	'seo-by-rank-math',
	() => {
		for ( const base of [ '/product-category', '' ] ) {
			test( `products answer without the product base, ${
				base ? 'with' : 'without'
			} the category base`, async ( { site } ) => {
				await site.php( `update_option( 'woocommerce_coming_soon', 'no' );
				update_option( 'rank_math_modules', array( 'woocommerce' ) );
				${ rankMath(
					`'wc_remove_product_base' => 'on', 'wc_remove_category_base' => '${
						base ? 'off' : 'on'
					}'`
				) }` );
				const [ mug, story ] =
					await site.php( `$mug = publish( 'product', 'mug', array( under( publish( 'page', 'offers' ) ), slug( 'cup' ) ) );
				wp_set_object_terms( $mug, 'Gifts', 'product_cat' );
				update_option( 'symlinks_taxonomies', array( 'product_cat' ) );
				delete_option( 'rewrite_rules' );
				return array( $mug, publish( 'post', 'story', array( slug( 'stories/mug' ) ) ) );` );

				await site.serves( '/mug/', mug );
				await site.redirects( '/product/mug/', '/mug/' );

				expect(
					( await site.serves( '/offers/mug/', mug ) ).body
				).toContain( 'symlink-parent-' );
				expect(
					( await site.serves( `${ base }/gifts/mug/`, mug ) ).body
				).toContain( 'symlink-term-' );
				await site.serves( '/cup/', mug );
				await site.serves( '/stories/mug/', story );
			} );
		}
	},
	[ 'woocommerce' ]
);

beside( 'all-in-one-seo-pack', () => {
	test( 'the canonical URL is the permalink, and breadcrumbs follow the visitor', async ( {
		site,
	} ) => {
		site.print( 'aioseo_breadcrumbs();' );
		const mug = await site.php( CONTENT );

		await expectCanonical( site, mug );
		await expectTrails( site, mug );
	} );
} );

beside( 'autodescription', () => {
	test( 'the canonical URL is the permalink, and breadcrumbs follow the visitor', async ( {
		site,
	} ) => {
		site.print( "echo do_shortcode( '[tsf_breadcrumb]' );" );
		const mug = await site.php( CONTENT );

		await expectCanonical( site, mug );
		await expectTrails( site, mug );
	} );
} );

beside( 'wp-seopress', () => {
	test( 'the canonical URL is the permalink', async ( { site } ) => {
		await site.php(
			"update_option( 'seopress_social_option_name', array( 'seopress_social_facebook_og' => '1' ) );"
		);

		await expectCanonical( site, await site.php( CONTENT ) );
	} );
} );

beside( 'breadcrumb-navxt', () => {
	test( 'breadcrumbs follow the visitor', async ( { site } ) => {
		site.print(
			`bcn_display(); echo '<script type="application/ld+json">'; bcn_display_json_ld(); echo '</script>';`
		);

		await expectTrails( site, await site.php( CONTENT ) );
	} );
} );
