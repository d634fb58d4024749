import type { ServerResponse } from 'node:http';
import { findGame, isFolder } from '../source/game.js';
import { Overtaken } from './analyst.js';
import { guardedServer, listen, plain, send, type Reply } from './http.js';
import { problemsFrom } from './problems.js';
import { viewIn, type View } from './protocol.js';
import { routesTo, type Route } from './routes.js';
import { watchFolders } from './watcher.js';
import { Workshop, type WorkshopOptions } from './workshop.js';

export interface StudioOptions extends WorkshopOptions {
  /** 0 is any that is free. */
  readonly port: number;
  /** How the switches stand when the page is opened. */
  readonly view: View;
}

export interface Studio {
  readonly address: string;
  readonly port: number;
  close(): void;
}

async function replyOf(route: Route | undefined, view: View): Promise<Reply> {
  try {
    return route ? await route(view) : plain(404, 'The studio has no such page.');
  } catch (error) {
    if (error instanceof Overtaken) return plain(409, 'The game has changed again.');
    return plain(500, problemsFrom(error, new Map())[0]!.message);
  }
}

/** Serves a live preview of the game in `folder`, an absolute path. */
export async function openStudio(folder: string, options: StudioOptions): Promise<Studio> {
  const workshop = new Workshop(folder, options);
  const routes = routesTo(workshop);
  const windows = new Set<ServerResponse>();
  let saves = 0;
  let latestView = options.view;
  const draftAhead = (): void => void setImmediate(() => void workshop.draft(latestView));
  const announce = (window: ServerResponse): void => void window.write(`retry: 1000\ndata: ${saves}\n\n`);

  const server = guardedServer(async (path, query, response) => {
    const view = viewIn(query, options.view);
    if (path === '/report.json') latestView = view;
    if (path !== '/events') return send(response, await replyOf(routes.get(path), view));
    windows.add(response.writeHead(200, { 'Content-Type': 'text/event-stream' }));
    response.on('close', () => windows.delete(response));
    announce(response);
  });
  const { port, address } = await listen(server, options.port);
  const { theme } = options;
  const watcher = watchFolders([findGame(folder).root, ...(theme && isFolder(theme) ? [theme] : [])], () => {
    saves++;
    workshop.forget();
    windows.forEach(announce);
    // A window is about to ask for it.
    if (windows.size) draftAhead();
  });
  // Typst starts up while the author opens a browser.
  draftAhead();

  return {
    port,
    address,
    close() {
      watcher.close();
      workshop.close();
      server.close();
      server.closeAllConnections();
    },
  };
}
