import { Button, CheckboxControl, Flex, Modal } from '@wordpress/components';
import { createRoot, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import { ParentPicker } from '../components/parent-picker';

interface Question {
	title: string;
	description?: string;
	submitLabel: string;
	isForLinking: boolean;
	/** Whether to offer "Include child pages". */
	offersChildren?: boolean;
}

interface Answer {
	parentId: number;
	children: boolean;
}

interface Props extends Question {
	onClose: ( answer?: Answer ) => void;
}

function ParentDialog( props: Props ): ReactElement {
	const {
		title,
		description,
		submitLabel,
		isForLinking,
		offersChildren,
		onClose,
	} = props;
	const [ children, setChildren ] = useState( false );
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
					isForLinking={ isForLinking }
				/>
				{ offersChildren && (
					<CheckboxControl
						__nextHasNoMarginBottom
						label={ __( 'Include child pages', 'symlinks' ) }
						checked={ children }
						onChange={ setChildren }
					/>
				) }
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
						onClick={ () =>
							parentId && onClose( { parentId, children } )
						}
					>
						{ submitLabel }
					</Button>
				</Flex>
			</div>
		</Modal>
	);
}

// Resolves with what was chosen, or with nothing if the user cancels.
export function askForParent(
	question: Question
): Promise< Answer | undefined > {
	// The dialog renders into the body by itself.
	const root = createRoot( document.createElement( 'div' ) );

	return new Promise( ( resolve ) => {
		const close = ( answer?: Answer ): void => {
			root.render( null );
			resolve( answer );
		};

		root.render( <ParentDialog { ...question } onClose={ close } /> );
	} );
}
