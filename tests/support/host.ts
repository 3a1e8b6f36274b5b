/** A plain static host, like a university's: the built site under a sub-path, no CORS headers, and a course page. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import serveStatic from 'serve-static';

const FOLDER = '/course/week-3';

/** `headers` go with every file of the site. The course page, at the root, is whatever its `html` parameter says. */
export async function startHost(headers = {}, folder = 'dist/site') {
  const site = serveStatic(folder, {
    setHeaders: (response) => response.setHeaders(new Map(Object.entries(headers))),
  });
  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://host');
    if (!pathname.startsWith(FOLDER)) {
      response.writeHead(200, { 'Content-Type': 'text/html' }).end(searchParams.get('html'));
      return;
    }
    request.url = request.url.slice(FOLDER.length);
    site(request, response, () => response.writeHead(404).end());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  return { origin, address: `${origin}${FOLDER}/`, stop: () => server.close().closeAllConnections() };
}
