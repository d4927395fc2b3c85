// Plugins that build, restrict or describe a post's content.
import { beside, expect, test } from './fixtures';

beside( 'elementor', () => {
	test( "a page keeps its layout at a symlink, and shows its parent's title through a shortcode", async ( {
		site,
	} ) => {
		const fin =
			await site.php( `$fin = publish( 'page', 'fin', array( under( publish( 'page', 'mba' ) ), under( publish( 'page', 'law' ) ) ) );
			$widget = fn( $id, $type, $settings ) => array( 'id' => $id, 'elType' => 'widget', 'widgetType' => $type, 'settings' => $settings );
			$document = Elementor\\Plugin::$instance->documents->get( $fin );
			$document->set_is_built_with_elementor( true );
			$document->save( array(
				'settings' => array( 'template' => 'elementor_canvas', 'post_status' => 'publish' ),
				'elements' => array( array( 'id' => 'a', 'elType' => 'container', 'elements' => array(
					$widget( 'b', 'heading', array( 'title' => 'Built here' ) ),
					$widget( 'c', 'shortcode', array( 'shortcode' => '<p class="parent">[symlinks_parent field="title"]</p>' ) ),
				) ) ),
			) );
			return $fin;` );

		// Elementor caches a page's widgets on the first visit, for all of its URLs.
		for ( const [ url, parents ] of [
			[ '/mba/fin/', [ 'Mba' ] ],
			[ '/fin/', [] ],
			[ '/law/fin/', [ 'Law' ] ],
		] ) {
			const visit = await site.serves( url, fin );

			expect( visit.body, url ).toMatch(
				/elementor-template-canvas.*elementor-heading-title[^>]*>Built here/s
			);
			expect(
				visit.all( /<p class="parent">(?:<[^/][^>]*>)*(\w+)/g ),
				url
			).toEqual( parents );
		}
	} );
} );

beside( 'contact-form-7', () => {
	test( 'a form that is posted without JavaScript sends one mail', async ( {
		site,
	} ) => {
		site.muPlugin(
			`add_filter( 'pre_wp_mail', fn() => update_option( 'mails', get_option( 'mails', 0 ) + 1 ), PHP_INT_MAX );`
		);
		const form = await site.php(
			`$form = WPCF7_ContactForm::get_template( array( 'title' => 'Ask' ) )->save();
			publish( 'page', 'contact', array( slug( 'ask-us' ) ), array( 'post_content' => "[contact-form-7 id=$form]" ) );
			return $form;`
		);

		for ( const [ index, url ] of [ '/contact/', '/ask-us/' ].entries() ) {
			const { body } = await site.get( url );
			const [ , tag ] = /name="_wpcf7_unit_tag" value="(.+?)"/.exec(
				body
			);
			const answer = await site.get( url, {
				method: 'POST',
				body: new URLSearchParams( {
					_wpcf7: form,
					_wpcf7_unit_tag: tag,
					'your-name': 'A',
					'your-email': 'a@example.org',
					'your-subject': 'Hours',
					'your-message': 'When are you open?',
				} ),
			} );

			expect( body, url ).toContain( `<form action="${ url }#` );
			expect( answer.body, url ).toContain( 'data-status="sent"' );
			expect(
				await site.php( `return (int) get_option( 'mails' );` ),
				url
			).toBe( index + 1 );
		}
	} );
} );

beside( 'members', () => {
	test( "a post's restriction holds at its symlink, and a parent's is not inherited", async ( {
		site,
	} ) => {
		const [ secret, child, open ] =
			await site.php( `$restricted = array( 'meta_input' => array( '_members_access_role' => 'editor' ) );
			$staff = publish( 'page', 'staff', array(), $restricted );
			$parent_block = '<!-- wp:symlinks/parent --><!-- wp:post-excerpt /--><!-- wp:post-content /--><!-- /wp:symlinks/parent -->';
			return array(
				publish( 'page', 'secret', array( slug( 'leak' ) ), $restricted ),
				publish( 'page', 'child', array(), array( 'post_parent' => $staff ) ),
				publish( 'page', 'open', array( under( $staff ) ), array( 'post_content' => "Text of open $parent_block" ) ),
			);` );

		for ( const [ url, id ] of [
			[ '/secret/', secret ],
			[ '/staff/child/', child ],
			[ '/leak/', secret ],
		] ) {
			const { body } = await site.serves( url, id );

			expect( body, url ).toContain( 'members-access-error' );
			expect( body, url ).not.toContain( 'Text of' );
		}

		const { body } = await site.serves( '/staff/open/', open );
		expect( body ).toContain( 'Text of open' );
		expect( body ).not.toContain( 'Text of staff' );
	} );
} );

beside( 'advanced-custom-fields', () => {
	test( 'a relationship field and a post object field name parents', async ( {
		site,
		page,
	} ) => {
		const [ fin, mba ] = await site.php( `acf_import_field_group( array(
				'key' => 'group_course', 'title' => 'Course', 'active' => true,
				'location' => array( array( array( 'param' => 'post_type', 'operator' => '==', 'value' => 'course' ) ) ),
				'fields' => array(
					array( 'key' => 'field_programs', 'name' => 'programs', 'label' => 'Programs', 'type' => 'relationship', 'post_type' => array( 'page' ) ),
					array( 'key' => 'field_campus', 'name' => 'campus', 'label' => 'Campus', 'type' => 'post_object' ),
					array( 'key' => 'field_credits', 'name' => 'credits', 'label' => 'Credits', 'type' => 'number' ),
				),
			) );
			$fin = publish( 'course', 'fin' );
			$mba = publish( 'page', 'mba' );
			publish( 'page', 'law' );
			update_field( 'field_programs', array( $mba ), $fin );
			update_field( 'field_campus', publish( 'page', 'leeds' ), $fin );
			return array( $fin, $mba );` );

		await site.serves( '/courses/fin/', fin );
		expect( ( await site.get( '/mba/fin/' ) ).id ).toBe( 0 );

		await site.logIn( page );
		await page.goto( 'wp-admin/options-permalink.php' );
		await page.getByRole( 'checkbox', { name: /Programs/ } ).check();
		await page.getByRole( 'checkbox', { name: /Campus/ } ).check();
		await expect(
			page.getByRole( 'checkbox', { name: /Credits/ } )
		).toHaveCount( 0 );
		await page.getByRole( 'button', { name: 'Save Changes' } ).click();
		await expect(
			page.getByText( 'Permalink structure updated.' )
		).toBeVisible();

		await site.serves( '/mba/fin/', fin );
		await site.serves( '/leeds/fin/', fin );

		// The editor swaps one program for another, in ACF's own box.
		await site.php(
			"update_user_meta( 1, 'wp_persisted_preferences', array( 'core/edit-post' => array( 'welcomeGuide' => false, 'metaBoxesMainIsOpen' => true ), '_modified' => gmdate( 'c' ) ) );"
		);
		await page.goto( `wp-admin/post.php?post=${ fin }&action=edit` );
		const programs = page.locator( '.acf-field[data-name="programs"]' );
		await programs.getByPlaceholder( 'Search' ).pressSequentially( 'Law' );
		await programs.locator( '.choices' ).getByText( 'Law' ).click();
		const chosen = programs.locator( `.values [data-id="${ mba }"]` );
		await chosen.hover();
		await chosen.locator( '[data-name="remove_item"]' ).click();
		const saved = page.waitForResponse( /message=\d/ );
		await page.getByRole( 'button', { name: 'Save', exact: true } ).click();
		await saved;

		await page
			.getByRole( 'button', { name: 'Symlinks', exact: true } )
			.click();
		await expect(
			page.getByRole( 'region', { name: 'Editor settings' } )
		).toContainText( '/law/fin/' );

		await site.serves( '/law/fin/', fin );
		await site.redirects( '/mba/fin/', '/courses/fin/' );
	} );
} );
