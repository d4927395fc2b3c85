import type { PhpOptions } from './run-php';

export const PASSWORD = 'password';

/** Runs a function body inside a site, and returns what it returns. */
export type Php = < Result = unknown >(
	code: string,
	options?: PhpOptions
) => Promise< Result >;

/** Installs WordPress with `/%postname%/` permalinks and one user, `administrator`. */
export async function installWordPress(
	php: Php,
	url: string
): Promise< void > {
	await php(
		`require_once ABSPATH . 'wp-admin/includes/upgrade.php';
		// The installer would ask the site itself whether it has pretty permalinks.
		add_filter( 'pre_http_request', fn() => new WP_Error( 'installing' ) );
		wp_install( 'Symlinks', 'administrator', 'administrator@example.test', true, '', $args['password'] );
		update_option( 'siteurl', $args['url'] );
		update_option( 'home', $args['url'] );
		update_option( 'show_avatars', 0 );
		$wp_rewrite->set_permalink_structure( '/%postname%/' );`,
		{
			args: { url, password: PASSWORD },
			before: `define( 'WP_INSTALLING', true ); define( 'WP_SITEURL', '${ url }' );`,
		}
	);
}

/** Makes the tables of a subdirectory network. Its constants are the caller's to set. */
export async function installNetwork(
	php: Php,
	host: string
): Promise< void > {
	await php(
		`require_once ABSPATH . 'wp-admin/includes/upgrade.php';
		foreach ( $wpdb->tables( 'ms_global' ) as $name => $table ) {
			$wpdb->$name = $table;
		}
		install_network();
		$result = populate_network( 1, $args, 'administrator@example.test', 'Symlinks', '/', false );
		if ( is_wp_error( $result ) ) {
			throw new RuntimeException( $result->get_error_message() );
		}
		// A new network puts the main site's posts under /blog/.
		$wp_rewrite->set_permalink_structure( '/%postname%/' );`,
		{ args: host }
	);
}

/** Installs the plugin as Plugins > Add Plugin does, and returns its version. */
export function installZip( php: Php, zip: string ): Promise< string > {
	return php(
		`require_once ABSPATH . 'wp-admin/includes/class-wp-upgrader.php';
		$skin = new Automatic_Upgrader_Skin();
		if ( true !== ( new Plugin_Upgrader( $skin ) )->install( $args ) ) {
			throw new RuntimeException( implode( ' ', $skin->get_upgrade_messages() ) );
		}
		return get_plugins()['symlinks/symlinks.php']['Version'];`,
		{ args: zip }
	);
}

/** Activates the plugin, on the whole network where there is one. */
export async function activatePlugin( php: Php ): Promise< void > {
	await php(
		`$result = activate_plugin( 'symlinks/symlinks.php', '', is_multisite() );
		if ( is_wp_error( $result ) ) {
			throw new RuntimeException( 'The plugin did not activate: ' . $result->get_error_message() );
		}`
	);
}

/** Adds a user for each role, named after it. */
export async function addUsers( php: Php, roles: string[] ): Promise< void > {
	await php(
		`foreach ( $args['roles'] as $role ) {
			wp_insert_user( array( 'user_login' => $role, 'user_email' => "$role@example.test", 'user_pass' => $args['password'], 'role' => $role ) );
		}
		// No welcome guide or pattern chooser in front of the editor.
		$preferences = array(
			'core'           => array( 'enableChoosePatternModal' => false ),
			'core/edit-post' => array( 'welcomeGuide' => false ),
			'core/edit-site' => array( 'welcomeGuide' => false, 'welcomeGuidePage' => false, 'welcomeGuideTemplate' => false ),
			'_modified'      => gmdate( 'c' ),
		);
		foreach ( get_users() as $user ) {
			update_user_option( $user->ID, 'persisted_preferences', $preferences );
		}`,
		{ args: { roles, password: PASSWORD } }
	);
}
