<?php
/**
 * The Symlinks menu in the toolbar on the front end.
 *
 * @internal
 */

namespace Symlinks\Admin\Toolbar;

use Symlinks\Admin\Html;
use Symlinks\Meta;
use Symlinks\Routing;
use WP_Admin_Bar;
use WP_Post;

use function Symlinks\get_symlinks;

function bootstrap(): void {
	// Core's "Edit" link has priority 80.
	add_action( 'admin_bar_menu', __NAMESPACE__ . '\add_menu', 81 );
	add_action( 'wp_enqueue_scripts', __NAMESPACE__ . '\add_styles' );
}

/** Gets the post being viewed, if the user may edit its symlinks. */
function get_editable_post(): ?WP_Post {
	$post = is_admin() ? null : get_queried_object();

	return $post instanceof WP_Post && Meta\supports( $post->post_type ) && current_user_can( 'edit_post', $post->ID ) ? $post : null;
}

/** Lists the post's permalink and live symlinks, and links to the panel. */
function add_menu( WP_Admin_Bar $bar ): void {
	$post      = get_editable_post();
	$edit_link = $post ? get_edit_post_link( $post, 'raw' ) : null;

	if ( ! $post || ! $edit_link ) {
		return;
	}

	$current = Routing\current_route();
	$live    = array_filter( get_symlinks( $post ), fn( array $symlink ): bool => 'live' === $symlink['state'] && '' !== $symlink['url'] );
	/* translators: %s: Number of symlinks. */
	$title = $live ? sprintf( __( 'Symlinks (%s)', 'symlinks' ), number_format_i18n( count( $live ) ) ) : __( 'Symlinks', 'symlinks' );

	$bar->add_node(
		array(
			'id'    => 'symlinks',
			'title' => '<span class="ab-icon" aria-hidden="true"></span><span class="ab-label">' . esc_html( $title ) . '</span>',
			'href'  => "$edit_link#symlinks",
			'meta'  => array( 'menu_title' => __( 'Symlinks', 'symlinks' ) ),
		)
	);
	$bar->add_group(
		array(
			'id'     => 'symlinks-urls',
			'parent' => 'symlinks',
		)
	);

	add_url( $bar, 'permalink', (string) get_permalink( $post ), __( 'Permalink', 'symlinks' ), null === $current );

	foreach ( $live as $position => $symlink ) {
		/* translators: %d: HTTP status code, 301 or 302. */
		$note = isset( $symlink['redirect'] ) ? sprintf( __( 'Redirects (%d)', 'symlinks' ), $symlink['redirect'] ) : '';

		add_url( $bar, "url-$position", $symlink['url'], $note, $current && $current->row->path === $symlink['path'] );
	}

	$bar->add_group(
		array(
			'id'     => 'symlinks-actions',
			'parent' => 'symlinks',
			'meta'   => array( 'class' => 'ab-sub-secondary' ),
		)
	);
	$bar->add_node(
		array(
			'id'     => 'symlinks-edit',
			'parent' => 'symlinks-actions',
			'title'  => esc_html__( 'Edit symlinks', 'symlinks' ),
			'href'   => "$edit_link#symlinks",
		)
	);
}

/**
 * Adds one URL to the menu, shown as its path.
 *
 * @param string $id         End of the node's ID.
 * @param string $note       A word or two to show after it, or ''.
 * @param bool   $is_current Whether the visitor is at this URL.
 */
function add_url( WP_Admin_Bar $bar, string $id, string $url, string $note, bool $is_current ): void {
	$title = Html\path( rawurldecode( wp_make_link_relative( $url ) ) );

	if ( '' !== $note ) {
		$title .= ' <span class="symlinks-note">' . esc_html( $note ) . '</span>';
	}
	if ( $is_current ) {
		$title .= ' <span class="screen-reader-text">' . esc_html__( '(current URL)', 'symlinks' ) . '</span>';
	}

	$bar->add_node(
		array(
			'id'     => "symlinks-$id",
			'parent' => 'symlinks-urls',
			'title'  => $title,
			'href'   => $url,
			'meta'   => array( 'class' => $is_current ? 'symlinks-current' : '' ),
		)
	);
}

/** Styles the menu. The rules are too few to be worth a request. */
function add_styles(): void {
	if ( ! get_editable_post() ) {
		return;
	}

	wp_add_inline_style(
		'admin-bar',
		'#wpadminbar #wp-admin-bar-symlinks .ab-icon::before { content: "\f103"; top: 2px; }
		#wpadminbar #wp-admin-bar-symlinks-urls { max-height: 70vh; overflow-y: auto; }
		#wpadminbar #wp-admin-bar-symlinks .ab-submenu .ab-item { position: relative; width: max-content; max-width: 360px; height: auto; padding-block: 4px; padding-inline: 34px 10px; line-height: 18px; white-space: normal; overflow-wrap: anywhere; }
		#wpadminbar #wp-admin-bar-symlinks-urls .ab-item * { line-height: inherit; }
		#wpadminbar #wp-admin-bar-symlinks .symlinks-current .ab-item::before { content: "\f147"; position: absolute; inset-inline-start: 8px; top: 3px; padding: 0; }
		#wpadminbar .symlinks-note { margin-inline-start: 6px; font-size: 11px; white-space: nowrap; }'
	);
}
