import { Modal } from '@wordpress/components';
import { useEffect, useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import { ChooseStep } from './choose-step';
import { ConfirmStep } from './confirm-step';
import { DoneStep } from './done-step';
import { ProgressStep } from './progress-step';
import { useImport } from './use-import';

interface Props {
	/** Takes whether symlinks may have been added. */
	onClose: ( hasChanged: boolean ) => void;
}

export function ImportDialog( { onClose }: Props ): ReactElement {
	const { step, check, add, stop, reset } = useImport();
	const content = useRef< HTMLDivElement >( null );
	const close = () => onClose( step.name === 'done' );

	// Each step removes the button that had the focus.
	useEffect( () => content.current?.focus(), [ step.name ] );

	return (
		<Modal
			title={ __( 'Import symlinks', 'symlinks' ) }
			size="large"
			isDismissible={ step.name !== 'add' }
			shouldCloseOnEsc={ step.name !== 'add' }
			shouldCloseOnClickOutside={ step.name === 'choose' }
			onRequestClose={ close }
		>
			<div className="symlinks-import" ref={ content } tabIndex={ -1 }>
				{ step.name === 'choose' && (
					<ChooseStep error={ step.error } onChoose={ check } />
				) }
				{ ( step.name === 'check' || step.name === 'add' ) && (
					<ProgressStep
						isAdding={ step.name === 'add' }
						progress={ step.progress }
						onStop={ stop }
					/>
				) }
				{ step.name === 'confirm' && (
					<ConfirmStep
						fileName={ step.fileName }
						preview={ step.preview }
						onConfirm={ () => add( step.preview.rows ) }
						onBack={ reset }
					/>
				) }
				{ step.name === 'done' && (
					<DoneStep outcome={ step.outcome } onClose={ close } />
				) }
			</div>
		</Modal>
	);
}
