<?php
/**
 * Empty. WooCommerce's templates ask for a sidebar, and core complains if the theme has no such file.
 */
