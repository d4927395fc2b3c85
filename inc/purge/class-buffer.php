<?php
/**
 * The URLs that one request has asked a page cache to purge.
 *
 * @internal
 */

namespace Symlinks\Purge;

use Symlinks\Site;

defined( 'ABSPATH' ) || exit;

/** Holds each URL once, for each site of a network. Past a limit, the cache should purge all pages instead. */
final class Buffer {
	private int $limit;

	/** @var array<int, array<string, true>> For each site, its URLs as keys. One URL past the limit is kept, to show that there were more. */
	private array $urls = array();

	public function __construct( int $limit ) {
		$this->limit = $limit;
	}

	/**
	 * Adds URLs of the current site.
	 *
	 * @param string[] $urls
	 * @return list<string> Those that the buffer did not hold yet.
	 */
	public function add( array $urls ): array {
		$site_id = get_current_blog_id();
		$held    = $this->urls[ $site_id ] ?? array();
		$new     = array_diff_key( array_fill_keys( $urls, true ), $held );

		$this->urls[ $site_id ] = $held + array_slice( $new, 0, $this->limit + 1 - count( $held ) );

		return array_keys( $new );
	}

	/** Whether the current site has had more URLs than the limit. */
	public function has_overflowed(): bool {
		return count( $this->urls[ get_current_blog_id() ] ?? array() ) > $this->limit;
	}

	/**
	 * Empties the buffer. The callback runs once for each site, switched to that site.
	 *
	 * @param callable(list<string>, bool): void $purge Gets the URLs up to the limit, and whether there were more.
	 */
	public function flush( callable $purge ): void {
		list( $by_site, $this->urls ) = array( $this->urls, array() );

		foreach ( $by_site as $site_id => $urls ) {
			Site\on_site( $site_id, fn() => $purge( array_slice( array_keys( $urls ), 0, $this->limit ), count( $urls ) > $this->limit ) );
		}
	}
}
