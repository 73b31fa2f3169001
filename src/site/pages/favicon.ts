import logo from '../shell/logo.svg?raw';

export const GET = (): Response => new Response(logo, { headers: { 'Content-Type': 'image/svg+xml' } });
