import { registerBlockType, type BlockConfiguration } from '@wordpress/blocks';
import { levelUp } from '@wordpress/icons';
import metadata from './block.json';
import { Edit, type Attributes } from './edit';

registerBlockType( metadata as unknown as BlockConfiguration< Attributes >, {
	icon: levelUp,
	edit: Edit,
} );
