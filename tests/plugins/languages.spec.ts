import { beside, expect, test } from './fixtures';

const POLYLANG = `foreach ( array( 'en' => 'en_US', 'fr' => 'fr_FR' ) as $slug => $locale ) {
		PLL()->model->languages->add( array( 'name' => $slug, 'slug' => $slug, 'locale' => $locale, 'no_default_cat' => true ) );
	}
	PLL()->options->merge( array( 'browser' => false, 'hide_default' => true ) );
	PLL()->options->save();
	switch_theme( 'classic' );`;

/** `$translate( $english, $french )` sets the languages of two posts, and returns both. */
const TRANSLATE = `$translate = function ( $en, $fr ) {
		pll_set_post_language( $en, 'en' );
		pll_set_post_language( $fr, 'fr' );
		pll_save_post_translations( compact( 'en', 'fr' ) );
		return array( $en, $fr );
	};
	delete_option( 'rewrite_rules' );`;

beside( 'polylang', () => {
	test.beforeEach( async ( { site } ) => {
		await site.php( POLYLANG, null, "define( 'PLL_SETTINGS', true );" );
		site.print( "pll_the_languages( array( 'hide_if_empty' => 0 ) );" );
	} );

	test( 'the switcher stays in the section, and hreflang names permalinks', async ( {
		site,
	} ) => {
		const [ sale, soldes ] = await site.php( `${ TRANSLATE }
			list( $offers, $offres ) = $translate( publish( 'page', 'offers' ), publish( 'page', 'offres' ) );
			list( $both, $alone )    = $translate( publish( 'page', 'both' ), publish( 'page', 'alone' ) );
			list( $sale, $soldes )   = $translate( publish( 'post', 'sale' ), publish( 'post', 'soldes' ) );
			update_post_meta( $sale, 'symlinks', array( under( $offers ), under( $both ), under( $alone ) ) );
			update_post_meta( $soldes, 'symlinks', array( under( $offres ), under( $both ), slug( 'promo' ) ) );
			return array( $sale, $soldes );` );

		for ( const [ url, id, switcher ] of [
			[ '/sale/', sale, [ '/sale/', '/fr/soldes/' ] ],
			[
				'/offers/sale/',
				sale,
				[ '/offers/sale/', '/fr/offres/soldes/' ],
			],
			[
				'/fr/offres/soldes/',
				soldes,
				[ '/offers/sale/', '/fr/offres/soldes/' ],
			],
			[ '/both/sale/', sale, [ '/both/sale/', '/both/soldes/' ] ],
			[ '/fr/alone/sale/', sale, [ '/fr/alone/sale/', '/fr/soldes/' ] ],
		] ) {
			const visit = await site.serves( url, id );

			expect( visit.printedLinks, url ).toEqual( switcher );
			expect( visit.hreflang, url ).toEqual( [
				'/fr/soldes/',
				'/sale/',
			] );
		}
		expect( ( await site.serves( '/promo/', soldes ) ).body ).toContain(
			'<html lang="fr-FR"'
		);
	} );

	test( 'the switcher stays in a tree and under a term', async ( {
		site,
	} ) => {
		const [ rules, mug ] = await site.php( `${ TRANSLATE }
			list( $mba, $master )      = $translate( publish( 'page', 'mba' ), publish( 'page', 'master' ) );
			list( $handbook, $manuel ) = $translate( publish( 'page', 'handbook' ), publish( 'page', 'manuel' ) );
			list( $rules )             = $translate( publish( 'page', 'rules', array(), array( 'post_parent' => $handbook ) ), publish( 'page', 'regles', array(), array( 'post_parent' => $manuel ) ) );
			update_post_meta( $handbook, 'symlinks', array( under( $mba ) + array( 'children' => true ) ) );
			update_post_meta( $manuel, 'symlinks', array( under( $master ) + array( 'children' => true ) ) );

			$terms = array( 'en' => wp_insert_term( 'Gifts', 'category' )['term_id'], 'fr' => wp_insert_term( 'Cadeaux', 'category' )['term_id'] );
			array_map( 'pll_set_term_language', $terms, array_keys( $terms ) );
			pll_save_term_translations( $terms );
			list( $mug, $tasse ) = $translate( publish( 'post', 'mug' ), publish( 'post', 'tasse' ) );
			wp_set_post_categories( $mug, $terms['en'] );
			wp_set_post_categories( $tasse, $terms['fr'] );
			update_option( 'symlinks_taxonomies', array( 'category' ) );
			return array( $rules, $mug );` );

		expect(
			( await site.serves( '/mba/handbook/rules/', rules ) ).printedLinks
		).toEqual( [ '/mba/handbook/rules/', '/fr/master/manuel/regles/' ] );

		const visit = await site.serves( '/category/gifts/mug/', mug );
		expect( visit.printedLinks ).toEqual( [
			'/category/gifts/mug/',
			'/fr/category/cadeaux/tasse/',
		] );
		expect( visit.hreflang ).toEqual( [ '/fr/tasse/', '/mug/' ] );
		expect(
			( await site.get( '/fr/category/cadeaux/tasse/' ) ).printedLinks
		).toEqual( visit.printedLinks );
	} );

	test( 'a translation gets no symlinks and no order', async ( { site } ) => {
		const keys =
			await site.php( `$en = publish( 'page', 'mba', array( slug( 'short' ) ), array( 'meta_input' => array( 'colour' => 'red', 'symlinks_order' => array( 1 ) ) ) );
			$fr = publish( 'page', 'master' );
			PLL()->sync->post_metas->copy( $en, $fr, 'fr' );
			return array_keys( get_post_meta( $fr ) );` );

		expect( keys ).toEqual( [ 'colour' ] );
	} );
} );

const TRANSLATEPRESS = `$both = array( 'en_US', 'fr_FR' );
	update_option( 'trp_settings', $args + array( 'translation-languages' => $both, 'publish-languages' => $both, 'url-slugs' => array( 'en_US' => 'en', 'fr_FR' => 'fr' ) ) + get_option( 'trp_settings' ) );
	$query = TRP_Translate_Press::get_trp_instance()->get_component( 'query' );
	$query->check_table( 'en_US', 'fr_FR' );
	$query->check_original_table();
	$query->check_original_meta_table();
	$gettext = $query->get_query_component( 'gettext_table_creation' );
	array_map( array( $gettext, 'check_gettext_table' ), $both );
	$gettext->check_gettext_original_table();
	$gettext->check_gettext_original_meta_table();
	switch_theme( 'classic' );`;

beside( 'translatepress-multilingual', () => {
	for ( const english of [ '', '/en' ] ) {
		test( `a symlink answers in each language, ${
			english ? 'with' : 'without'
		} a prefix for the default one`, async ( { site } ) => {
			const sale =
				await site.php( `update_option( 'symlinks_taxonomies', array( 'category' ) );
				return publish( 'post', 'sale', array( slug( 'offer' ), under( publish( 'page', 'mba' ) ), slug( 'fr/offre' ), slug( 'en/deal' ) ) );` );
			await site.php( TRANSLATEPRESS, {
				'add-subdirectory-to-default-language': english ? 'yes' : 'no',
			} );
			site.print( "echo do_shortcode( '[language-switcher]' );" );

			for ( const path of [
				'/sale/',
				'/offer/',
				'/mba/sale/',
				'/category/uncategorized/sale/',
			] ) {
				for ( const [ prefix, other ] of [
					[ english, '/fr' ],
					[ '/fr', english ],
				] ) {
					const visit = await site.serves( prefix + path, sale );

					expect( visit.hreflang, prefix + path ).toEqual(
						[ `${ english }/sale/`, '/fr/sale/' ].sort()
					);
					expect( visit.printedLinks, prefix + path ).toContain(
						other + path
					);
				}
			}

			expect( await site.php( 'return states( $args );', sale ) ).toEqual(
				[ 'live', 'live', 'taken', 'taken' ]
			);
		} );
	}
} );
