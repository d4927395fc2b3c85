import { store as coreStore } from '@wordpress/core-data';
import { useDispatch, useSelect } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { addQueryArgs } from '@wordpress/url';
import { useFetch } from '../../use-fetch';

export interface BlockContext {
	/** A template has no post. */
	postId?: number | string;
	postType?: string;
	templateSlug?: string;
}

export interface PreviewParent {
	/** Plain text. */
	title: string;
	/** What the inner blocks get: a post, or a term. */
	context: {
		postId?: number;
		postType?: string;
		termId?: number;
		taxonomy?: string;
	};
}

interface EditedPost {
	meta?: {
		symlinks?: Array< {
			type: string;
			parent?: number;
			redirect?: number;
		} >;
	};
}

/** The parents in the Symlinks panel, saved or not, as a list with commas. */
function useEditedParents( { postId, postType }: BlockContext ): string {
	return useSelect(
		( select ) => {
			const post =
				typeof postId === 'number' && postType
					? ( select( coreStore ).getEditedEntityRecord(
							'postType',
							postType,
							postId
					  ) as EditedPost )
					: undefined;

			return ( post?.meta?.symlinks ?? [] )
				.filter(
					( { type, parent, redirect } ) =>
						type !== 'slug' && parent && ! redirect
				)
				.map( ( { parent } ) => parent )
				.join();
		},
		[ postId, postType ]
	);
}

/** Core's blocks expect the raw text beside the rendered one, and show the rendered one when the raw text is empty. */
function withRawFields( post: object ): object {
	return Object.fromEntries(
		Object.entries( post ).map( ( [ name, value ] ) => [
			name,
			value?.rendered === undefined ? value : { ...value, raw: '' },
		] )
	);
}

/**
 * Core's blocks load their post in the `edit` context, which REST refuses to a user who may not edit that post.
 * For such a user, this gives them the public version instead. It returns false until the post is in the store.
 */
function useReadablePost(
	{ postId, postType }: PreviewParent[ 'context' ],
	canEdit: boolean
): boolean {
	const { receiveEntityRecords, finishResolution } = useDispatch( coreStore );
	const { publicPost, isStored } = useSelect(
		( select ) =>
			postId && postType && ! canEdit
				? {
						publicPost: select( coreStore ).getEntityRecord(
							'postType',
							postType,
							postId,
							{ context: 'view' }
						),
						isStored: select( coreStore ).hasFinishedResolution(
							'getEntityRecord',
							[ 'postType', postType, postId ]
						),
				  }
				: { publicPost: undefined, isStored: true },
		[ postId, postType, canEdit ]
	);

	useEffect( () => {
		if ( publicPost && postType ) {
			receiveEntityRecords(
				'postType',
				postType,
				withRawFields( publicPost )
			);
			finishResolution( 'getEntityRecord', [
				'postType',
				postType,
				postId,
			] );
		}
	}, [
		publicPost,
		postType,
		postId,
		receiveEntityRecords,
		finishResolution,
	] );

	return isStored;
}

/** A real parent to preview: undefined while it loads, and null when there is none. */
export function usePreviewParent(
	context: BlockContext,
	limitedTo: number[]
): PreviewParent | null | undefined {
	const edited = useEditedParents( context );
	const { data } = useFetch< Array< PreviewParent & { canEdit: boolean } > >(
		addQueryArgs( '/symlinks/v1/parent-preview', {
			post: typeof context.postId === 'number' ? context.postId : 0,
			template: context.templateSlug,
			parents: limitedTo.join() || edited || undefined,
		} )
	);
	const parent = data?.[ 0 ];
	const isReady = useReadablePost(
		parent?.context ?? {},
		parent?.canEdit ?? true
	);

	return data && isReady ? parent ?? null : undefined;
}
