// The package ships no types.
declare module '@wordpress/block-editor' {
	export function useBlockProps(): import('react').ComponentProps< 'div' >;
}
