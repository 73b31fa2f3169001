/** The pages are built before the size of the site is known, so they hold this until it is. */
export const SIZE_PLACEHOLDER = '@@download-size@@';
