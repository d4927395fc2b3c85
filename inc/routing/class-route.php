<?php
/**
 * A reading of a requested path.
 *
 * @internal
 */

namespace Symlinks\Routing;

use Symlinks\Index\Row;
use Symlinks\Paths;

/** A symlink, and what followed its path in the request. */
final class Route {
	public Row $row;

	/** Such as `page/2`, as the visitor spelt it; usually empty. */
	public string $tail;

	/** @var array<string, string> The query vars that the tail stands for. */
	public array $tail_vars;

	/**
	 * Makes a route.
	 *
	 * @param string                $tail      What followed its path.
	 * @param array<string, string> $tail_vars What that stands for.
	 */
	public function __construct( Row $row, string $tail, array $tail_vars ) {
		$this->row       = $row;
		$this->tail      = $tail;
		$this->tail_vars = $tail_vars;
	}

	/** The URL, with the right slashes. */
	public function url(): string {
		return Paths\to_url( $this->row->path, $this->tail );
	}
}
