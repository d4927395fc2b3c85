// Plugins that take part in parsing the request, or that change permalinks.
import { beside, expect, test } from './fixtures';

const INSTALL_REDIRECTION = `require_once WP_PLUGIN_DIR . '/redirection/database/database.php';
	Red_Database::get_latest_database()->install();
	( new Red_Database_Status() )->finish();
	red_set_options( array( 'database' => REDIRECTION_DB_VERSION ) );`;

beside( 'redirection', () => {
	test( 'Permalink Migration leaves symlinks alone', async ( { site } ) => {
		const [ sale, fin ] = await site.php( `${ INSTALL_REDIRECTION }
			red_set_options( array( 'permalinks' => array( '/old/%postname%/' ) ) );
			return array( publish( 'post', 'sale', array( slug( 'offer' ) ) ), publish( 'course', 'fin', array( under( publish( 'page', 'mba' ) ) ) ) );` );

		await site.serves( '/sale/', sale );
		await site.redirects( '/old/sale/', '/sale/' );

		await site.serves( '/offer/', sale );
		await site.serves( '/mba/fin/', fin );
	} );

	test( 'a login rule on the permalink does not cover the symlink, as the manual warns', async ( {
		site,
	} ) => {
		const sale = await site.php( `${ INSTALL_REDIRECTION }
			Red_Item::create( array(
				'url' => '/sale/', 'group_id' => 1, 'match_type' => 'login', 'action_type' => 'url', 'action_code' => 302,
				'action_data' => array( 'logged_in' => '', 'logged_out' => '/wp-login.php' ),
			) );
			return publish( 'post', 'sale', array( slug( 'offer' ) ) );` );

		await site.redirects( '/sale/', '/wp-login.php', 302 );
		await site.serves( '/offer/', sale );
	} );
} );

beside( 'safe-redirect-manager', () => {
	test( 'a rule on the permalink covers the symlink, and does not loop when it leads there', async ( {
		site,
	} ) => {
		const fin = await site.php( `$mba = publish( 'page', 'mba' );
			publish( 'course', 'law', array( under( $mba ) ) );
			srm_create_redirect( '/courses/fin/', '/mba/fin/', 301 );
			srm_create_redirect( '/courses/law/', '/hello-world/', 301 );
			return publish( 'course', 'fin', array( under( $mba ) ) );` );

		await site.redirects( '/courses/fin/', '/mba/fin/' );
		await site.redirects( '/courses/law/', '/hello-world/' );

		await site.serves( '/mba/fin/', fin );
		await site.redirects( '/mba/law/', '/hello-world/' );
	} );
} );

beside( 'custom-permalinks', () => {
	test( 'the parent and the post can both have a custom permalink', async ( {
		site,
	} ) => {
		const [ mba, fin, law ] =
			await site.php( `$custom = fn( $path ) => array( 'meta_input' => array( 'custom_permalink' => $path ) );
			$mba = publish( 'page', 'mba', array(), $custom( 'programs/the-mba/' ) );
			return array( $mba, publish( 'course', 'fin', array( under( $mba ) ) ), publish( 'post', 'law', array( under( $mba ), slug( 'legal' ) ), $custom( 'study/law/' ) ) );` );

		await site.serves( '/programs/the-mba/', mba );
		await site.serves( '/study/law/', law );

		await site.serves( '/programs/the-mba/fin/', fin );
		await site.serves( '/programs/the-mba/law/', law );
		await site.serves( '/legal/', law );
	} );
} );

beside( 'permalink-manager', () => {
	test( 'a custom URI is real content, and a symlink is not redirected to it', async ( {
		site,
	} ) => {
		const [ mba, fin, states ] =
			await site.php( `$mba = publish( 'page', 'mba' );
			$fin = publish( 'course', 'fin', array( under( $mba ), slug( 'study/mba' ) ) );
			Permalink_Manager_URI_Functions::save_single_uri( $mba, 'study/mba', false, true );
			Permalink_Manager_URI_Functions::save_single_uri( $fin, 'money', false, true );
			return array( $mba, $fin, states( $fin ) );` );

		await site.serves( '/money/', fin );
		await site.redirects( '/courses/fin/', '/money/' );

		expect( states ).toEqual( [ 'live', 'taken' ] );
		await site.serves( '/study/mba/', mba );
		await site.serves( '/study/mba/fin/', fin );
	} );
} );

beside( 'custom-post-type-permalinks', () => {
	test( "its permalinks work, and a path below the type's base is free", async ( {
		site,
	} ) => {
		await site.php(
			`update_option( 'course_structure', '/%post_id%/%postname%/' ); delete_option( 'rewrite_rules' );`
		);
		const fin = await site.php(
			`return publish( 'course', 'fin', array( under( publish( 'page', 'mba' ) ), slug( 'courses/99999/money' ) ) );`
		);

		await site.serves( `/courses/${ fin }/fin/`, fin );

		await site.serves( '/mba/fin/', fin );
		await site.serves( '/courses/99999/money/', fin );
	} );
} );

beside( 'amp', () => {
	for ( const structure of [
		'query_var',
		'path_suffix',
		'legacy_transitional',
		'legacy_reader',
	] ) {
		test( `the amphtml link leads to an AMP page, with the URL structure ${ structure }`, async ( {
			site,
		} ) => {
			site.muPlugin(
				"add_filter( 'amp_enable_optimizer', '__return_false' );"
			);
			const sale = await site.php(
				`AMP_Options_Manager::update_options( array( 'theme_support' => 'transitional', 'paired_url_structure' => $args, 'all_templates_supported' => true, 'mobile_redirect' => false ) );
				switch_theme( 'classic' );
				return publish( 'post', 'sale', array( slug( 'offer' ), slug( 'guitars/amp' ) ) );`,
				structure
			);

			for ( const url of [ '/sale/', '/offer/' ] ) {
				const [ link ] = ( await site.serves( url, sale ) ).all(
					/<link rel="amphtml" href="(.*?)"/g
				);
				const amp = await site.serves( link, sale );

				expect( amp.body, link ).toMatch( /<html[^>]*\samp[\s=>]/ );
				expect( amp.canonical.link, link ).toEqual( [ '/sale/' ] );
			}
			await site.serves( '/guitars/amp/', sale );
		} );
	}
} );

beside( 'bbpress', () => {
	test( 'a topic and its edit/ answer at a symlink', async ( { site } ) => {
		const topic = await site.php( `switch_theme( 'classic' );
			$forum = bbp_insert_forum( array( 'post_title' => 'Help' ) );
			$topic = bbp_insert_topic( array( 'post_parent' => $forum, 'post_title' => 'Welcome' ), array( 'forum_id' => $forum ) );
			update_post_meta( $topic, 'symlinks', array( slug( 'hello' ) ) );
			bbp_set_user_role( 1, bbp_get_keymaster_role() );
			return $topic;` );
		site.muPlugin(
			"add_filter( 'determine_current_user', fn() => 1, 99 );"
		);

		for ( const url of [ '/forums/topic/welcome/', '/hello/' ] ) {
			expect( ( await site.serves( url, topic ) ).body ).toContain(
				'Reply To: Welcome'
			);
			expect(
				( await site.serves( `${ url }edit/`, topic ) ).body
			).toContain( 'name="bbp_topic_title"' );
		}
	} );
} );

beside( 'the-events-calendar', () => {
	test( 'an event and its ical/ answer at a symlink, and so does a post below /event/', async ( {
		site,
	} ) => {
		const [ gala, sale ] =
			await site.php( `$gala = tribe_events()->set_args( array( 'title' => 'Gala', 'status' => 'publish', 'start_date' => '+1 week', 'duration' => 3600 ) )->create()->ID;
			update_post_meta( $gala, 'symlinks', array( slug( 'ball' ) ) );
			flush_rewrite_rules( false );
			return array( $gala, publish( 'post', 'sale', array( slug( 'event/party' ) ) ) );` );

		for ( const url of [ '/event/gala/', '/ball/' ] ) {
			expect( ( await site.serves( url, gala ) ).body ).toContain(
				'tribe-events-single'
			);
			expect( ( await site.get( `${ url }ical/` ) ).body, url ).toContain(
				'BEGIN:VCALENDAR'
			);
		}
		for ( const url of [ '/sale/', '/event/party/' ] ) {
			expect( ( await site.serves( url, sale ) ).body ).toContain(
				'Text of sale'
			);
		}
	} );
} );
