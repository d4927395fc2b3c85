import { useSyncExternalStore } from '@wordpress/element';
import type { PermalinkParts } from '../check/use-check';

type PostForm = PermalinkParts & { slug?: string; title?: string };

function subscribe( notify: () => void ): () => void {
	// The permalink editor sets the slug field without an event, then redraws itself.
	const permalinkEditor = document.getElementById( 'edit-slug-box' );
	const observer = new window.MutationObserver( notify );

	if ( permalinkEditor ) {
		observer.observe( permalinkEditor, { childList: true, subtree: true } );
	}
	document.addEventListener( 'input', notify );
	// The date's Cancel link resets its fields without an event.
	document.addEventListener( 'click', notify );

	return () => {
		observer.disconnect();
		document.removeEventListener( 'input', notify );
		document.removeEventListener( 'click', notify );
	};
}

function textOf( id: string ): string | undefined {
	return document.querySelector< HTMLInputElement | HTMLSelectElement >(
		`input#${ id }, select#${ id }`
	)?.value;
}

function numberOf( id: string ): number | undefined {
	const text = textOf( id );
	return text === undefined ? undefined : Number( text );
}

function readDate(): string | undefined {
	const [ year, month, day, hour, minute ] = [
		'aa',
		'mm',
		'jj',
		'hh',
		'mn',
	].map( ( id ) => textOf( id )?.padStart( 2, '0' ) );
	return year && `${ year }-${ month }-${ day }T${ hour }:${ minute }:00`;
}

function readCategories(): number[] | undefined {
	const ticked = document
		.getElementById( 'categorychecklist' )
		?.querySelectorAll< HTMLInputElement >( 'input:checked' );
	return ticked && Array.from( ticked, ( { value } ) => Number( value ) );
}

// As JSON, since React compares one reading with the next by identity.
function readForm(): string {
	return JSON.stringify( {
		slug: textOf( 'post_name' ),
		title: textOf( 'title' ),
		parent: numberOf( 'parent_id' ),
		date: readDate(),
		author: numberOf( 'post_author_override' ),
		categories: readCategories(),
	} satisfies PostForm );
}

// The unsaved values of the classic editor's form. A field that the form lacks is left out.
export function usePostForm(): PostForm {
	return JSON.parse( useSyncExternalStore( subscribe, readForm ) );
}
