import { store as coreStore } from '@wordpress/core-data';
import { useSelect } from '@wordpress/data';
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

/** A real parent to preview: undefined while it loads, and null when there is none. */
export function usePreviewParent(
	context: BlockContext,
	limitedTo: number[]
): PreviewParent | null | undefined {
	const edited = useEditedParents( context );
	const { data } = useFetch< PreviewParent[] >(
		addQueryArgs( '/symlinks/v1/parent-preview', {
			post: typeof context.postId === 'number' ? context.postId : 0,
			template: context.templateSlug,
			parents: limitedTo.join() || edited || undefined,
		} )
	);

	return data && ( data[ 0 ] ?? null );
}
