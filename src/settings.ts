export interface PostType {
	name: string;
	singular: string;
	plural: string;
	hasSymlinks: boolean;
	isHierarchical: boolean;
	/** Whether its posts can have URLs from their terms or fields. */
	hasAutomaticUrls: boolean;
}

/** Printed by inc/editor/assets.php. */
export interface Settings {
	/** Every viewable post type. */
	postTypes: PostType[];
	maxSymlinks: number;
	maxSlugLength: number;
	prettyPermalinks: boolean;
	/** Null for a user who may not change the permalink structure. */
	permalinkSettingsUrl: string | null;
}

declare global {
	interface Window {
		symlinksEditor: Settings;
	}
}

export function getSettings(): Settings {
	return window.symlinksEditor;
}

export function getPostType( name: string | undefined ): PostType | undefined {
	return getSettings().postTypes.find( ( type ) => type.name === name );
}

/** Whether the editor was reached through "Edit symlinks" in the toolbar. */
export function isOpenRequested(): boolean {
	return window.location.hash === '#symlinks';
}
