// Serves the built app on loopback, under a sub-path. QUERENT_APP names another build than dist/app.
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';

export const APP = process.env.QUERENT_APP ?? fileURLToPath(new URL('../../dist/app', import.meta.url));
const BASE = '/some/where';

/** `routes` maps further paths to their handlers. */
export async function startSite(routes = new Map()) {
  if (!existsSync(join(APP, 'index.html'))) throw new Error(`There is no app in ${APP}. Run "npm run build".`);
  const assets = sirv(APP, { dev: true });
  const server = createServer((request, response) => {
    const route = routes.get(request.url.split('?')[0]);
    if (route) return route(request, response);
    if (!request.url.startsWith(`${BASE}/`)) return response.writeHead(404).end();
    request.url = request.url.slice(BASE.length);
    assets(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  return { origin, url: `${origin}${BASE}/`, routes, close: () => server.close().closeAllConnections() };
}
