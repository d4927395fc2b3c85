import fs from 'node:fs';
import { beside, expect, test } from './fixtures';

/** Mug is in Kitchen and in Gifts, and WooCommerce's own breadcrumb names Kitchen. */
const SHOP = `switch_theme( $args );
	update_option( 'woocommerce_coming_soon', 'no' );
	delete_transient( '_wc_activation_redirect' );
	WC_Install::create_pages();
	$category = fn( $name, $parent = 0 ) => wp_insert_term( $name, 'product_cat', compact( 'parent' ) )['term_id'];
	$kitchen  = $category( 'Kitchen', $category( 'House' ) );
	$gifts    = $category( 'Gifts' );
	$product  = function ( $name, $price, $category_ids, $symlinks = array() ) {
		$product = new WC_Product_Simple();
		$product->set_props( array( 'name' => $name, 'regular_price' => $price, 'category_ids' => $category_ids ) );
		update_post_meta( $product->save(), 'symlinks', $symlinks );
		return $product->get_id();
	};
	$mug = $product( 'Mug', 9, array( $kitchen, $gifts ), array( under( publish( 'page', 'offers' ) ) ) );
	$product( 'Scarf', 20, array( $gifts ) );
	$product( 'Pan', 30, array( $kitchen ), array( array( 'type' => 'parent-slug', 'parent' => wc_get_page_id( 'shop' ), 'slug' => 'best/pan' ) ) );
	delete_option( 'rewrite_rules' );
	return $mug;`;

const BREADCRUMB = '.woocommerce-breadcrumb';

beside( 'woocommerce', () => {
	test( 'a classic theme’s template for a category is used, and its list leaves out hidden products', async ( {
		site,
	} ) => {
		await site.php( SHOP, 'classic' );
		site.muPlugin(
			"add_action( 'after_setup_theme', fn() => add_theme_support( 'woocommerce' ) );"
		);
		const template = await site.php(
			`update_option( 'symlinks_taxonomies', array( 'product_cat' ) );
			update_option( 'woocommerce_hide_out_of_stock_items', 'yes' );
			foreach ( array( 'Hidden' => array( 'catalog_visibility' => 'hidden' ), 'Sold' => array( 'stock_status' => 'outofstock' ) ) as $name => $props ) {
				$product = new WC_Product_Simple();
				$product->set_props( $props + array( 'name' => $name, 'category_ids' => array( get_term_by( 'slug', 'gifts', 'product_cat' )->term_id ) ) );
				$product->save();
			}
			$file = get_stylesheet_directory() . '/single-product-under-gifts.php';
			file_put_contents( $file, '<?php echo "For gifts", do_shortcode( "[symlinks_section]" );' );
			return $file;`
		);

		try {
			const visit = await site.get( '/product-category/gifts/mug/' );

			expect( visit.body ).toContain( 'For gifts' );
			expect( visit.all( /<a [^>]*>(.*?)<\/a>/g ) ).toEqual( [
				'Mug',
				'Scarf',
			] );
			expect( ( await site.get( '/product/mug/' ) ).body ).not.toContain(
				'For gifts'
			);
		} finally {
			fs.rmSync( template );
		}
	} );

	for ( const theme of [ 'twentytwentyfive', 'classic' ] ) {
		test( `a shopper stays in the category that they came from, on the theme ${ theme }`, async ( {
			site,
			page,
		} ) => {
			await site.php( SHOP, theme );

			await site.logIn( page );
			await page.goto( 'wp-admin/options-permalink.php' );
			await page
				.getByRole( 'checkbox', { name: /Product categories/ } )
				.check();
			await page.getByRole( 'button', { name: 'Save Changes' } ).click();
			await expect(
				page.getByText( 'Permalink structure updated.' )
			).toBeVisible();
			await page.context().clearCookies();

			await page.goto( 'product/mug/' );
			await expect( page.locator( BREADCRUMB ) ).toHaveText(
				/Home.+House.+Kitchen.+Mug/
			);

			await page.goto( 'product-category/gifts/' );
			await page
				.getByRole( 'link', { name: /^(Placeholder )?Mug/ } )
				.first()
				.click();
			await expect( page ).toHaveURL(
				/\/product-category\/gifts\/mug\/$/
			);
			await expect( page.locator( BREADCRUMB ) ).toHaveText(
				/^\s*Home\W+Gifts\W+Mug\s*$/
			);
			await expect(
				page.locator( 'link[rel=canonical]' )
			).toHaveAttribute( 'href', /\/product\/mug\/$/ );
			await expect(
				page
					.locator( 'a[href$="/product-category/gifts/scarf/"]' )
					.first()
			).toBeAttached();
			await expect(
				page.locator( 'a[href$="/product/pan/"]' ).first()
			).toBeAttached();

			await page
				.locator( 'form.cart' )
				.getByRole( 'button', { name: 'Add to cart' } )
				.click();
			await expect(
				page.getByText( /Mug.* has been added to your cart/ )
			).toBeVisible();
			await expect( page ).toHaveURL(
				/\/product-category\/gifts\/mug\/$/
			);
		} );

		test( `products, the shop and the cart answer at symlinks, on the theme ${ theme }`, async ( {
			site,
		} ) => {
			const mug = await site.php( SHOP, theme );
			const copied = await site.php(
				`update_post_meta( wc_get_page_id( 'shop' ), 'symlinks', array( slug( 'store' ) ) );
				update_post_meta( wc_get_page_id( 'cart' ), 'symlinks', array( slug( 'basket' ) ) );
				update_post_meta( wc_get_page_id( 'myaccount' ), 'symlinks', array( slug( 'me' ) ) );
				update_post_meta( $args, 'colour', 'red' );
				update_post_meta( $args, 'symlinks_order', array( 1 ) );
				update_option( 'symlinks_taxonomies', array( 'product_cat' ) );
				$copy = ( new WC_Admin_Duplicate_Product() )->product_duplicate( wc_get_product( $args ) );
				return array_values( preg_grep( '/colour|symlinks/', array_keys( get_post_meta( $copy->get_id() ) ) ) );`,
				mug
			);
			expect( copied ).toEqual( [ 'colour' ] );

			for ( const [ url, trail ] of [
				[ '/product/mug/', [ 'Home', 'House', 'Kitchen', 'Mug' ] ],
				[ '/offers/mug/', [ 'Home', 'Offers', 'Mug' ] ],
				[ '/product-category/house/mug/', [ 'Home', 'House', 'Mug' ] ],
			] ) {
				const visit = await site.serves( url, mug );

				expect( visit.schemaTrail, url ).toEqual( trail );
				expect(
					visit.all( /<form class="cart" action="(.*?)"/g ),
					url
				).toEqual( [ url ] );
				expect(
					visit.all( /"@type":"Offer".*?"url":"(.*?)"/g ),
					url
				).toEqual( [ '/product/mug/' ] );
			}

			for ( const url of [ '/shop/', '/store/' ] ) {
				const links = (
					await site.get( `${ url }?orderby=price-desc` )
				).all( /href="([^"]*\/(?:mug|scarf|pan)\/)"/g );

				expect( [ ...new Set( links ) ], url ).toEqual( [
					'/shop/best/pan/',
					'/product/scarf/',
					'/product/mug/',
				] );
			}

			for ( const url of [
				'/cart/',
				'/basket/',
				'/my-account/',
				'/me/',
			] ) {
				const { status, headers } = await site.get( url );

				expect(
					[ status, headers.get( 'Cache-Control' ) ],
					url
				).toEqual( [ 200, expect.stringContaining( 'no-cache' ) ] );
			}
		} );
	}
} );
