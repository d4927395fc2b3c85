<?php
/**
 * The functions of PHP 8 that WordPress provides on 7.4, which its stubs leave out. Never run.
 *
 * phpcs:disable WordPress.NamingConventions.PrefixAllGlobals, Squiz.Commenting.FunctionComment.Missing -- They are PHP's.
 */

function str_contains( string $haystack, string $needle ): bool {}
function str_starts_with( string $haystack, string $needle ): bool {}
function str_ends_with( string $haystack, string $needle ): bool {}
function array_is_list( array $values ): bool {}
