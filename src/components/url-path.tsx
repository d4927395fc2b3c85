import { Fragment } from '@wordpress/element';
import type { ReactElement } from 'react';

// Wraps at slashes, and keeps right-to-left segments in the URL's own order.
export function UrlPath( { path }: { path: string } ): ReactElement {
	return (
		<span className="symlinks-path" dir="ltr">
			{ path.split( '/' ).map( ( segment, index ) => (
				<Fragment key={ index }>
					{ index > 0 && '/' }
					{ index > 1 && segment && <wbr /> }
					<bdi>{ segment }</bdi>
				</Fragment>
			) ) }
		</span>
	);
}
