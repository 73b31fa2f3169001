import { copyFileSync, createReadStream, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { lookup } from 'mrmime';
import type { Plugin } from 'vite';
import type { Course } from '../../compiler/course/course.ts';
import { isFile } from '../../system/files.ts';

/** Serves the files beside lessons that their pages link to. */
export const attachmentsPlugin = (course: Course): Plugin => ({
  name: 'splinebook:attachments',
  configureServer({ middlewares }) {
    middlewares.use((request, response, next) => {
      const [asked] = (request.originalUrl ?? '').split('?');
      const [, path] = [...course.attachments].find(([route]) => course.url(route) === asked) ?? [];
      if (!path || !isFile(path)) return next();
      createReadStream(path).pipe(
        response.setHeader('content-type', lookup(path) ?? 'application/octet-stream'),
      );
    });
  },
});

export function copyAttachments({ attachments }: Course, site: string): void {
  for (const [route, path] of attachments) {
    mkdirSync(dirname(join(site, route)), { recursive: true });
    copyFileSync(path, join(site, route));
  }
}
