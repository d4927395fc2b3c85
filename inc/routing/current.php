<?php
/**
 * The current request, and the symlink that answers it.
 *
 * @internal
 */

namespace Symlinks\Routing;

defined( 'ABSPATH' ) || exit;

/**
 * The request that WordPress is answering; null before it is parsed.
 *
 * @param Request|null $started A new request, which replaces the current one.
 */
function request( ?Request $started = null ): ?Request {
	static $request;

	$request = $started ?? $request;

	return $request;
}

/** The route that this request is served through. */
function current_route(): ?Route {
	return request()->route ?? null;
}

/**
 * The symlink that answers this request, shaped like an item of Symlinks\get_symlinks(), plus `post`.
 *
 * @return array<string, mixed>|null
 */
function current_symlink(): ?array {
	$route = current_route();

	return $route ? $route->symlink() : null;
}

/** Whether the editor or `wp symlinks check` sent this request, to see who answers. */
function is_own_check(): bool {
	return isset( $_SERVER['HTTP_X_SYMLINK_CHECK'] );
}
