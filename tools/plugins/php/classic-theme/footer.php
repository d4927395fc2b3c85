<?php
/**
 * The end of every page.
 */

wp_footer();
?>
</body>
</html>
