import { speak } from '@wordpress/a11y';
import { Button, CheckboxControl } from '@wordpress/components';
import { useEffect, useMemo, useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import type { ReactElement } from 'react';
import { FileNotices } from './file-notices';
import { formatNumber } from './format';
import { RowsTable } from './rows-table';
import type { Answer } from './types';

interface Props {
	fileName: string;
	preview: Answer;
	onAddOldHost: ( host: string ) => void;
	onNameColumns: () => void;
	onConfirm: () => void;
	onBack: () => void;
}

export function ConfirmStep( {
	fileName,
	preview,
	onAddOldHost,
	onNameColumns,
	onConfirm,
	onBack,
}: Props ): ReactElement {
	const {
		rows,
		layout,
		reader: { format },
	} = preview;
	const [ isFiltered, setIsFiltered ] = useState( false );
	const skipped = useMemo(
		() => rows.filter( ( row ) => row.result !== 'add' ),
		[ rows ]
	);
	const count = rows.length - skipped.length;
	const summary = rows.length
		? sprintf(
				/* translators: 1: Number of rows, 2: Number of rows. */
				__( '%1$s to add, %2$s to skip.', 'symlinks' ),
				formatNumber( count ),
				formatNumber( skipped.length )
		  )
		: __( 'The file has no rows.', 'symlinks' );

	useEffect( () => speak( summary ), [ summary ] );

	return (
		<>
			<FileNotices preview={ preview } onAddOldHost={ onAddOldHost } />
			<div className="symlinks-import__summary">
				<p>
					<strong>
						<bdi>{ fileName }</bdi>
					</strong>{ ' ' }
					<span>{ layout }</span> <span>{ summary }</span>
				</p>
				{ count > 0 && skipped.length > 0 && (
					<CheckboxControl
						__nextHasNoMarginBottom
						label={ __( 'Show only rows to skip', 'symlinks' ) }
						checked={ isFiltered }
						onChange={ setIsFiltered }
					/>
				) }
			</div>
			{ rows.length > 0 && (
				<RowsTable
					key={ String( isFiltered ) }
					rows={ isFiltered ? skipped : rows }
				/>
			) }
			<div className="symlinks-import__actions">
				{ format.titles.length > 0 && format.layout !== 'export' && (
					<Button
						__next40pxDefaultSize
						variant="tertiary"
						onClick={ onNameColumns }
					>
						{ __( 'Choose columns', 'symlinks' ) }
					</Button>
				) }
				<Button
					__next40pxDefaultSize
					variant={ count ? 'tertiary' : 'primary' }
					onClick={ onBack }
				>
					{ __( 'Choose another file', 'symlinks' ) }
				</Button>
				{ count > 0 && (
					<Button
						__next40pxDefaultSize
						variant="primary"
						onClick={ onConfirm }
					>
						{ sprintf(
							/* translators: %s: A number of symlinks. */
							_n(
								'Add %s symlink',
								'Add %s symlinks',
								count,
								'symlinks'
							),
							formatNumber( count )
						) }
					</Button>
				) }
			</div>
		</>
	);
}
