import ts from 'typescript';

export interface Message {
	/** A file of the plugin. WordPress finds a script's translations by this name. */
	file: string;
	text: string;
	plural?: string;
	context?: string;
	comment?: string;
}

const ARGUMENTS = new Map( [
	[ '__', [ 'text' ] ],
	[ '_x', [ 'text', 'context' ] ],
	[ '_n', [ 'text', 'plural', 'number' ] ],
	[ '_nx', [ 'text', 'plural', 'number', 'context' ] ],
] );

/** The name in `__()`, `wp.i18n.__()` or webpack's `(0, e.__)()`. */
function calledName( callee: ts.Expression ): string {
	if ( ts.isParenthesizedExpression( callee ) ) {
		return calledName( callee.expression );
	}
	if ( ts.isBinaryExpression( callee ) ) {
		return calledName( callee.right );
	}
	return ts.isPropertyAccessExpression( callee )
		? callee.name.text
		: callee.getText();
}

/** The translatable strings of a built script. xgettext does not recognise webpack's form of a call. */
export function scriptMessages( file: string, code: string ): Message[] {
	const messages: Message[] = [];
	let searchedTo = 0;

	const visit = ( node: ts.Node ): void => {
		const names =
			ts.isCallExpression( node ) &&
			ARGUMENTS.get( calledName( node.expression ) );
		if ( names ) {
			const values = node.arguments.map( ( argument ) =>
				ts.isStringLiteralLike( argument ) ? argument.text : undefined
			);
			const [ text, plural, context ] = [
				'text',
				'plural',
				'context',
			].map( ( name ) => values[ names.indexOf( name ) ] );
			// The minifier moves comments about, but never past the call that they describe.
			const textStart = node.arguments[ 0 ]?.getStart() ?? node.end;
			const comment = code
				.slice( searchedTo, textStart )
				.match(
					/\/\*\s*(translators:[^]*?)\s*\*\/|\/\/\s*(translators:.*)/i
				);
			searchedTo = textStart;
			if ( text && values[ names.length ] === 'symlinks' ) {
				messages.push( {
					file,
					text,
					plural,
					context,
					comment: comment?.[ 1 ] ?? comment?.[ 2 ],
				} );
			}
		}
		ts.forEachChild( node, visit );
	};
	visit( ts.createSourceFile( file, code, ts.ScriptTarget.Latest, true ) );
	return messages;
}

interface Block {
	title?: string;
	description?: string;
	keywords?: string[];
	styles?: Array< { label: string } >;
	variations?: Block[];
}

/** The strings of a block.json, with the contexts under which WordPress looks them up. */
export function blockMessages(
	file: string,
	block: Block,
	prefix: string = 'block'
): Message[] {
	const byContext = {
		title: [ block.title ],
		description: [ block.description ],
		keyword: block.keywords ?? [],
		'style label': block.styles?.map( ( { label } ) => label ) ?? [],
	};
	return [
		...Object.entries( byContext ).flatMap( ( [ name, texts ] ) =>
			texts.flatMap( ( text ) =>
				text ? { file, text, context: `${ prefix } ${ name }` } : []
			)
		),
		...( block.variations ?? [] ).flatMap( ( variation ) =>
			blockMessages( file, variation, 'block variation' )
		),
	];
}
