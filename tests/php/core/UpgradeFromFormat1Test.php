<?php

namespace Symlinks\Tests;

/**
 * Written by commit 1f804b4. A rebuild has stopped just before post 110.
 */
final class UpgradeFromFormat1Test extends UpgradeTestCase {
	protected const FIXTURE = 'version-1.json';
}
