import { applyFilters } from '@wordpress/hooks';
import { getSettings, type PostType } from '../settings';

// Called on each render, so that a filter from a script that loads later counts.
export function getParentTypes(): PostType[] {
	/**
	 * Filters the post types that are left out of the parent picker.
	 *
	 * @param {string[]} postTypes Post type names.
	 */
	const excluded = applyFilters(
		'symlinks.postSelectControlExcludedPostTypes',
		[
			'attachment',
			'wp_block',
			'nav_menu_item',
			'wp_template',
			'wp_template_part',
			'wp_navigation',
		]
	);

	return getSettings().postTypes.filter(
		( { name } ) => ! [ excluded ].flat().includes( name )
	);
}
