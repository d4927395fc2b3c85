<?php
/**
 * The pattern "Section navigation". Outside a section each of its blocks is empty, so it can be in a header or a footer.
 *
 * @internal
 */

namespace Symlinks\Sections;

defined( 'ABSPATH' ) || exit;

?>
<!-- wp:group {"layout":{"type":"constrained"}} -->
<div class="wp-block-group"><!-- wp:symlinks/parent-link {"isSectionOnly":true} /-->

<?php
ob_start();
require __DIR__ . '/child-pages.php';

// phpcs:ignore WordPress.Security.EscapeOutput -- Block markup, whose text the pattern has escaped.
echo str_replace( '"symlinkSection":"children"', '"symlinkSection":"tree"', (string) ob_get_clean() );

require __DIR__ . '/section-list.php';
?>
</div>
<!-- /wp:group -->
