import { Modal } from '@wordpress/components';
import { useEffect, useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import { ChooseStep } from './choose-step';
import { ColumnsStep } from './columns-step';
import { ConfirmStep } from './confirm-step';
import { DoneStep } from './done-step';
import { ProgressStep } from './progress-step';
import { useImport } from './use-import';

interface Props {
	/** Takes whether symlinks may have been added. */
	onClose: ( hasChanged: boolean ) => void;
}

export function ImportDialog( { onClose }: Props ): ReactElement {
	const { step, check, nameColumns, add, resume, stop, reset } = useImport();
	const [ oldHost, setOldHost ] = useState( '' );
	const content = useRef< HTMLDivElement >( null );
	const close = () => onClose( step.name === 'done' );

	// Each step removes the button that had the focus, so move the focus to the new content.
	useEffect( () => content.current?.focus(), [ step.name ] );

	return (
		<Modal
			title={ __( 'Import symlinks', 'symlinks' ) }
			className="symlinks-import-dialog"
			size="large"
			isDismissible={ step.name !== 'add' }
			shouldCloseOnEsc={ step.name !== 'add' }
			shouldCloseOnClickOutside={ step.name === 'choose' }
			onRequestClose={ close }
		>
			<div className="symlinks-import" ref={ content } tabIndex={ -1 }>
				{ step.name === 'choose' && (
					<ChooseStep
						failure={ step.failure }
						oldHost={ oldHost }
						onOldHostChange={ setOldHost }
						onChoose={ ( file ) => check( { file, oldHost } ) }
					/>
				) }
				{ step.name === 'columns' && (
					<ColumnsStep
						format={ step.format }
						onChoose={ ( columns ) =>
							check( { ...step.source, columns } )
						}
						onBack={ reset }
					/>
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
						fileName={ step.source.file.name }
						preview={ step.preview }
						onAddOldHost={ ( host ) => {
							const hosts = oldHost.trim()
								? `${ oldHost }, ${ host }`
								: host;
							setOldHost( hosts );
							check( { ...step.source, oldHost: hosts } );
						} }
						onNameColumns={ () =>
							nameColumns(
								step.source,
								step.preview.reader.format
							)
						}
						onConfirm={ () => add( step.preview.rows ) }
						onBack={ reset }
					/>
				) }
				{ step.name === 'done' && (
					<DoneStep
						outcome={ step.outcome }
						onResume={ () => resume( step.outcome ) }
						onClose={ close }
					/>
				) }
			</div>
		</Modal>
	);
}
