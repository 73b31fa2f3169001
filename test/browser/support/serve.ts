import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import sirv from 'sirv';

/** Serves built sites as GitHub Pages does. `sites` maps each base path to a folder, and may be changed later. */
export async function serve(sites, options = {}) {
  const served = {
    asked: [],
    /** Set to a function to slow or spoil some answers. It calls `answer` to go on as usual. */
    interfere: (request, response, answer) => answer(),
  };
  const server = createServer((request, response) => {
    served.asked.push(request.url);
    served.interfere(request, response, () => answer(request, response));
  });
  function answer(request, response) {
    const base = Object.keys(sites).find((path) => request.url.startsWith(path));
    const notFound = () =>
      response
        .writeHead(404, { 'content-type': 'text/html' })
        .end(base && readFileSync(`${sites[base]}/404.html`));
    if (!base) return notFound();
    request.url = request.url.slice(base.length - 1);
    sirv(sites[base], { dev: true, ...options })(request, response, notFound);
  }
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const { port } = server.address();
  return Object.assign(served, {
    origin: `http://127.0.0.1:${port}`,
    stop: () => new Promise((stopped) => server.close(stopped).closeAllConnections()),
  });
}
