import { main } from '../command';
import { inProject } from '../project';
import { startSite } from '../site';
import { addUsers, PASSWORD } from '../site/install';
import { CSS, POSTS, TEMPLATES, URLS_TO_TRY } from './content';

main( async () => {
	console.log( 'Setting up WordPress…' );
	const site = await startSite( {
		port: 8888,
		muPlugins: [ inProject( 'tools/site/php/courses.php' ) ],
		// Large imports and rebuilds go on in the background.
		constants: { DISABLE_WP_CRON: false },
	} );
	console.log( 'Adding content…' );
	await addUsers( site.php, [ 'editor' ] );
	await site.php(
		"require $args['seed']; Symlinks\\Tools\\seed_demo( $args['posts'], $args['templates'], $args['css'] );",
		{
			args: {
				seed: inProject( 'tools/demo/seed.php' ),
				posts: POSTS,
				templates: TEMPLATES,
				css: CSS,
			},
		}
	);

	const width = Math.max(
		...Object.keys( URLS_TO_TRY ).map( ( path ) => path.length )
	);
	console.log(
		[
			`\nWordPress ${ site.version } with Symlinks is at ${ site.url }/\n`,
			...Object.entries( URLS_TO_TRY ).map(
				( [ path, what ] ) =>
					`  ${ site.url }${ path.padEnd( width ) }  ${ what }`
			),
			`\nLog in at ${ site.url }/wp-admin/edit.php?post_type=course`,
			`as "administrator" or "editor", with the password "${ PASSWORD }".`,
			'\nCtrl-C stops the site and deletes it.',
		].join( '\n' )
	);
	// From here on, Ctrl-C is the ordinary way to finish.
	process.exitCode = 0;
} );
