<?php
/**
 * WooCommerce: a shopper stays on the path that they took, and a duplicated product starts with no symlinks.
 *
 * @internal
 */

namespace Symlinks\Integrations;

use Symlinks\Routing;
use Symlinks\Sections;

defined( 'ABSPATH' ) || exit;

function bootstrap_woocommerce(): void {
	add_filter( 'symlinks/viewed_post_id', __NAMESPACE__ . '\woocommerce_view_shop_page' );
	add_filter( 'symlinks/term_section_query', __NAMESPACE__ . '\woocommerce_leave_out_hidden_products', 10, 2 );
	add_filter( 'woocommerce_template_loader_files', __NAMESPACE__ . '\woocommerce_add_templates', 10, 2 );
	add_filter( 'woocommerce_get_breadcrumb', __NAMESPACE__ . '\woocommerce_follow_symlink', 10, 2 );
	add_filter( 'woocommerce_get_endpoint_url', __NAMESPACE__ . '\woocommerce_move_account_link' );
	add_filter( 'woocommerce_duplicate_product_exclude_meta', __NAMESPACE__ . '\add_uncopied_meta_keys' );

	// Priority 20, because the Add to Cart block sets its own URL at 10.
	add_filter( 'woocommerce_add_to_cart_form_action', 'Symlinks\Routing\move_url_to_symlink', 20 );
}

/**
 * Treats the Shop page as the viewed post, although the main query is the product archive.
 *
 * @param mixed $post_id
 * @return mixed
 */
function woocommerce_view_shop_page( $post_id ) {
	$is_shop = function_exists( 'is_shop' ) && is_shop() && ! is_search();

	return $is_shop && function_exists( 'wc_get_page_id' ) ? max( 0, wc_get_page_id( 'shop' ) ) : $post_id;
}

/**
 * A category's section lists only the products that its archive shows.
 *
 * @param array<string, mixed> $args For WP_Query.
 * @return array<string, mixed>
 */
function woocommerce_leave_out_hidden_products( array $args, string $taxonomy ): array {
	if ( is_object_in_taxonomy( 'product', $taxonomy ) ) {
		$args['tax_query'][] = array(
			'taxonomy' => 'product_visibility',
			'field'    => 'name',
			'terms'    => 'yes' === get_option( 'woocommerce_hide_out_of_stock_items' ) ? array( 'exclude-from-catalog', 'outofstock' ) : array( 'exclude-from-catalog' ),
			'operator' => 'NOT IN',
		);
	}

	return $args;
}

/**
 * On a classic theme, WooCommerce ignores core's template hierarchy. These files would come before a template that was chosen for the product.
 *
 * @param mixed $files
 * @param mixed $default_file
 * @return mixed
 */
function woocommerce_add_templates( $files, $default_file = '' ) {
	return 'single-product.php' === $default_file && Sections\trail_route() && ! is_page_template() ? Sections\add_templates( (array) $files ) : $files;
}

/**
 * Replaces the crumbs between Home and the post, in the HTML and in the schema.
 *
 * @param mixed $crumbs     Each a label, which WooCommerce escapes, and a URL.
 * @param mixed $breadcrumb Null for core's Breadcrumbs block, whose trail has followed the symlink already.
 * @return mixed
 */
function woocommerce_follow_symlink( $crumbs, $breadcrumb = null ) {
	$route = Sections\trail_route();
	if ( ! $route || ! $breadcrumb || ! is_array( $crumbs ) ) {
		return $crumbs;
	}

	$list  = array_values( $crumbs );
	$place = Sections\place_of_post( $route, array_map( fn( $crumb ) => $crumb[1] ?? '', $list ) );

	// In a loop, the trail belongs to another post. If the viewed post is an ancestor in that trail, more links follow its crumb.
	if ( null === $place || ! empty( $list[ $place + 1 ][1] ) ) {
		return $crumbs;
	}

	// phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- Home is optional, and only its URL tells whether it is there.
	$home_url = apply_filters( 'woocommerce_breadcrumb_home_url', home_url() );

	return Sections\into_pairs( $route, $list, untrailingslashit( $list[0][1] ?? '' ) === untrailingslashit( $home_url ), $place );
}

/**
 * Keeps the links between the account's pages on the symlink. Checkout URLs are left alone, because they are sent to payment gateways.
 *
 * @param mixed $url
 * @return mixed
 */
function woocommerce_move_account_link( $url ) {
	$route      = Routing\current_route();
	$is_account = $route && function_exists( 'wc_get_page_id' ) && wc_get_page_id( 'myaccount' ) === $route->post_id;

	return $is_account && is_string( $url ) ? Routing\onto_symlink( $route, $url ) : $url;
}
