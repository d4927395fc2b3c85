// The package ships no types.
declare module '@wordpress/block-editor' {
	type DivProps = import('react').ComponentProps< 'div' >;
	type Container< Props = object > = import('react').ComponentType<
		import('react').PropsWithChildren< Props >
	>;

	export function useBlockProps( props?: DivProps ): DivProps;
	export function useInnerBlocksProps(
		props: DivProps,
		options: { template: unknown[] }
	): DivProps;
	export const BlockContextProvider: Container< { value: object } >;
	export const InnerBlocks: { Content: import('react').ComponentType };
	export const InspectorControls: Container;
}
