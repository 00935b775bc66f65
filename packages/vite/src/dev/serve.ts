import type {IncomingMessage} from 'node:http'
import {lookup} from 'mrmime'
import {type Connect, isCSSRequest, type ResolvedConfig} from 'vite'
import {isPagePath, pathBelowBase} from 'xhtml-patterns-build'
import type {LiveBook} from './live-book.ts'

/** Answers for the public files and linked stylesheets that have fixes, and leaves all else to Vite. */
export function serveFixedFiles(config: ResolvedConfig, book: LiveBook): Connect.NextHandleFunction {
  async function contentFor(
    path: string,
    {headers, url = ''}: IncomingMessage,
  ): Promise<Uint8Array | undefined> {
    const {outputs, copied} = await book.current()
    const output = outputs.get(path)
    const file = copied.get(path)
    if (!file)
      return isCSSRequest(path) && /text\/css|[?&]direct\b/.test(`${headers.accept} ${url}`)
        ? output
        : undefined
    if (!isPagePath(path) || !headers.accept?.includes('text/html')) return output
    return withViteClient(output ?? (file.value as () => Uint8Array)(), config.base)
  }

  return async (request, response, next) => {
    const {method = '', url = ''} = request
    const path = pathBelowBase(url, config.base)
    // Modules are never fixed, and need not wait for a check.
    const isModule =
      request.headers['sec-fetch-dest'] === 'script' || /[?&](import|raw|url|inline)\b/.test(url)
    if (!path || isModule || !['GET', 'HEAD'].includes(method)) return next()
    try {
      const content = await contentFor(path, request)
      if (!content) return next()
      const type = isCSSRequest(path) ? 'text/css' : (lookup(path) ?? 'application/xml')
      response.writeHead(200, {'Content-Type': type, 'Cache-Control': 'no-cache', ...config.server.headers})
      response.end(content)
    } catch (error) {
      next(error)
    }
  }
}

/** Vite's client shows the overlay and reloads on edit. Browsers run no module scripts in XHTML, hence `import()`. */
function withViteClient(page: Uint8Array, base: string): Uint8Array {
  const script = `<script>import(${JSON.stringify(`${base}@vite/client`)})</script>`
  // Read as Latin-1, bytes in any encoding come back as they were.
  const text = Buffer.from(page).toString('latin1')
  return Buffer.from(
    text.replace(/(?=<\/head\s*>)/i, () => script),
    'latin1',
  )
}
