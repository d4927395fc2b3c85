import fs from 'node:fs';
import path from 'node:path';
import { writeZip } from '../release/package';
import type { Site } from '../site';
import { temporaryFolder } from '../temporary-folder';
import { extractZip } from '../zip';

/** A classic theme with next to nothing in it, so that the plugin's share of a request is as large as it gets. */
export const BARE_THEME = 'bare';

export const BLOCK_THEME = 'twentytwentyfive';

/** Adds the bare theme and the switch between copies of the options table, and installs the plugin as a site would. */
export async function installSetups( site: Site ): Promise< void > {
	const content = path.join( site.root, 'wp-content' );
	const theme = path.join( content, 'themes', BARE_THEME );

	// In place of the link to the checkout, which also keeps an edit out of a running benchmark.
	fs.unlinkSync( path.join( content, 'plugins/symlinks' ) );
	extractZip(
		fs.readFileSync( await writeZip( '0.0.0-dev.0', temporaryFolder() ) ),
		path.join( content, 'plugins' )
	);

	fs.mkdirSync( theme );
	fs.writeFileSync(
		path.join( theme, 'style.css' ),
		'/* Theme Name: Bare */'
	);
	fs.writeFileSync(
		path.join( theme, 'index.php' ),
		'<?php wp_head(); while ( have_posts() ) { the_post(); the_content(); } wp_footer();'
	);
	// A request that skips the stored theme's functions.php is partial, and the plugin puts work off. This one has none.
	await site.php(
		`update_option( 'template', $args ); update_option( 'stylesheet', $args );`,
		{ args: BARE_THEME }
	);
	fs.copyFileSync(
		path.join( __dirname, 'php/choose-options.php' ),
		path.join( content, 'object-cache.php' )
	);
}

/**
 * Gives each set-up a fresh copy of the options, so that none reads a more worn table than another.
 * The first request to a copy without the plugin makes its own rewrite rules.
 */
export async function copyOptions( site: Site ): Promise< void > {
	await site.php(
		`foreach ( array( 'on', 'off', 'plain' ) as $setup ) {
			$copy = "{$wpdb->options}_$setup";
			$wpdb->query( "CREATE OR REPLACE TABLE $copy LIKE $wpdb->options" );
			$wpdb->query( "INSERT INTO $copy SELECT * FROM $wpdb->options" );

			if ( 'on' !== $setup ) {
				$wpdb->query( "DELETE FROM $copy WHERE option_name LIKE 'symlinks%'" );
				$wpdb->update( $copy, array( 'option_value' => 'a:0:{}' ), array( 'option_name' => 'active_plugins' ) );
				$wpdb->update( $copy, array( 'option_value' => '' ), array( 'option_name' => 'rewrite_rules' ) );
			}
		}`
	);
}
