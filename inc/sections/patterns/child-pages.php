<?php
/**
 * The pattern "Child pages". The heading is inside the Query Loop, so that it goes when the list is empty.
 *
 * @internal
 */

namespace Symlinks\Sections;

defined( 'ABSPATH' ) || exit;

?>
<!-- wp:query {"namespace":"symlinks/child-pages","query":{"symlinkSection":"children","postType":"page","perPage":100,"pages":0,"offset":0,"order":"asc","orderBy":"menu_order","inherit":false}} -->
<div class="wp-block-query"><!-- wp:heading -->
<h2 class="wp-block-heading"><?php esc_html_e( 'Pages', 'symlinks' ); ?></h2>
<!-- /wp:heading -->

<!-- wp:post-template {"style":{"spacing":{"blockGap":"0.5rem"}}} -->
<!-- wp:post-title {"level":0,"isLink":true} /-->
<!-- /wp:post-template -->

<!-- wp:query-pagination -->
<!-- wp:query-pagination-previous /-->

<!-- wp:query-pagination-next /-->
<!-- /wp:query-pagination --></div>
<!-- /wp:query -->
