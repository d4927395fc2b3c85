import { __, sprintf } from '@wordpress/i18n';
import type { Doubt, Obstacle } from './probe';

export function describeObstacle( obstacle: Obstacle ): {
	text: string;
	advice: string;
} {
	if ( obstacle.found === 'refusal' ) {
		return {
			text: sprintf(
				/* translators: %d: HTTP status code, such as 404. */
				__( 'Something else answers, with error %d', 'symlinks' ),
				obstacle.status
			),
			advice: __(
				'The web server or a security plugin may keep this path to itself, as many do with endings such as .php or .png. Choose another path, or ask your host to pass it to WordPress.',
				'symlinks'
			),
		};
	}
	if ( obstacle.found === 'redirect' ) {
		return {
			text: __( 'Something else redirects this URL', 'symlinks' ),
			advice: __(
				'Look for a rule in a redirect plugin or on the web server, and clear the page cache. Or choose another path.',
				'symlinks'
			),
		};
	}
	return {
		text: __( 'Something else answers at this URL', 'symlinks' ),
		advice: __(
			'It may be a file, a cached page, or a plugin’s page such as a hidden login. Clear the page cache, or choose another path.',
			'symlinks'
		),
	};
}

export function describeDoubt( { found }: Doubt ): string {
	return {
		'other-origin': __(
			'The site is at another address than this editor. Open the URL to see.',
			'symlinks'
		),
		'no-header': __(
			'The answer looks right but lacks the X-Symlink header, which a cache may have removed. Open the URL to see.',
			'symlinks'
		),
		'no-answer': __(
			'The site failed to answer. Open the URL to see.',
			'symlinks'
		),
	}[ found ];
}
