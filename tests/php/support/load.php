<?php
/**
 * What the tests share.
 */

require __DIR__ . '/Snapshot.php';
require __DIR__ . '/Visit.php';
require __DIR__ . '/Process.php';
require __DIR__ . '/TestCase.php';
require __DIR__ . '/UpgradeTestCase.php';
