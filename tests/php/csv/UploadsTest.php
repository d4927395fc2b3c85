<?php

namespace Symlinks\Tests;

use Symlinks\Csv;
use Symlinks\Csv\Reader;

require_once __DIR__ . '/../admin/BulkTestCase.php';

/**
 * Symlinks to attachments, in an import and in an export.
 */
class UploadsTest extends BulkTestCase {
	protected function setUp(): void {
		parent::setUp();
		$this->act_as( 'editor' );
	}

	private function upload( $file, $slug = 'report' ) {
		return wp_insert_attachment(
			array(
				'post_name'      => $slug,
				'post_title'     => $slug,
				'post_mime_type' => 'application/pdf',
			),
			wp_get_upload_dir()['basedir'] . "/$file"
		);
	}

	public function test_a_target_can_be_the_url_of_an_upload() {
		$report = $this->upload( '2025/Résumé 1.pdf' );
		$path   = '/wp-content/uploads/2025/R%C3%A9sum%C3%A9%201.pdf';
		$file   = "path,target,redirect\na,$path,\nb," . home_url( rawurldecode( $path ) ) . ",301\nc,/a/,\nd,https://old.example$path,302\n"
			. "/wp-content/uploads/2019/old.pdf,$path,\ne,/wp-content/uploads/2025/other.pdf,\nf,$path#page=2,\ng,/wp-content/uploads/%FF.pdf,";

		$results = $this->import( $file, false, new Reader( array(), 'old.example' ) );

		$this->assertSame( array( slug( 'a' ), slug( 'b', 301 ), slug( 'c' ), slug( 'd', 302 ), slug( 'wp-content/uploads/2019/old.pdf' ) ), $this->entries( $report ) );
		$this->assertStringStartsWith( 'No attachment in the media library has this file', $results[7] );
		$this->assertSame( 'The target’s query string or fragment would be lost', $results[8] );
		$this->assertSame( $results[7], $results[9] );
		$this->assertSame( array_fill( 0, 5, 'Already there' ), array_slice( $this->import( $file, false, new Reader( array(), 'old.example' ) ), 0, 5 ) );
	}

	public function test_the_original_of_a_scaled_or_rotated_photo_is_a_target() {
		$scaled  = $this->upload( 'campus-scaled.jpg', 'campus' );
		$rotated = $this->upload( 'tower-rotated.jpeg', 'tower' );
		$exact   = $this->upload( 'hall.jpg', 'hall' );
		$this->upload( 'hall-scaled.jpg', 'other-hall' );

		$this->import( "path,target\na,/wp-content/uploads/campus.jpg\nb,/wp-content/uploads/tower.jpeg\nc,/wp-content/uploads/hall.jpg" );

		$this->assertSame( array( array( slug( 'a' ) ), array( slug( 'b' ) ), array( slug( 'c' ) ) ), array_map( fn( $id ) => $this->entries( $id ), array( $scaled, $rotated, $exact ) ) );
	}

	public function test_the_manuals_example_imports() {
		preg_match_all( '/```csv\n(.*?)```/s', file_get_contents( dirname( __DIR__, 3 ) . '/docs/import-export.md' ), $found );
		$this->post( 'page', 'about' );
		$this->upload( '2025/report.pdf' );

		$this->import( $found[1][1] );

		$this->assertServes( url_to_postid( home_url( '/hello-world/' ) ), '/spring-sale/' );
		$this->assertRedirects( '/about/', '/old/about.html' );
		$this->assertRedirects( '/wp-content/uploads/2025/report.pdf', '/annual-report/', 302 );
	}

	public function test_in_a_subdirectory_a_files_path_may_start_at_the_host_or_at_the_home_url() {
		$home = home_url( '/blog' );
		add_filter( 'pre_option_home', fn() => $home );
		add_filter( 'upload_dir', fn( $folder ) => array( 'baseurl' => "$home/files" ) + $folder );
		$report = $this->upload( 'report.pdf' );

		$this->import( "source,target\n/blog/a,/blog/files/report.pdf\n/b,/files/report.pdf\n/c,/blog/d\n/blog/d,$home/files/report.pdf" );

		$this->assertSame( array( 'a', 'b', 'c', 'd' ), array_column( $this->entries( $report ), 'slug' ) );
		$this->assertStringContainsString( "\n/files/report.pdf,slug,a,", $this->export() );
	}

	public function test_uploads_on_another_host_are_this_sites() {
		add_filter( 'upload_dir', fn( $folder ) => array( 'baseurl' => 'https://cdn.example/files' ) + $folder );
		$report = $this->upload( 'report.pdf' );
		$reader = new Reader();

		$this->import( "path,target\na,http://cdn.example/files/report.pdf\nb,https://cdn.example/files/report.pdf", false, $reader );

		$this->assertSame( array( slug( 'a' ), slug( 'b' ) ), $this->entries( $report ) );
		$this->assertNull( Csv\old_host( $reader ) );
		$this->assertStringContainsString( "\nhttps://cdn.example/files/report.pdf,slug,a,", $this->export() );
	}

	public function test_an_export_names_the_file_and_finds_it_by_its_url_or_else_by_its_slug() {
		$old = $this->upload( '2025/100%.pdf' );
		$this->set_symlinks( $old, array( slug( 'annual' ) ) );
		$file = str_replace( home_url(), 'https://example.org', $this->export() );
		wp_delete_attachment( $old, true );

		$this->assertStringEndsWith( "\n/wp-content/uploads/2025/100%25.pdf,slug,annual,,,https://example.org/annual/,live,,,attachment:report,\r\n", $file );

		$same_slug = $this->upload( '2026/moved.pdf' );
		$same_file = $this->upload( '2025/100%.pdf', 'other' );
		$this->import( $file );
		$this->assertSame( array( slug( 'annual' ) ), $this->entries( $same_file ) );

		wp_delete_attachment( $same_file, true );
		$this->import( $file );
		$this->assertSame( array( slug( 'annual' ) ), $this->entries( $same_slug ) );
	}
}
