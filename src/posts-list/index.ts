import domReady from '@wordpress/dom-ready';
import { __, _n, sprintf } from '@wordpress/i18n';
import { addQueryArgs, removeQueryArgs } from '@wordpress/url';
import { getPostType } from '../settings';
import { bulkAction, chosenRows, hiddenInput } from './form';
import { askForParent } from './parent-dialog';
import { warnOnClick, warnOnSubmit } from './stop-warnings';
import '../editor.scss';
import '../components/entry-form.scss';
// For the admin colour scheme, which WordPress 6.8 gives components only in the block editor.
import '../meta-box/meta-box.scss';
import './posts-list.scss';

async function linkOnSubmit( event: SubmitEvent ): Promise< void > {
	const form = event.target as HTMLFormElement;
	const count = chosenRows( form ).length;

	if ( bulkAction( event ) !== 'symlinks_link' || ! count ) {
		return;
	}
	event.preventDefault();

	const answer = await askForParent( {
		title: __( 'Link under a parent', 'symlinks' ),
		description: sprintf(
			/* translators: %d: A number of posts. */
			_n(
				'%d post will get an extra URL under the parent that you choose.',
				'%d posts will each get an extra URL under the parent that you choose.',
				count,
				'symlinks'
			),
			count
		),
		submitLabel: __( 'Link', 'symlinks' ),
		isForLinking: true,
		offersChildren: getPostType(
			String( new FormData( form ).get( 'post_type' ) )
		)?.isHierarchical,
	} );

	if ( answer ) {
		form.append(
			hiddenInput( 'symlinks_parent', answer.parentId ),
			hiddenInput( 'symlinks_children', Number( answer.children ) )
		);
		form.submit();
	}
}

async function findParent(): Promise< void > {
	const answer = await askForParent( {
		title: __( 'Filter by symlink parent', 'symlinks' ),
		submitLabel: __( 'Filter', 'symlinks' ),
		isForLinking: false,
	} );

	if ( answer ) {
		window.location.assign(
			addQueryArgs( removeQueryArgs( window.location.href, 'paged' ), {
				linked_under: answer.parentId,
			} )
		);
	}
}

domReady( () => {
	const form = document.querySelector< HTMLFormElement >( '#posts-filter' );

	form?.addEventListener( 'click', warnOnClick );
	form?.addEventListener( 'submit', warnOnSubmit );
	form?.addEventListener( 'submit', linkOnSubmit );
	document
		.getElementById( 'symlinks-find-parent' )
		?.addEventListener( 'click', findParent );
} );
