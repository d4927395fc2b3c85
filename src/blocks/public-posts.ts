import apiFetch from '@wordpress/api-fetch';
import { store as coreStore } from '@wordpress/core-data';
import { dispatch } from '@wordpress/data';

const PREVIEW_ROUTES = /^\/symlinks\/v1\/(section|parent)-preview\b/;

interface PublicPost {
	id: number;
	type: string;
}

/** Core's blocks expect a raw text beside each rendered one, and show the rendered one when the raw text is empty. */
function withRawFields( post: PublicPost ): object {
	return Object.fromEntries(
		Object.entries( post ).map( ( [ name, value ] ) => [
			name,
			value?.rendered === undefined ? value : { ...value, raw: '' },
		] )
	);
}

function storePublicPost( post: PublicPost ): void {
	const { receiveEntityRecords, finishResolution } = dispatch( coreStore );

	receiveEntityRecords( 'postType', post.type, withRawFields( post ) );
	finishResolution( 'getEntityRecord', [ 'postType', post.type, post.id ] );
}

/*
 * Core's blocks load their post in the `edit` context, which REST refuses to a user who may not edit that post.
 * So our preview routes send such a post's public version along, and this stores it before the blocks ask.
 */
apiFetch.use( async ( options, next ) => {
	const response = await next( options );

	if (
		PREVIEW_ROUTES.test( options.path ?? '' ) &&
		Array.isArray( response )
	) {
		response.forEach(
			( { publicPost } ) => publicPost && storePublicPost( publicPost )
		);
	}
	return response;
} );
