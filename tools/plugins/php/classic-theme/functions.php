<?php
/**
 * A small classic theme. It declares support for WooCommerce, which then uses its own PHP templates.
 */

add_theme_support( 'title-tag' );
add_theme_support( 'woocommerce' );
