<?php

namespace Symlinks\Tests;

/**
 * Courses stand in for products, and the page `courses` for the Shop page, whose path is their archive's.
 */
final class WooCommerceTest extends TestCase {
	private $shop;
	private $hat;

	protected function setUp(): void {
		parent::setUp();

		$gifts      = $this->post( 'page', 'gifts' );
		$account    = $this->post( 'page', 'account', array( slug( 'me' ) ) );
		$this->shop = $this->post( 'page', 'courses', array( under( $gifts, 'store' ) ) );
		$this->hat  = $this->post( 'course', 'hat', array( under( $gifts ), under( $this->shop, 'best/hat' ) ) );

		$this->mu_plugin(
			"define( 'WC_VERSION', '1' );
			function is_shop() { return is_post_type_archive( 'course' ); }
			function wc_get_page_id( \$page ) { return array( 'shop' => $this->shop, 'myaccount' => $account )[ \$page ]; }"
		);
	}

	private function seen( $path, $expression ) {
		$this->observe( "return str_replace( home_url(), '', $expression );" );

		return $this->visit( $path )->seen;
	}

	public function test_the_shop_page_is_a_parent() {
		$this->assertSame( '/courses/best/hat/', $this->seen( '/courses/', "get_permalink( $this->hat )" ) );
		$this->assertSame( '/courses/hat/', $this->seen( '/', "get_permalink( $this->hat )" ) );
	}

	public function test_the_cart_form_of_the_viewed_product_posts_to_the_symlink() {
		$action = fn( $path, $url ) => $this->seen( $path, "apply_filters( 'woocommerce_add_to_cart_form_action', home_url( '$url' ) )" );

		$this->assertSame( '/gifts/hat/', $action( '/gifts/hat/', '/courses/hat/' ) );
		$this->assertSame( '/gifts/hat/?colour=red', $action( '/gifts/hat/', '/courses/hat?colour=red' ) );
		$this->assertSame( '/courses/scarf/', $action( '/gifts/hat/', '/courses/scarf/' ) );
		$this->assertSame( '/courses/hat/', $action( '/courses/hat/', '/courses/hat/' ) );
	}

	public function test_the_accounts_links_stay_on_its_symlink() {
		$link = fn( $path, $url ) => $this->seen( $path, "apply_filters( 'woocommerce_get_endpoint_url', home_url( '$url' ) )" );

		$this->assertSame( '/me/orders/', $link( '/me/', '/account/orders/' ) );
		$this->assertSame( '/checkout/order-pay/7/', $link( '/me/', '/checkout/order-pay/7/' ) );
		$this->assertSame( '/account/orders/', $link( '/gifts/hat/', '/account/orders/' ) );
	}

	public function test_the_shops_trail_keeps_its_page_number_and_cores_block_is_not_changed_twice() {
		$crumbs = "array( array( 'Shop', home_url( '/courses/' ) ), array( 'Page 2', '' ) )";
		$trail  = fn( $source ) => $this->seen( '/gifts/store/', "array_merge( ...apply_filters( 'woocommerce_get_breadcrumb', $crumbs, $source ) )" );

		$this->assertSame( array( 'gifts', '/gifts/', 'Shop', '/gifts/store/', 'Page 2', '' ), $trail( 'new stdClass()' ) );
		$this->assertSame( array( 'Shop', '/courses/', 'Page 2', '' ), $trail( 'null' ) );
	}

	public function test_its_template_loader_is_offered_the_parents_templates() {
		$files = fn( $path, $default_file ) => $this->seen( $path, "apply_filters( 'woocommerce_template_loader_files', array(), '$default_file' )" );

		$this->assertSame( 'single-course-under-gifts.php', $files( '/gifts/hat/', 'single-product.php' )[0] );
		$this->assertSame( array(), $files( '/gifts/hat/', 'archive-product.php' ) );
		$this->assertSame( array(), $files( '/courses/hat/', 'single-product.php' ) );
	}

	public function test_a_duplicate_gets_none_of_our_meta() {
		$keys = $this->seen( '/', "apply_filters( 'woocommerce_duplicate_product_exclude_meta', array( 'other' ) )" );

		$this->assertSame( array(), array_diff( array( 'other', 'symlinks', 'symlinks_order', '_symlinks_former_paths' ), $keys ) );
	}
}
