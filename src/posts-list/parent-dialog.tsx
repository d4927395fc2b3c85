import { Button, Flex, Modal } from '@wordpress/components';
import { createRoot, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import { ParentPicker } from '../components/parent-picker';

interface Question {
	title: string;
	description?: string;
	submitLabel: string;
}

interface Props extends Question {
	onClose: ( parentId?: number ) => void;
}

function ParentDialog( props: Props ): ReactElement {
	const { title, description, submitLabel, onClose } = props;
	const [ parentId, setParentId ] = useState< number >();
	const cancel = (): void => onClose();

	return (
		<Modal
			title={ title }
			size="medium"
			focusOnMount="firstContentElement"
			onRequestClose={ cancel }
		>
			<div className="symlinks-form symlinks-parent-dialog">
				{ description && <p>{ description }</p> }
				<ParentPicker
					value={ parentId }
					onChange={ setParentId }
					onEscape={ cancel }
				/>
				<Flex justify="flex-end">
					<Button
						__next40pxDefaultSize
						variant="tertiary"
						onClick={ cancel }
					>
						{ __( 'Cancel', 'symlinks' ) }
					</Button>
					<Button
						__next40pxDefaultSize
						variant="primary"
						disabled={ ! parentId }
						accessibleWhenDisabled
						onClick={ () => onClose( parentId ) }
					>
						{ submitLabel }
					</Button>
				</Flex>
			</div>
		</Modal>
	);
}

// Gives the chosen parent's ID, or nothing if the user cancels.
export function askForParent(
	question: Question
): Promise< number | undefined > {
	// The dialog renders into the body by itself.
	const root = createRoot( document.createElement( 'div' ) );

	return new Promise( ( resolve ) => {
		const close = ( parentId?: number ): void => {
			root.render( null );
			resolve( parentId );
		};

		root.render( <ParentDialog { ...question } onClose={ close } /> );
	} );
}
