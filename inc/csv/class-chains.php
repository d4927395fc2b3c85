<?php
/**
 * Follows rules whose target is the source of another rule in the same file.
 *
 * @internal
 */

namespace Symlinks\Csv;

defined( 'ABSPATH' ) || exit;

/** The import screen reads a file over many requests, so src/import/chains.ts does the same there. */
final class Chains {
	/** @var array<string, true> The paths that rules lead to and where no post was found. */
	private array $wanted = array();

	/** @var array<string, array{line: int, post: int, target: string, next: string}|null> Rules by source. Null for a loop. */
	private array $rules = array();

	/**
	 * First step: notes where rows lead.
	 *
	 * @param Import_Row[] $rows
	 */
	public function note_targets( array $rows ): void {
		$this->wanted += array_fill_keys( array_diff( array_column( $rows, 'next' ), array( '' ) ), true );
	}

	/** Whether any row may lead to another. If not, the other steps have nothing to do. */
	public function are_possible(): bool {
		return (bool) $this->wanted;
	}

	/**
	 * Second step: keeps the rules at those paths. Of two rules with one source the first applies, unless only the second is usable.
	 *
	 * @param Import_Row[] $rows In the order of the file.
	 */
	public function note_sources( array $rows ): void {
		foreach ( $rows as $row ) {
			$earlier  = $this->rules[ $row->source ] ?? null;
			$replaces = ! $earlier || ( ! $earlier['post'] && '' === $earlier['next'] && ( $row->post || '' !== $row->next ) );

			if ( $replaces && isset( $this->wanted[ $row->source ] ) ) {
				$this->rules[ $row->source ] = array(
					'line'   => $row->line,
					'post'   => $row->post,
					'target' => $row->target,
					'next'   => $row->next,
				);
			}
		}
	}

	/**
	 * Last step: gives each row that leads to another rule the post at the end of the chain, or the reason that there is none.
	 *
	 * @param Import_Row[] $rows
	 * @return Import_Row[] Those that got a post. They have not been validated yet.
	 */
	public function follow( array $rows ): array {
		$followed = array_filter( $rows, fn( Import_Row $row ): bool => array_key_exists( $row->next, $this->rules ) );

		foreach ( $followed as $row ) {
			$end = $this->find_end( $row->next );

			if ( ! $end ) {
				$row->reason = __( 'The rule leads into a loop of redirects', 'symlinks' );
			} elseif ( ! $end['post'] ) {
				/* translators: %d: A line number. */
				$row->reason = sprintf( __( 'The rule leads to line %d, which is skipped', 'symlinks' ), $end['line'] );
			} else {
				$row->post   = $end['post'];
				$row->target = $end['target'];
				$row->result = Import_Row::ADD;
				$row->reason = '';
			}
		}

		return array_filter( $followed, fn( Import_Row $row ): bool => $row->post > 0 );
	}

	/** @return array{line: int, post: int, target: string, next: string}|null The last rule of the chain that starts at a path. Null for a loop. */
	private function find_end( string $start ): ?array {
		$visited = array( $start => true );
		$rule    = $this->rules[ $start ];

		while ( $rule && array_key_exists( $rule['next'], $this->rules ) ) {
			$next             = $rule['next'];
			$rule             = isset( $visited[ $next ] ) ? null : $this->rules[ $next ];
			$visited[ $next ] = true;
		}

		// Remembering the end keeps a long chain from being walked once for each of its rules.
		foreach ( array_keys( $visited ) as $path ) {
			$this->rules[ $path ] = $rule;
		}

		return $rule;
	}
}
