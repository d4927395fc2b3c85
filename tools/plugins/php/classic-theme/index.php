<?php
/**
 * Every post and archive.
 */

get_header();

while ( have_posts() ) {
	the_post();
	the_title( '<h1><a href="' . esc_url( (string) get_permalink() ) . '">', '</a></h1>' );
	the_content();
}

get_footer();
