<?php
/**
 * Connects the plugin to themes and to other plugins. An ordinary request loads this file alone.
 *
 * @package Symlinks
 */

namespace Symlinks\Integrations;

use WP_Block_Type_Registry;

/**
 * Hooks the loaders.
 *
 * @internal
 */
function bootstrap(): void {
	add_action( 'init', __NAMESPACE__ . '\register_block' );
	add_action( 'admin_init', lazy( 'parent-link', 'Parent_Link\describe' ) );
	add_action( 'rest_api_init', lazy( 'parent-link', 'Parent_Link\describe' ) );
}

/**
 * Registers what rendering needs of the block. Reading block.json would cost every request several file look-ups.
 *
 * @internal
 */
function register_block(): void {
	WP_Block_Type_Registry::get_instance()->register(
		'symlinks/parent-link',
		array(
			'api_version'     => 3,
			'uses_context'    => array( 'postId', 'postType' ),
			'render_callback' => lazy( 'parent-link', 'Parent_Link\render' ),
			'supports'        => array(
				'html'       => false,
				'color'      => array(
					'text' => false,
					'link' => true,
				),
				'spacing'    => array(
					'margin'  => true,
					'padding' => true,
				),
				'typography' => array(
					'fontSize'  => true,
					'textAlign' => true,
				),
			),
		)
	);
}

/**
 * A callback that loads its function only when it is called.
 *
 * @internal
 *
 * @param string $file The name of a file in this folder.
 * @param string $name A function in it, relative to this namespace.
 */
function lazy( string $file, string $name ): callable {
	return static function ( ...$args ) use ( $file, $name ) {
		require_once __DIR__ . "/$file.php";

		// @phpstan-ignore callable.nonCallable (The file has only just defined it.)
		return ( __NAMESPACE__ . "\\$name" )( ...$args );
	};
}
