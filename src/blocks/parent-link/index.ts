import { registerBlockType, type BlockConfiguration } from '@wordpress/blocks';
import { levelUp } from '@wordpress/icons';
import metadata from './block.json';
import { Edit } from './edit';

registerBlockType( metadata as BlockConfiguration, {
	icon: levelUp,
	edit: Edit,
} );
