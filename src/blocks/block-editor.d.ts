// The package ships no types.
declare module '@wordpress/block-editor' {
	export function useBlockProps(): import('react').ComponentProps< 'div' >;
	export const InspectorControls: import('react').ComponentType<
		import('react').PropsWithChildren
	>;
}
