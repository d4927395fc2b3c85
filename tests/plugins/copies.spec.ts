// Plugins that copy posts, within a site or between sites.
import { beside, expect, test } from './fixtures';

const ADMIN = "define( 'WP_ADMIN', true );";

beside( 'duplicate-post', () => {
	test( 'a clone has no symlinks and no order, and Rewrite & Republish keeps both', async ( {
		site,
	} ) => {
		const [ mba, cloned, kept ] = await site.php(
			`$mba = publish( 'page', 'mba', array( slug( 'short' ) ), array( 'meta_input' => array( 'colour' => 'red', 'symlinks_order' => array( 1 ) ) ) );
			duplicate_post_plugin_upgrade();
			duplicate_post_admin_init();
			$clone = duplicate_post_create_duplicate( get_post( $mba ) );

			$duplicator = new Yoast\\WP\\Duplicate_Post\\Post_Duplicator();
			$copy       = $duplicator->create_duplicate_for_rewrite_and_republish( get_post( $mba ) );
			update_post_meta( $copy, 'symlinks', array( slug( 'added' ) ) );
			update_post_meta( $copy, 'symlinks_order', array() );
			update_post_meta( $copy, 'colour', 'blue' );
			( new Yoast\\WP\\Duplicate_Post\\Post_Republisher( $duplicator, new Yoast\\WP\\Duplicate_Post\\Permissions_Helper() ) )->republish( get_post( $copy ), get_post( $mba ) );

			return array( $mba, array_values( preg_grep( '/colour|symlinks/', array_keys( get_post_meta( $clone ) ) ) ), array( get_post_meta( $mba, 'colour', true ), get_post_meta( $mba, 'symlinks_order', true ) ) );`,
			null,
			ADMIN
		);

		expect( cloned ).toEqual( [ 'colour' ] );
		expect( kept ).toEqual( [ 'blue', [ 1 ] ] );
		for ( const url of [ '/mba/', '/short/', '/added/' ] ) {
			await site.serves( url, mba );
		}
	} );
} );

beside( 'wordpress-importer', () => {
	test( 'parents, former paths, the order and Parent blocks come along when all IDs change', async ( {
		site,
	} ) => {
		await site.php( `$mba = publish( 'page', 'old' );
			$fin = publish( 'course', 'fin', array( under( $mba ) ), array( 'post_content' => '<!-- wp:symlinks/parent {"parents":[' . $mba . ']} --><!-- wp:paragraph --><p>For the MBA</p><!-- /wp:paragraph --><!-- /wp:symlinks/parent -->' ) );
			$law = publish( 'course', 'law', array( under( $mba ) ) );
			update_post_meta( $mba, 'symlinks_order', array( $law, $fin ) );
			wp_update_post( array( 'ID' => $mba, 'post_name' => 'mba' ) );

			require_once ABSPATH . 'wp-admin/includes/export.php';
			ob_start();
			export_wp();
			file_put_contents( WP_CONTENT_DIR . '/export.xml', ob_get_clean() );

			// Other posts take the IDs.
			foreach ( array( $fin, $law, $mba ) as $id ) {
				wp_delete_post( $id, true );
				publish( 'page', "other-$id", array(), array( 'import_id' => $id ) );
			}` );

		const [ fin, law, order ] = await site.php(
			`ob_start();
			( new WP_Import() )->import( WP_CONTENT_DIR . '/export.xml' );
			ob_end_clean();
			$id = fn( $slug, $type ) => get_page_by_path( $slug, OBJECT, $type )->ID;
			return array( $id( 'fin', 'course' ), $id( 'law', 'course' ), get_post_meta( $id( 'mba', 'page' ), 'symlinks_order', true ) );`,
			null,
			"define( 'WP_LOAD_IMPORTERS', true );"
		);

		expect(
			( await site.serves( '/courses/fin/', fin ) ).body
		).not.toContain( 'For the MBA' );

		expect( ( await site.serves( '/mba/fin/', fin ) ).body ).toContain(
			'For the MBA'
		);
		await site.redirects( '/old/fin/', '/mba/fin/' );
		expect( order ).toEqual( [ law, fin ] );
	} );
} );
