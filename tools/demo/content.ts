const paragraph = ( html: string ) =>
	`<!-- wp:paragraph --><p>${ html }</p><!-- /wp:paragraph -->`;
const pattern = ( name: string ) =>
	`<!-- wp:pattern {"slug":"symlinks/${ name }"} /-->`;

const PROGRAM_LIST = pattern( 'section-list' );

/** Here a post is named by its slug. A parent must come before the posts that name it. */
interface Post {
	type: 'page' | 'course' | 'post';
	slug: string;
	title: string;
	content: string;
	parent?: string;
	categories?: string[];
	/** The posts that come first in its section. */
	order?: string[];
	symlinks?: Array< {
		type: 'slug' | 'parent' | 'parent-slug';
		slug?: string;
		parent?: string;
		redirect?: 301;
		children?: true;
	} >;
}

export const POSTS: Post[] = [
	{
		type: 'page',
		slug: 'home',
		title: 'Study business by the sea',
		content:
			paragraph(
				'Our <a href="/programs/mba/">MBA</a> and our <a href="/programs/msc-finance/">MSc in Finance</a> share several courses and a handbook. Each is written once, and has an address in every program that teaches it.'
			) +
			paragraph(
				'Open a program, follow a course, and watch the address bar. Then <a href="/wp-admin/edit.php?post_type=course">edit a course</a> and look for the Symlinks panel, or a program for the Linked here panel.'
			),
	},
	{
		type: 'page',
		slug: 'programs',
		title: 'Programs',
		content:
			paragraph(
				'The <a href="/programs/mba/">MBA</a> takes two years and is for people who already lead a team.'
			) +
			paragraph(
				'The <a href="/programs/msc-finance/">MSc in Finance</a> takes one year and follows a first degree.'
			),
	},
	{
		type: 'page',
		slug: 'mba',
		parent: 'programs',
		title: 'MBA',
		order: [ 'acc-110', 'fin-200', 'mkt-150' ],
		content:
			paragraph(
				'Two years of general management, taught through cases and a project with a local firm.'
			) + PROGRAM_LIST,
	},
	{
		type: 'page',
		slug: 'msc-finance',
		parent: 'programs',
		title: 'MSc in Finance',
		order: [ 'acc-110', 'fin-200', 'fin-340' ],
		content:
			paragraph(
				'One year on markets, valuation and risk, for graduates who are at home with numbers.'
			) + PROGRAM_LIST,
	},
	{
		type: 'page',
		slug: 'handbook',
		title: 'Student Handbook',
		content:
			paragraph(
				'One handbook for all programs. Its pages answer under each of them.'
			) + pattern( 'child-pages' ),
		symlinks: [
			{ type: 'parent', parent: 'mba', children: true },
			{ type: 'parent', parent: 'msc-finance', children: true },
		],
	},
	{
		type: 'page',
		slug: 'exams',
		parent: 'handbook',
		title: 'Exams',
		content: paragraph(
			'Each course ends with one written exam, which you may sit twice.'
		),
	},
	{
		type: 'page',
		slug: 'fees',
		parent: 'handbook',
		title: 'Fees',
		content: paragraph( 'Fees are due in the first week of each term.' ),
	},
	{
		type: 'course',
		slug: 'fin-200',
		title: 'Corporate Finance',
		content: paragraph(
			'How firms choose investments and pay for them: discounted cash flow, the cost of capital, debt and dividends.'
		),
		symlinks: [
			{ type: 'parent', parent: 'mba' },
			{
				type: 'parent-slug',
				parent: 'msc-finance',
				slug: 'core/finance',
			},
			{ type: 'slug', slug: 'courses/fin-200-online' },
			{ type: 'slug', slug: 'catalog/FIN200.html', redirect: 301 },
		],
	},
	{
		type: 'course',
		slug: 'acc-110',
		title: 'Financial Accounting',
		content: paragraph(
			'Read a balance sheet, an income statement and a cash flow statement, and learn what each one leaves out.'
		),
		symlinks: [
			{ type: 'parent', parent: 'mba' },
			{
				type: 'parent-slug',
				parent: 'msc-finance',
				slug: 'core/accounting',
			},
		],
	},
	{
		type: 'course',
		slug: 'mkt-150',
		title: 'Marketing Strategy',
		content: paragraph(
			'Choose a market, position a product in it, and set a price that customers will pay.'
		),
		symlinks: [
			{ type: 'parent', parent: 'mba' },
			{ type: 'slug', slug: 'summer-school/marketing' },
		],
	},
	{
		type: 'course',
		slug: 'fin-340',
		title: 'Derivatives and Risk',
		content: paragraph(
			'Price futures, options and swaps, and use them to hedge a portfolio.'
		),
		symlinks: [
			{
				type: 'parent-slug',
				parent: 'msc-finance',
				slug: 'electives/derivatives',
			},
		],
	},
	{
		type: 'post',
		slug: 'open-day',
		title: 'Open Day',
		content: paragraph( 'See the campus and sit in on a class.' ),
		categories: [ 'Events' ],
	},
	{
		type: 'post',
		slug: 'job-fair',
		title: 'Job Fair',
		content: paragraph(
			'Meet forty employers from the harbor and beyond.'
		),
		categories: [ 'Careers', 'Events' ],
	},
	{
		type: 'post',
		slug: 'internships',
		title: 'Summer Internships',
		content: paragraph( 'Applications for the summer close in March.' ),
		categories: [ 'Careers' ],
	},
];

const group = ( tag: string, blocks: string ) =>
	`<!-- wp:group {"tagName":"${ tag }","style":{"spacing":{"margin":{"top":"4rem"}}},"layout":{"type":"constrained"}} --><${ tag } class="wp-block-group" style="margin-top:4rem">${ blocks }</${ tag }><!-- /wp:group -->`;

const POST =
	'<!-- wp:symlinks/parent-link /--><!-- wp:post-title {"level":1} /--><!-- wp:post-content /-->';
const NEIGHBORS =
	'<!-- wp:post-navigation-link {"type":"previous","showTitle":true,"arrow":"arrow"} /--><!-- wp:post-navigation-link {"showTitle":true,"arrow":"arrow"} /-->';

/** One template shows whichever program the visitor came through. */
const PROGRAM = `<!-- wp:symlinks/parent {"backgroundColor":"accent-5","style":{"spacing":{"padding":{"top":"1.5rem","right":"1.5rem","bottom":"1.5rem","left":"1.5rem"}}}} --><!-- wp:post-title {"isLink":true,"fontSize":"large"} /--><!-- wp:post-excerpt /--><!-- /wp:symlinks/parent -->`;

const link = ( label: string, url: string ) =>
	`<!-- wp:navigation-link ${ JSON.stringify( { label, url } ) } /-->`;

const template = ( slug: string, title: string, blocks: string ) => ( {
	type: 'wp_template',
	slug,
	title,
	content: `<!-- wp:template-part {"slug":"header"} /-->${ group(
		'main',
		blocks
	) }<!-- wp:template-part {"slug":"footer"} /-->`,
} );

/** Changes to the theme, stored as the site editor would store them. */
export const TEMPLATES = [
	template( 'page', 'Pages', POST ),
	template( 'single', 'Single Posts', POST + NEIGHBORS ),
	template( 'single-course', 'Course', POST + PROGRAM + NEIGHBORS ),
	template(
		'single-course-under-mba',
		'Course under the MBA',
		POST + PROGRAM + PROGRAM_LIST
	),
	{
		type: 'wp_template_part',
		slug: 'footer',
		title: 'Footer',
		content: group( 'div', '<!-- wp:site-tagline /-->' ),
	},
	{
		type: 'wp_navigation',
		slug: 'navigation',
		title: 'Navigation',
		content:
			`<!-- wp:navigation-submenu {"label":"Programs","url":"/programs/"} -->${
				link( 'MBA', '/programs/mba/' ) +
				link( 'MSc in Finance', '/programs/msc-finance/' )
			}<!-- /wp:navigation-submenu -->` +
			link( 'All courses', '/courses/' ) +
			link( 'Careers', '/category/careers/' ) +
			link( 'Events', '/category/events/' ),
	},
];

/** The theme does not style the menu items above the current page. */
export const CSS =
	'.wp-block-navigation .current-menu-ancestor > a > span { font-weight: 700; text-decoration: underline; }';

export const URLS_TO_TRY = {
	'/programs/mba/': 'a parent that lists its section',
	'/programs/mba/fin-200/': 'a course in it, with a template for the MBA',
	'/programs/msc-finance/core/finance/': 'the same course in another program',
	'/courses/fin-200/': 'at its permalink',
	'/courses/fin-200-online/': 'at a path of its own',
	'/catalog/FIN200.html': 'an old address that redirects',
	'/programs/mba/handbook/exams/':
		'a page in a tree that both programs share',
	'/category/events/': 'a category whose links stay in it',
	'/category/events/job-fair/': 'a post under that category',
	'/category/careers/job-fair/': 'the same post under its other category',
};
