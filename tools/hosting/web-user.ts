import { capture } from '../command';
import { isRoot } from '../setup/apt';

/** Whom the servers' workers become, since they refuse to stay root. Anyone else runs them as themselves. */
export const WEB_USER = isRoot() ? 'www-data' : undefined;

/** Lets the workers into a site's folder, and lets them write `.htaccess` and the debug log. */
export async function handToWebUser( root: string ): Promise< void > {
	if ( WEB_USER ) {
		await capture( 'chown', [ WEB_USER, `${ root }/..` ] );
		await capture( 'chown', [ '--recursive', WEB_USER, root ] );
	}
}
