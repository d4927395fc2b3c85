<?php
/**
 * The Symlinks menu in the toolbar on the front end.
 *
 * @internal
 */

namespace Symlinks\Editor;

use Symlinks\Entries;
use Symlinks\Index;
use Symlinks\Index\Row;
use Symlinks\Messages;
use Symlinks\Output;
use Symlinks\Routing;
use Symlinks\Site;
use WP_Admin_Bar;
use WP_Post;

defined( 'ABSPATH' ) || exit;

function bootstrap_toolbar(): void {
	// Core's "Edit" link has priority 80.
	add_action( 'admin_bar_menu', __NAMESPACE__ . '\add_toolbar_menu', 81 );
	add_action( 'wp_enqueue_scripts', __NAMESPACE__ . '\add_toolbar_styles' );
}

function get_editable_post(): ?WP_Post {
	$post = is_admin() ? null : get_queried_object();

	if ( ! $post instanceof WP_Post || ! Entries\supports( $post->post_type ) ) {
		return null;
	}

	return current_user_can( 'edit_post', $post->ID ) ? $post : null;
}

/** Lists the post's permalink and live symlinks, and links to the panel. */
function add_toolbar_menu( WP_Admin_Bar $bar ): void {
	$post      = get_editable_post();
	$edit_link = $post ? get_edit_post_link( $post, 'raw' ) : null;

	if ( ! $post || ! $edit_link ) {
		return;
	}

	$symlinks = live_symlinks( $post );
	$can_edit = current_user_can( 'edit_post_meta', $post->ID, Entries\KEY );

	if ( ! $symlinks && ! $can_edit ) {
		return;
	}

	$title = $symlinks
		/* translators: %s: Number of symlinks. */
		? sprintf( __( 'Symlinks (%s)', 'symlinks' ), number_format_i18n( count( $symlinks ) ) )
		: __( 'Symlinks', 'symlinks' );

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

	$route   = Routing\current_route();
	$current = $route ? $route->url_of( $post->ID ) : null;

	add_toolbar_url( $bar, 'permalink', Site\real_permalink( $post ), __( 'Permalink', 'symlinks' ), ! $route );

	foreach ( array_keys( $symlinks ) as $position => $url ) {
		add_toolbar_url( $bar, "url-$position", $url, $symlinks[ $url ], $url === $current );
	}

	if ( $can_edit ) {
		add_edit_link( $bar, "$edit_link#symlinks" );
	}
}

/**
 * The URLs from the post's entries, fields and terms, and the URL in a tree if the user came through one.
 *
 * @return array<string, string> A note, or '', by URL.
 */
function live_symlinks( WP_Post $post ): array {
	$notes = array();

	foreach ( Site\has_pretty_permalinks() ? Index\get_rows( $post ) : array() as $row ) {
		if ( Row::LIVE === $row->state ) {
			$notes[ Site\path_to_url( $row->path ) ] = toolbar_note( $row );
		}
	}

	foreach ( Routing\term_urls_of( $post ) as list( 'term' => $term, 'url' => $url ) ) {
		$notes[ $url ] ??= Messages\term_note( $term );
	}

	$route   = Routing\current_route();
	$in_tree = $route && $route->row->post_id !== $post->ID ? $route->url_of( $post->ID ) : null;

	return $in_tree ? $notes + array( $in_tree => __( 'Included as a child page', 'symlinks' ) ) : $notes;
}

function toolbar_note( Row $row ): string {
	if ( $row->redirect ) {
		/* translators: %d: HTTP status code, 301 or 302. */
		return sprintf( __( 'Redirects (%d)', 'symlinks' ), $row->redirect );
	}

	return '' === $row->source ? '' : Messages\field_note( $row->source );
}

function add_edit_link( WP_Admin_Bar $bar, string $url ): void {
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
			'href'   => $url,
		)
	);
}

function add_toolbar_url( WP_Admin_Bar $bar, string $id, string $url, string $note, bool $is_current ): void {
	$title = Output\path_html( rawurldecode( wp_make_link_relative( $url ) ) );

	if ( '' !== $note ) {
		$title .= ' <span class="symlinks-note">' . Output\text_html( $note ) . '</span>';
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

/** The styles are inline, because they are too few to be worth a request for a file. */
function add_toolbar_styles(): void {
	if ( ! get_editable_post() ) {
		return;
	}

	wp_add_inline_style(
		'admin-bar',
		'#wpadminbar #wp-admin-bar-symlinks .ab-icon::before { content: "\f103"; top: 2px; }
		#wpadminbar #wp-admin-bar-symlinks-urls { max-height: 70vh; overflow-y: auto; }
		#wpadminbar #wp-admin-bar-symlinks .ab-submenu .ab-item {
			position: relative; width: max-content; max-width: 360px; height: auto; padding-block: 4px; padding-inline: 34px 10px;
			line-height: 18px; white-space: normal; overflow-wrap: anywhere;
		}
		#wpadminbar #wp-admin-bar-symlinks-urls .ab-item * { line-height: inherit; }
		#wpadminbar #wp-admin-bar-symlinks .symlinks-current .ab-item::before {
			content: "\f147"; position: absolute; inset-inline-start: 8px; top: 3px; padding: 0;
		}
		#wpadminbar .symlinks-note { margin-inline-start: 6px; font-size: 11px; white-space: nowrap; }'
	);
}
