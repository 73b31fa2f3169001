/** The pages are built before the size of the site is known, so they hold this until it is. */
export const SIZE_PLACEHOLDER = '@@download-size@@';

/** Likewise, the service worker holds this in place of the list of the course's files. */
export const FILES_PLACEHOLDER = '[/* files */]';
