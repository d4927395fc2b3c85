import { InnerBlocks } from '@wordpress/block-editor';
import { registerBlockType, type BlockConfiguration } from '@wordpress/blocks';
import { postContent } from '@wordpress/icons';
import metadata from './block.json';
import { Edit, type Attributes } from './edit';

registerBlockType( metadata as unknown as BlockConfiguration< Attributes >, {
	icon: postContent,
	edit: Edit,
	save: () => <InnerBlocks.Content />,
} );
