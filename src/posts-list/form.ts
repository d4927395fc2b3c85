export function chosenRows( form: HTMLFormElement ): Element[] {
	return Array.from(
		form.querySelectorAll( 'input[name="post[]"]:checked' )
	).flatMap( ( box ) => box.closest( 'tr' ) ?? [] );
}

// What core will do with a submission. Any button but Filter runs the chosen action.
export function bulkAction( event: SubmitEvent ): unknown {
	const isFilter = event.submitter?.matches( '[name=filter_action]' );

	return isFilter || event.defaultPrevented
		? null
		: new FormData( event.target as HTMLFormElement ).get( 'action' );
}
