import {fileURLToPath} from 'node:url'
import {preview} from 'vite'

/** Serves the built page from a sub-path, as a host might, on a free port of this machine. */
export async function servePlayground() {
  const server = await preview({
    root: fileURLToPath(new URL('..', import.meta.url)),
    base: '/some/folder/',
    configFile: false,
    appType: 'mpa',
    preview: {host: '127.0.0.1', port: 0},
  })
  return {address: server.resolvedUrls.local[0], close: () => server.close()}
}
