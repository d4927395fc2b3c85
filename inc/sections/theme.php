<?php
/**
 * The body class and the templates for a post under a parent.
 *
 * @internal
 */

namespace Symlinks\Sections;

defined( 'ABSPATH' ) || exit;

function bootstrap_theme(): void {
	add_filter( 'body_class', __NAMESPACE__ . '\add_body_class' );
	add_filter( 'single_template_hierarchy', __NAMESPACE__ . '\add_templates' );
	add_filter( 'page_template_hierarchy', __NAMESPACE__ . '\add_templates' );
}

/**
 * @param string[] $classes
 * @return string[]
 */
function add_body_class( array $classes ): array {
	$parent = context_parent();

	return $parent ? array_merge( $classes, array( $parent->body_class() ) ) : $classes;
}

/**
 * Puts the parent's templates first. Only a template that an editor chose for the post stays ahead of them.
 *
 * @param string[] $templates
 * @return string[]
 */
function add_templates( array $templates ): array {
	$parent  = context_parent();
	$post_id = viewed_post_id();
	$base    = doing_filter( 'page_template_hierarchy' ) ? 'page' : 'single-' . get_post_type( $post_id );
	$chosen  = array_search( get_page_template_slug( $post_id ), array_values( $templates ), true );
	$names   = array();

	// As in core, a slug that is not ASCII is tried both decoded and encoded.
	foreach ( $parent ? $parent->template_suffixes() : array() as $suffix ) {
		array_push( $names, "$base-under-" . urldecode( $suffix ) . '.php', "$base-under-$suffix.php" );
	}

	array_splice( $templates, false === $chosen ? 0 : $chosen + 1, 0, array_unique( $names ) );

	return $templates;
}
