<?php

namespace Symlinks\Tests;

use function Symlinks\get_url_under_term;

/**
 * Oldest first: `mug` is in gifts and in home/kitchen, `rug` in home, and `cup` in gifts.
 */
final class TermSectionTest extends TestCase {
	private $terms = array();
	private $posts = array();

	protected function setUp(): void {
		parent::setUp();

		update_option( 'symlinks_taxonomies', array( 'category' ) );

		foreach ( wp_parse_args( 'gifts&home&kitchen=home' ) as $slug => $parent ) {
			$this->terms[ $slug ] = wp_insert_term( $slug, 'category', array( 'parent' => $this->terms[ $parent ] ?? 0 ) )['term_id'];
		}

		$this->add( 'mug', 'gifts', 'kitchen' );
		$this->add( 'rug', 'home' );
		$this->add( 'cup', 'gifts' );
	}

	private function add( $slug, ...$terms ) {
		$this->posts[ $slug ] = $this->post(
			'post',
			$slug,
			null,
			array(
				'post_date'     => gmdate( 'Y-m-d', DAY_IN_SECONDS * ( 19000 + count( $this->posts ) ) ),
				'post_category' => array_values( wp_array_slice_assoc( $this->terms, $terms ) ),
			)
		);
	}

	private function links( $path ) {
		preg_match_all( '#href="(.*?)"#', str_replace( home_url(), '', $this->visit( $path )->seen ), $found );

		return implode( ' ', $found[1] );
	}

	public function test_links_stay_in_the_term_on_its_archive_and_under_it() {
		$this->observe( 'return implode( " ", array_map( fn( $id ) => wp_make_link_relative( get_permalink( $id ) ), ' . wp_json_encode( array_values( $this->posts ) ) . ' ) );' );

		$this->assertSame( '/category/gifts/mug/ /rug/ /category/gifts/cup/', $this->visit( '/category/gifts/' )->seen );
		$this->assertSame( '/category/home/mug/ /category/home/rug/ /cup/', $this->visit( '/category/home/' )->seen );
		$this->assertSame( '/mug/ /rug/ /category/gifts/cup/', $this->visit( '/category/gifts/mug/' )->seen );
		$this->assertSame( '/mug/ /rug/ /cup/', $this->visit( '/mug/' )->seen );
		$this->assertStringNotContainsString( '/gifts/mug/', $this->visit( '/category/gifts/feed/' )->body );

		update_option( 'symlinks_taxonomies', array() );
		$this->assertSame( '/mug/ /rug/ /cup/', $this->visit( '/category/gifts/' )->seen );
	}

	public function test_an_archive_costs_no_query_for_each_post() {
		$this->observe( "return array_map( 'get_permalink', \$GLOBALS['wp_query']->posts );" );
		$this->add( 'vase-1', 'gifts' );
		$this->visit( '/' );
		$few = $this->visit( '/category/gifts/' );

		array_map( fn( $number ) => $this->add( "vase-$number", 'gifts' ), range( 2, 8 ) );
		$this->visit( '/' );
		$many = $this->visit( '/category/gifts/' );

		$this->assertCount( 10, preg_grep( '#/category/gifts/#', $many->seen ) );
		$this->assertLessThanOrEqual( count( $few->queries ), count( $many->queries ) );
	}

	public function test_the_functions_for_themes() {
		$this->observe( 'return array( Symlinks\get_term_context(), Symlinks\get_parent_context(), Symlinks\get_trail() );' );
		$crumb = fn( $slug, $path ) => array(
			'id'       => $this->terms[ $slug ],
			'type'     => 'category',
			'title'    => $slug,
			'url'      => home_url( "/category/$path/" ),
			'taxonomy' => 'category',
		);

		$this->assertSame( array( $this->terms['kitchen'], 0, array( $crumb( 'home', 'home' ), $crumb( 'kitchen', 'home/kitchen' ) ) ), $this->visit( '/category/home/kitchen/mug/' )->seen );
		$this->assertSame( array( 0, 0, null ), $this->visit( '/mug/' )->seen );

		$this->assertSame( home_url( '/category/home/mug/' ), get_url_under_term( get_post( $this->posts['mug'] ), get_term( $this->terms['home'] ) ) );
		$this->assertSame( '', get_url_under_term( $this->posts['rug'], $this->terms['gifts'] ) );
		$this->assertSame( array( '', '', '' ), array( get_url_under_term( 99999, 1 ), get_url_under_term( 1, 99999 ), get_url_under_term( 1, 0 ) ) );
	}

	public function test_previous_and_next_step_through_the_term_and_its_descendants() {
		$this->observe( 'return array_map( fn( $post ) => $post ? wp_make_link_relative( get_permalink( $post ) ) : null, array( get_previous_post(), get_next_post() ) );' );

		$this->assertSame( array( null, '/category/gifts/cup/' ), $this->visit( '/category/gifts/mug/' )->seen );
		$this->assertSame( array( '/category/home/mug/', null ), $this->visit( '/category/home/rug/' )->seen );
	}

	public function test_the_next_post_is_not_cached_past_a_change_of_terms() {
		$this->observe( "\$before = get_next_post()->post_name; wp_add_object_terms( {$this->posts['rug']}, {$this->terms['gifts']}, 'category' ); return array( \$before, get_next_post()->post_name );" );

		$this->assertSame( array( 'cup', 'rug' ), $this->visit( '/category/gifts/mug/' )->seen );
	}

	public function test_the_body_class_and_the_template_name_the_term() {
		$this->mu_plugin( "add_filter( 'single_template_hierarchy', fn( \$names ) => \$GLOBALS['names'] ??= \$names, 99 );" );
		$this->observe( "return array( ...preg_grep( '/symlink/', get_body_class() ), ...array_slice( \$GLOBALS['names'], 0, 2 ) );" );

		$this->assertSame( array( "symlink-term-{$this->terms['gifts']}", 'single-post-under-gifts.php', 'single-post-mug.php' ), $this->visit( '/category/gifts/mug/' )->seen );
	}

	public function test_the_blocks_follow_the_term() {
		$this->observe( 'return do_blocks( \'<!-- wp:pattern {"slug":"symlinks/section-navigation"} /-->\' );' );

		$this->assertSame( '/category/home/ /category/home/mug/ /category/home/rug/', $this->links( '/category/home/mug/' ) );
		$this->assertSame( '/category/gifts/mug/ /category/gifts/cup/', $this->links( '/category/gifts/' ) );
		$this->assertSame( '', $this->links( '/mug/' ) );

		$this->act_as( 'editor' );
		$preview = $this->rest( 'GET', '/symlinks/v1/section-preview', wp_parse_args( "post={$this->posts['cup']}&query[symlinkSection]=any&query[perPage]=9&query[orderBy]=symlink_order" ) );
		$this->assertSame( array( $this->posts['mug'], $this->posts['cup'] ), array_column( $preview->get_data(), 'id' ) );
	}

	public function test_menus_mark_the_term_and_its_ancestors_and_not_the_posts_other_terms() {
		$this->act_as( 'administrator' );
		$menu  = wp_create_nav_menu( 'main' );
		$links = '';

		foreach ( $this->terms as $slug => $id ) {
			wp_update_nav_menu_item( $menu, 0, wp_parse_args( "menu-item-type=taxonomy&menu-item-object=category&menu-item-object-id=$id&menu-item-status=publish" ) );
			$links .= "<!-- wp:navigation-link {\"label\":\"$slug\",\"url\":\"/\",\"id\":$id,\"kind\":\"taxonomy\"} /-->";
		}
		$this->observe( "return array( wp_nav_menu( 'menu=main&echo=0' ), do_blocks( '<!-- wp:navigation -->$links<!-- /wp:navigation -->' ) );" );
		$marked = fn( $class, $html ) => preg_match_all( "#<li [^>]*[\" ]{$class}[\" ][^>]*>(?:\s*<[^>]*>)*(\w+)#", $html, $found ) ? implode( ' ', $found[1] ) : '';

		$this->assertSame( 'gifts home kitchen', $marked( 'current-post-ancestor', $this->visit( '/mug/' )->seen[0] ) );

		list( $classic, $blocks ) = $this->visit( '/category/home/kitchen/mug/' )->seen;
		$this->assertSame( 'home kitchen', $marked( 'current-post-ancestor', $classic ) );
		$this->assertSame( 'kitchen', $marked( 'current-menu-parent', $classic ) );
		$this->assertSame( 'home kitchen', $marked( 'current-menu-ancestor', $blocks ) );
	}
}
