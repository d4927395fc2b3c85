<?php

namespace Symlinks\Tests;

/**
 * `fees` is really under `office`, and has a tree under `programs/mba`.
 */
final class MenusTest extends TestCase {
	private $ids = array();

	protected function setUp(): void {
		parent::setUp();

		foreach ( wp_parse_args( 'programs&mba=programs&office&fees=office&late=fees' ) as $slug => $parent ) {
			$this->ids[ $slug ] = $this->post( 'page', $slug, null, array( 'post_parent' => $this->ids[ $parent ] ?? 0 ) );
		}
		$this->set_symlinks( $this->ids['fees'], array( under( $this->ids['mba'] ) + array( 'children' => true ) ) );
		$this->post( 'course', 'fin', array( under( $this->ids['mba'] ) ) );
	}

	/** The labels of the items that have a class. */
	private function marked( $class, $path ) {
		preg_match_all( "#<li [^>]*[\" ]{$class}[\" ][^>]*>(?:\s*<[^>]*>)*(\w+)#", $this->visit( $path )->seen, $found );
		sort( $found[1] );

		return implode( ' ', $found[1] );
	}

	private function assertSameLinksEverywhere() {
		$links = fn( $path ) => preg_match_all( '#href="(.*?)"#', $this->visit( $path )->seen, $found ) ? $found[1] : array();

		$this->assertContains( home_url( '/office/fees/late/' ), $links( '/' ) );
		foreach ( array( '/programs/mba/', '/programs/mba/fin/', '/programs/mba/fees/' ) as $path ) {
			$this->assertSame( $links( '/' ), $links( $path ), $path );
		}
	}

	private function observe_menu( $is_nested ) {
		$this->act_as( 'administrator' );
		$menu  = wp_create_nav_menu( 'main' );
		$items = array();

		foreach ( $this->ids as $id ) {
			$items[ $id ] = wp_update_nav_menu_item(
				$menu,
				0,
				array(
					'menu-item-type'      => 'post_type',
					'menu-item-object'    => 'page',
					'menu-item-object-id' => $id,
					'menu-item-parent-id' => $is_nested ? $items[ wp_get_post_parent_id( $id ) ] ?? 0 : 0,
					'menu-item-status'    => 'publish',
				)
			);
		}
		$this->observe( "return wp_nav_menu( array( 'menu' => 'main', 'echo' => false ) );" );
	}

	private function observe_blocks( $blocks ) {
		$this->observe( 'return do_blocks( ' . var_export( $blocks, true ) . ' );' );
	}

	public function test_a_classic_menu() {
		$this->observe_menu( false );

		$this->assertSame( 'office', $this->marked( 'current-page-ancestor', '/office/fees/' ) );
		$this->assertSame( 'mba programs', $this->marked( 'current-page-ancestor', '/programs/mba/fees/' ) );
		$this->assertSame( 'mba', $this->marked( 'current-page-parent', '/programs/mba/fees/' ) );
		$this->assertSame( 'fees mba programs', $this->marked( 'current-page-ancestor', '/programs/mba/fees/late/' ) );
		$this->assertSame( 'mba programs', $this->marked( 'current-page-ancestor', '/programs/mba/fin/' ) );
		$this->assertSameLinksEverywhere();
	}

	public function test_a_classic_menu_that_nests_the_page_in_its_real_parent() {
		$this->observe_menu( true );

		$this->assertSame( 'office', $this->marked( 'current-menu-ancestor', '/office/fees/' ) );
		$this->assertSame( 'mba programs', $this->marked( 'current-menu-ancestor', '/programs/mba/fees/' ) );
		$this->assertSame( 'fees', $this->marked( 'current_page_parent', '/programs/mba/fees/late/' ) );
	}

	public function test_the_list_of_pages_that_stands_in_for_a_menu() {
		$this->observe( "return wp_nav_menu( array( 'echo' => false ) );" );

		$this->assertSameLinksEverywhere();
	}

	public function test_wp_list_pages() {
		$this->observe( "return wp_list_pages( 'echo=0' );" );

		$this->assertSame( 'mba programs', $this->marked( 'current_page_ancestor', '/programs/mba/fees/' ) );
		$this->assertSame( 'mba', $this->marked( 'current_page_parent', '/programs/mba/fin/' ) );
		$this->assertStringContainsString( '/programs/mba/fees/late/', $this->visit( '/programs/mba/fees/' )->seen );
	}

	public function test_a_page_list_in_a_navigation_block_whose_parents_are_buttons() {
		$this->observe_blocks( '<!-- wp:navigation {"openSubmenusOnClick":true} --><!-- wp:page-list /--><!-- /wp:navigation -->' );

		$this->assertSame( 'office', $this->marked( 'current-menu-ancestor', '/office/fees/' ) );
		$this->assertSame( 'fees mba programs', $this->marked( 'current-menu-ancestor', '/programs/mba/fees/late/' ) );
		$this->assertSameLinksEverywhere();
	}

	public function test_a_page_list_of_one_pages_children() {
		$this->observe_blocks( "<!-- wp:page-list {\"parentPageID\":{$this->ids['programs']}} /-->" );

		$this->assertSame( 'mba', $this->marked( 'current-menu-ancestor', '/programs/mba/fin/' ) );
	}

	public function test_navigation_links() {
		$link = fn( $slug, $kind = 'post-type' ) => wp_json_encode( compact( 'kind' ) + wp_parse_args( "type=page&label=$slug&url=/&id={$this->ids[ $slug ]}" ) );
		$this->observe_blocks(
			"<!-- wp:navigation --><!-- wp:navigation-link {$link( 'mba' )} /--><!-- wp:navigation-link {$link( 'programs', 'taxonomy' )} /-->
			<!-- wp:navigation-submenu {$link( 'office' )} --><!-- wp:navigation-link {$link( 'fees' )} /--><!-- /wp:navigation-submenu --><!-- /wp:navigation -->"
		);

		$this->assertSame( 'office', $this->marked( 'current-menu-ancestor', '/office/fees/' ) );
		$this->assertSame( 'mba', $this->marked( 'current-menu-ancestor', '/programs/mba/fees/' ) );
	}

	public function test_navigation_submenus_that_hold_the_parent_and_links_with_only_a_url() {
		$link    = fn( $label, $url ) => '<!-- wp:navigation-link ' . wp_json_encode( compact( 'label', 'url' ) ) . ' /-->';
		$submenu = fn( $label, $inner ) => "<!-- wp:navigation-submenu {\"label\":\"$label\",\"url\":\"#\"} -->$inner<!-- /wp:navigation-submenu -->";
		$others  = $link( 'search', '/programs/mba/?s=x' ) . $link( 'elsewhere', 'https://example.test/programs/mba/' ) . $link( 'home', '/' );

		$this->observe_blocks(
			'<!-- wp:navigation -->' . $submenu( 'study', $submenu( 'degrees', $link( 'mba', '/programs/MBA' ) ) ) . $submenu( 'more', $others )
			. $submenu( 'pages', '<!-- wp:page-list {"parentPageID":' . $this->ids['programs'] . '} /-->' ) . $link( 'all', home_url( '/programs/#top' ) ) . '<!-- /wp:navigation -->'
		);

		$this->assertSame( 'all degrees mba mba pages study', $this->marked( 'current-menu-ancestor', '/programs/mba/fin/' ) );
		$this->assertSame( '', $this->marked( 'current-menu-ancestor', '/courses/fin/' ) );
	}

	public function test_classic_submenus_that_hold_the_parent_and_custom_links() {
		$this->act_as( 'administrator' );
		$menu = wp_create_nav_menu( 'main' );
		$add  = fn( $title, $url, $in = 0 ) => wp_update_nav_menu_item( $menu, 0, wp_parse_args( "menu-item-title=$title&menu-item-url=$url&menu-item-parent-id=$in&menu-item-status=publish" ) );

		$add( 'mba', '/programs/mba/', $add( 'degrees', '#', $add( 'study', '#' ) ) );
		$add( 'office', home_url( '/office/' ), $add( 'more', '#' ) );
		$this->observe( "return wp_nav_menu( array( 'menu' => 'main', 'echo' => false ) );" );

		$this->assertSame( 'degrees mba study', $this->marked( 'current-menu-ancestor', '/programs/mba/fees/' ) );
		$this->assertSame( 'mba', $this->marked( 'current-page-ancestor', '/programs/mba/fees/' ) );
	}
}
