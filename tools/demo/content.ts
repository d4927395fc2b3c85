const paragraph = ( html: string ) =>
	`<!-- wp:paragraph --><p>${ html }</p><!-- /wp:paragraph -->`;
const heading = ( text: string ) =>
	`<!-- wp:heading --><h2 class="wp-block-heading">${ text }</h2><!-- /wp:heading -->`;
const COURSE_LIST =
	heading( 'Courses' ) +
	'<!-- wp:shortcode -->[program_courses]<!-- /wp:shortcode -->';

/** Here a parent is the slug of an earlier post. */
interface Post {
	type: 'page' | 'course';
	slug: string;
	title: string;
	content: string;
	parent?: string;
	symlinks?: Array< {
		type: 'slug' | 'parent' | 'parent-slug';
		slug?: string;
		parent?: string;
		redirect?: 301;
	} >;
}

export const POSTS: Post[] = [
	{
		type: 'page',
		slug: 'home',
		title: 'Study business by the sea',
		content:
			paragraph(
				'Our <a href="/programs/mba/">MBA</a> and our <a href="/programs/msc-finance/">MSc in Finance</a> share several courses. Each course is written once, and has an address in every program that teaches it.'
			) +
			paragraph(
				'Open a program, follow a course, and watch the address bar. Then <a href="/wp-admin/edit.php?post_type=course">edit a course</a> and look for the Symlinks panel.'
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
		content:
			paragraph(
				'Two years of general management, taught through cases and a project with a local firm.'
			) + COURSE_LIST,
	},
	{
		type: 'page',
		slug: 'msc-finance',
		parent: 'programs',
		title: 'MSc in Finance',
		content:
			paragraph(
				'One year on markets, valuation and risk, for graduates who are at home with numbers.'
			) + COURSE_LIST,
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
];

const group = ( tag: string, blocks: string ) =>
	`<!-- wp:group {"tagName":"${ tag }","style":{"spacing":{"margin":{"top":"4rem"}}},"layout":{"type":"constrained"}} --><${ tag } class="wp-block-group" style="margin-top:4rem">${ blocks }</${ tag }><!-- /wp:group -->`;

/** Changes to the theme, stored as the site editor would store them. */
export const TEMPLATES = [
	{
		type: 'wp_template',
		slug: 'single-course',
		title: 'Course',
		content:
			'<!-- wp:template-part {"slug":"header"} /-->' +
			group(
				'main',
				'<!-- wp:symlinks/parent-link /--><!-- wp:post-title {"level":1} /--><!-- wp:post-content /-->'
			) +
			'<!-- wp:template-part {"slug":"footer"} /-->',
	},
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
		content: [
			[ 'MBA', '/programs/mba/' ],
			[ 'MSc in Finance', '/programs/msc-finance/' ],
			[ 'All courses', '/courses/' ],
		]
			.map(
				( [ label, url ] ) =>
					`<!-- wp:navigation-link ${ JSON.stringify( {
						label,
						url,
					} ) } /-->`
			)
			.join( '' ),
	},
];

export const URLS_TO_TRY = {
	'/courses/fin-200/': 'a course at its permalink',
	'/programs/mba/fin-200/': 'the same course under a parent',
	'/programs/msc-finance/core/finance/': 'under a parent, with its own slug',
	'/courses/fin-200-online/': 'at a path of its own',
	'/catalog/FIN200.html': 'an old address that redirects',
	'/programs/mba/': 'a parent, whose links stay inside it',
};
