export function chosenRows( form: HTMLFormElement ): Element[] {
	return Array.from(
		form.querySelectorAll( 'input[name="post[]"]:checked' )
	).flatMap( ( box ) => box.closest( 'tr' ) ?? [] );
}

export function hiddenInput( name: string, value: number ): HTMLInputElement {
	return Object.assign( document.createElement( 'input' ), {
		type: 'hidden',
		name,
		value,
	} );
}

// The bulk action that core will run. Every button except Filter runs the chosen one.
export function bulkAction( event: SubmitEvent ): unknown {
	const isFilter = event.submitter?.matches( '[name=filter_action]' );

	return isFilter || event.defaultPrevented
		? null
		: new FormData( event.target as HTMLFormElement ).get( 'action' );
}
