// Pages and the service worker are built before these values are known. `writeOffline` fills them in.
export const SIZE_PLACEHOLDER = '@@download-size@@';
export const STAMP_PLACEHOLDER = '@@stamp@@';
export const FILES_PLACEHOLDER = '[/* files */]';
