import AxeBuilder from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { test as base, expect } from '../fixtures';

export const CHECK_ROUTE = /symlinks\/v1\/check/;
export const CLASSIC_EDITOR =
	"add_filter( 'use_block_editor_for_post', '__return_false' );";

/** Which panels are open is a preference that the editor stores with a delay, so an earlier test may have left it either way. */
export const CLOSE_PANELS = `foreach ( get_users( 'fields=ID' ) as $user_id ) {
	$preferences = get_user_option( 'persisted_preferences', $user_id );
	unset( $preferences['core']['openPanels'] );
	update_user_option( $user_id, 'persisted_preferences', $preferences );
}`;

export const slug = ( path: string ) => ( { type: 'slug', slug: path } );

/** Drives the list, in the sidebar or in the meta box. */
export class Panel {
	readonly page: Page;
	readonly title: Locator;
	readonly list: Locator;
	readonly rows: Locator;
	readonly addButton: Locator;
	readonly form: Locator;

	constructor( page: Page ) {
		this.page = page;
		this.title = page.getByRole( 'button', {
			name: /^Symlinks( \(\d+\))?$/,
		} );
		this.list = page.locator( '.symlinks-panel, #symlinks-meta-box' );
		this.rows = this.list.getByRole( 'listitem' );
		this.addButton = page.getByRole( 'button', { name: 'Add symlink' } );
		this.form = page.getByRole( 'dialog', { name: 'Symlink' } );
	}

	/** Loads a post's editor with the list showing. */
	async visit( id: number ) {
		await this.page.goto( 'about:blank' );
		await this.page.goto(
			`wp-admin/post.php?post=${ id }&action=edit#symlinks`
		);
		await expect( this.list.locator( '.symlinks-list' ) ).toBeVisible( {
			timeout: 60_000,
		} );
	}

	/** The same in the site editor, which needs an administrator. */
	async visitInSiteEditor( id: number ) {
		await this.page.goto(
			`wp-admin/site-editor.php?p=/page/${ id }&canvas=edit`
		);
		const settings = this.page
			.getByRole( 'region', { name: 'Editor top bar' } )
			.getByRole( 'button', { name: 'Settings', exact: true } );

		await expect( settings ).toBeVisible( { timeout: 60_000 } );
		if ( ( await settings.getAttribute( 'aria-expanded' ) ) === 'false' ) {
			await settings.click();
		}
		await this.open();
	}

	/** Whether the panel starts open is a preference, which earlier tests set. */
	async open() {
		if (
			( await this.title.getAttribute( 'aria-expanded' ) ) === 'false'
		) {
			await this.title.click();
		}
	}

	row( path: string ) {
		return this.rows.filter( { hasText: path } );
	}

	async edit( path: string ) {
		await this.row( path ).getByLabel( 'Edit symlink' ).click();
	}

	async close() {
		await this.form.getByRole( 'button', { name: 'Close' } ).click();
	}

	async addPath( path: string ) {
		await this.addButton.click();
		await this.form.getByRole( 'textbox', { name: 'Path' } ).fill( path );
		await this.close();
	}

	async searchParents( text: string ) {
		await this.form
			.getByRole( 'combobox', { name: 'Parent' } )
			.fill( text );
		return this.form.getByRole( 'listbox' ).getByRole( 'option' );
	}

	async chooseParent( title: string ) {
		const hits = await this.searchParents( title );
		await hits.filter( { hasText: title } ).click();
	}

	async pressInTopBar( name: string ) {
		await this.page
			.getByRole( 'region', { name: 'Editor top bar' } )
			.getByRole( 'button', { name, exact: true } )
			.click();
	}

	async save() {
		// The notice of an earlier save must not pass for this one's.
		await this.page.evaluate( () =>
			window.wp.data
				.dispatch( 'core/notices' )
				.removeAllNotices( 'snackbar' )
		);
		await expect( this.page.getByTestId( 'snackbar' ) ).toHaveCount( 0 );
		await this.pressInTopBar( 'Save' );
		await expect(
			this.page.getByTestId( 'snackbar' ).last()
		).toContainText( 'updated' );
	}

	editPost( edits: object ) {
		return this.page.evaluate(
			( fields ) =>
				window.wp.data.dispatch( 'core/editor' ).editPost( fields ),
			edits
		);
	}

	async saveClassic() {
		// The message of an earlier save must not pass for this one's.
		await this.page.evaluate(
			() => document.querySelector( '#message' )?.remove()
		);
		await this.page.getByRole( 'button', { name: 'Update' } ).click();
		await expect( this.page.locator( '#message' ) ).toContainText(
			'updated'
		);
	}

	isDirty() {
		return this.page.evaluate( () =>
			window.wp.data.select( 'core/editor' ).isEditedPostDirty()
		);
	}

	async expectAccessible( selector: string, coreFaults: string[] = [] ) {
		const { violations } = await new AxeBuilder( { page: this.page } )
			.include( selector )
			.options( { iframes: false } )
			.disableRules( coreFaults )
			.setLegacyMode()
			.analyze();

		expect( violations ).toEqual( [] );
	}
}

interface Fixtures {
	panel: Panel;
	/** Makes a published page, unless `fields` say otherwise, and returns its ID. */
	createPost: (
		title: string,
		symlinks?: unknown,
		fields?: object
	) => Promise< number >;
	storedSymlinks: ( id: number ) => Promise< unknown >;
	/** Replaces a post's list behind the editor's back. */
	storeSymlinks: ( id: number, symlinks: unknown ) => Promise< unknown >;
}

export const test = base.extend< Fixtures >( {
	panel: ( { page }, provide ) => provide( new Panel( page ) ),

	createPost: ( { php }, provide ) =>
		provide( ( title, symlinks, fields ) =>
			php( 'return wp_insert_post( wp_slash( $args ) );', {
				post_title: title,
				post_type: 'page',
				post_status: 'publish',
				post_author: 1,
				meta_input: symlinks ? { symlinks } : {},
				...fields,
			} )
		),

	storedSymlinks: ( { php }, provide ) =>
		provide( ( id ) =>
			php( "return get_post_meta( $args, 'symlinks', true );", id )
		),

	storeSymlinks: ( { php }, provide ) =>
		provide( ( id, symlinks ) =>
			php( "update_post_meta( $args[0], 'symlinks', $args[1] );", [
				id,
				symlinks,
			] )
		),
} );

export { expect };
