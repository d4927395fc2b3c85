import domReady from '@wordpress/dom-ready';
import { __, _n, sprintf } from '@wordpress/i18n';
import { addQueryArgs, removeQueryArgs } from '@wordpress/url';
import { bulkAction, chosenRows } from './form';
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

	const parentId = await askForParent( {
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
	} );

	if ( parentId ) {
		form.append(
			Object.assign( document.createElement( 'input' ), {
				type: 'hidden',
				name: 'symlinks_parent',
				value: parentId,
			} )
		);
		form.submit();
	}
}

async function findParent(): Promise< void > {
	const parentId = await askForParent( {
		title: __( 'Filter by symlink parent', 'symlinks' ),
		submitLabel: __( 'Filter', 'symlinks' ),
	} );

	if ( parentId ) {
		window.location.assign(
			addQueryArgs( removeQueryArgs( window.location.href, 'paged' ), {
				linked_under: parentId,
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
