import { registerBlockVariation } from '@wordpress/blocks';
import { addFilter } from '@wordpress/hooks';
import { withSection } from './edit';
import { registerPreview } from './preview';
import { variations } from './variation';

variations.forEach( ( variation ) =>
	registerBlockVariation( 'core/query', variation )
);
registerPreview();
addFilter( 'editor.BlockEdit', 'symlinks/section', withSection );
