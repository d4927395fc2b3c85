<?php

namespace Symlinks\Tests;

use Symlinks\Settings;

final class SettingsTest extends TestCase {
	protected function setUp(): void {
		parent::setUp();

		require_once ABSPATH . 'wp-admin/includes/admin.php';
		\Symlinks\load_admin();
		$this->act_as( 'administrator' );
	}

	protected function tearDown(): void {
		$GLOBALS['wp_settings_errors'] = array();

		parent::tearDown();
	}

	private function options() {
		return array( get_option( 'symlinks_taxonomies' ), get_option( 'symlinks_parent_fields' ) );
	}

	/** Submits Settings > Permalinks, and returns the errors. */
	private function submit( $taxonomies, $fields, $new_field = '', $nonce = null ) {
		$_POST    = wp_slash(
			array(
				'symlinks_taxonomies'    => $taxonomies,
				'symlinks_parent_fields' => $fields,
				'symlinks_new_field'     => $new_field,
				'_wpnonce'               => $nonce ?? wp_create_nonce( 'update-permalink' ),
			)
		);
		$_REQUEST = $_POST;

		$GLOBALS['wp_settings_errors'] = array();
		Settings\load_screen();

		return implode( "\n", array_column( get_settings_errors(), 'message' ) );
	}

	private function section() {
		Settings\load_screen();
		ob_start();
		do_settings_sections( 'permalink' );

		return ob_get_clean();
	}

	public function test_both_options_are_in_cores_rest_settings_and_empty_by_default() {
		$read   = fn( $response ) => array( $response->get_data()['symlinks_taxonomies'], $response->get_data()['symlinks_parent_fields'] );
		$wanted = array(
			'symlinks_taxonomies'    => array( 'category', 'category' ),
			'symlinks_parent_fields' => array( 'programs' ),
		);

		$this->assertSame( array( array(), array() ), $read( $this->rest( 'GET', '/wp/v2/settings' ) ) );
		$this->assertSame( array( array( 'category' ), array( 'programs' ) ), $read( $this->rest( 'POST', '/wp/v2/settings', $wanted ) ) );
		$this->assertServes( 1, '/category/uncategorized/hello-world/' );
	}

	/**
	 * @testWith ["administrator", {"symlinks_taxonomies": ["typo"]}, 400]
	 *           ["administrator", {"symlinks_taxonomies": ["nav_menu"]}, 400]
	 *           ["administrator", {"symlinks_parent_fields": [""]}, 400]
	 *           ["editor", {"symlinks_taxonomies": ["category"]}, 403]
	 */
	public function test_rest_refuses_bad_values_and_other_users( $role, $settings, $status ) {
		$this->act_as( $role );

		$this->assertSame( $status, $this->rest( 'POST', '/wp/v2/settings', $settings )->get_status() );
		$this->assertSame( array( array(), array() ), $this->options() );
	}

	public function test_the_form_switches_on_and_off() {
		update_post_meta( 1, 'programs', 2 );
		register_post_meta( 'course', 'campus', array() );

		$this->assertSame( '', $this->submit( array( 'category' ), array( 'campus' ), ' programs ' ) );
		$this->assertSame( array( array( 'category' ), array( 'campus', 'programs' ) ), $this->options() );

		$this->submit( null, null );
		$this->assertSame( array( array(), array() ), $this->options() );
	}

	/**
	 * @testWith ["<b>typo"]
	 *           ["Programs"]
	 *           ["symlinks"]
	 */
	public function test_an_unknown_name_is_refused_and_the_rest_is_saved( $name ) {
		update_post_meta( 1, 'programs', 2 );

		$errors = $this->submit( array( $name, 'post_tag' ), array( 'programs' ), $name );

		$this->assertStringContainsString( 'The taxonomy “' . esc_html( $name ) . '” was not', $errors );
		$this->assertStringContainsString( 'The field “' . esc_html( $name ) . '” was not', $errors );
		$this->assertSame( array( array( 'post_tag' ), array( 'programs' ) ), $this->options() );
	}

	public function test_names_that_went_away_do_no_harm_and_are_kept() {
		update_option( 'symlinks_taxonomies', array( 'gone' ) );
		update_option( 'symlinks_parent_fields', array( 'unused' ) );

		$this->assertSame( array( 'gone' ), $this->rest( 'GET', '/wp/v2/settings' )->get_data()['symlinks_taxonomies'] );
		$this->assertSame( '', $this->submit( array( 'category' ), array( 'unused' ) ) );
		$this->assertSame( array( array( 'category', 'gone' ), array( 'unused' ) ), $this->options() );
	}

	public function test_the_form_needs_the_capability_and_the_nonce() {
		add_filter( 'wp_die_handler', fn() => fn() => $this->throw_died() );
		try {
			$this->submit( array( 'category' ), null, '', 'wrong' );
			$this->fail( 'A wrong nonce was accepted.' );
		} catch ( \DomainException $died ) {
			$this->act_as( 'editor' );
		}

		$this->submit( array( 'category' ), null );
		$this->assertSame( array( array(), array() ), $this->options() );
	}

	private function throw_died() {
		throw new \DomainException();
	}

	public function test_the_example_is_a_url_that_answers_once_the_taxonomy_is_on() {
		$this->assertStringContainsString( 'For example: /category/uncategorized/hello-world/', wp_strip_all_tags( $this->section() ) );
		$this->assertStringContainsString( 'No published post has one', $this->section() );

		$this->submit( array( 'category' ), null );
		$this->assertServes( 1, '/category/uncategorized/hello-world/' );
	}

	public function test_a_taxonomy_that_can_have_no_such_urls_has_a_checkbox_only_while_it_is_on() {
		register_taxonomy( 'shipping', 'post', array( 'rewrite' => false ) );
		$offered = function () {
			preg_match_all( '/name="symlinks_taxonomies\[\]" value="(\w+)"/', $this->section(), $found );
			return $found[1];
		};

		$this->assertSame( array( 'category', 'post_tag' ), $offered() );

		update_option( 'symlinks_taxonomies', array( 'shipping' ) );
		$this->assertSame( array( 'category', 'post_tag', 'shipping' ), $offered() );
	}

	public function test_no_example_is_given_where_there_would_be_no_url() {
		add_filter( 'term_link', fn() => home_url( '/topics/7/' ) );
		$this->assertStringContainsString( 'do not end in the term’s slug', $this->section() );

		$this->set_permalinks( '' );
		$this->assertStringContainsString( 'set to Plain', $this->section() );
		$this->assertStringNotContainsString( 'For example', $this->section() );
	}

	public function test_acfs_fields_that_hold_post_ids_are_suggested() {
		// Stand-ins for ACF's two functions, in a process of their own.
		$process = new Process(
			'function acf_get_field_groups() {
				$on = fn( $param ) => array( "key" => $param, "location" => array( array( compact( "param" ) ) ) );
				return array( $on( "post_type" ), $on( "user_form" ) );
			}
			function acf_get_fields( $group ) {
				$field = fn( $type, $name, ...$sub_fields ) => compact( "type", "name", "sub_fields" ) + array( "label" => ucfirst( $name ) );
				return "user_form" === $group["key"]
					? array( $field( "post_object", "favourite" ) )
					: array( $field( "relationship", "programs" ), $field( "text", "note" ), $field( "group", "place", $field( "post_object", "campus" ) ) );
			}
			require ABSPATH . "wp-admin/includes/admin.php";
			Symlinks\load_admin();
			Symlinks\Settings\load_screen();
			echo wp_json_encode( array( Symlinks\Settings\suggested_fields(), Symlinks\Settings\is_known_field( "place_campus" ) ) );'
		);

		$this->assertSame( '[{"programs":"Programs","place_campus":"Campus"},true]', $process->finish() );
	}

	public function test_a_visitors_page_does_not_load_the_settings() {
		$this->observe( 'return preg_grep( "#/inc/settings/#", get_included_files() );' );

		$this->assertSame( array(), $this->visit( '/' )->seen );
	}
}
