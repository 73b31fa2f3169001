import entries from 'virtual:splinebook/search';

export const GET = (): Response => Response.json(entries);
