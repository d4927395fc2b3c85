/** A number as the admin's language writes it. */
export function formatNumber( value: number ): string {
	try {
		return value.toLocaleString(
			document.documentElement.lang || undefined
		);
	} catch {
		// Some of WordPress's locales, such as pt-PT-ao90, are no valid language tags.
		return value.toLocaleString();
	}
}
