export interface Plugin {
	/** The name in the table of docs/compatibility.md. */
	name: string;
	version: string;
	/** The plugin is not on wordpress.org. */
	isPaid?: boolean;
}

/** The plugins that tests/plugins/ runs, by slug. */
export const PLUGINS: Record< string, Plugin > = {
	'advanced-custom-fields': {
		name: 'Advanced Custom Fields',
		version: '6.8.0',
	},
	'all-in-one-seo-pack': { name: 'All in One SEO', version: '4.9.7.2' },
	amp: { name: 'AMP', version: '2.5.5' },
	autodescription: { name: 'The SEO Framework', version: '5.1.4' },
	bbpress: { name: 'bbPress', version: '2.6.11' },
	'breadcrumb-navxt': { name: 'Breadcrumb NavXT', version: '7.3.1' },
	'cache-enabler': { name: 'Cache Enabler', version: '1.8.15' },
	'contact-form-7': { name: 'Contact Form 7', version: '6.1.6' },
	'custom-permalinks': { name: 'Custom Permalinks', version: '2.7.0' },
	'custom-post-type-permalinks': {
		name: 'Custom Post Type Permalinks',
		version: '3.5.3',
	},
	'duplicate-post': { name: 'Yoast Duplicate Post', version: '4.6' },
	elementor: { name: 'Elementor', version: '4.2.3' },
	'litespeed-cache': { name: 'LiteSpeed Cache', version: '7.8.0.1' },
	members: { name: 'Members', version: '3.2.21' },
	'nginx-helper': { name: 'Nginx Helper', version: '2.3.5' },
	'permalink-manager': { name: 'Permalink Manager Lite', version: '2.5.3.1' },
	polylang: { name: 'Polylang', version: '3.8.5' },
	redirection: { name: 'Redirection', version: '5.8.1' },
	'safe-redirect-manager': {
		name: 'Safe Redirect Manager',
		version: '2.2.2',
	},
	'seo-by-rank-math': { name: 'Rank Math', version: '1.0.272' },
	'the-events-calendar': { name: 'The Events Calendar', version: '6.17.2' },
	'translatepress-multilingual': { name: 'TranslatePress', version: '3.2.3' },
	'w3-total-cache': { name: 'W3 Total Cache', version: '2.10.2' },
	woocommerce: { name: 'WooCommerce', version: '10.9.1' },
	'wordpress-importer': { name: 'WordPress Importer', version: '0.9.5' },
	'wordpress-seo': { name: 'Yoast SEO', version: '28.3' },
	'wp-graphql': { name: 'WPGraphQL', version: '2.14.1' },
	'wp-rocket': { name: 'WP Rocket', version: '3.17.1', isPaid: true },
	'wp-seopress': { name: 'SEOPress', version: '10.0.2' },
	'wp-super-cache': { name: 'WP Super Cache', version: '3.1.0' },
};
