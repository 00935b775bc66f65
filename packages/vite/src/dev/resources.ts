import type {BuildFile} from 'rehype-xhtml-patterns/bundler'
import {type DevEnvironment, isCSSRequest, type ViteDevServer} from 'vite'
import {originAt} from '../sources.ts'
import {pathBelowBase} from './urls.ts'

const resourceUrls = /<(?:link|script)\b[^>]*?\s(?:href|src)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/gi
const addedLinks = /<link rel="stylesheet" href="[^"]*" data-xhtml-patterns="" \/>/g

/**
 * Adds the stylesheets and scripts that a page loads to `files`, as Vite compiles them.
 * Returns the page with a link to each stylesheet that its scripts import, as a build would write it.
 */
export async function linkResources(
  {config, environments: {client}}: ViteDevServer,
  page: string,
  html: string,
  files: Map<string, BuildFile>,
): Promise<string> {
  const imported = new Set<string>()
  for (const [tag, ...spellings] of html.matchAll(resourceUrls)) {
    const url = spellings.join('').replaceAll('&amp;', '&')
    const path = pathBelowBase(url, config.base, page)
    if (path === undefined) continue
    if (/^<script/i.test(tag)) {
      // Public scripts are in the book already, and Vite refuses to compile them.
      if (files.has(path)) continue
      const moduleUrl =
        `/${path}`.replace('/@id/', '').replace('__x00__', '\0') + (/\?.*/s.exec(url)?.[0] ?? '')
      const value = await crawl(client, moduleUrl, imported)
      // Keyed by URL, since the inline modules of a page all have one path.
      files.set(`${page} ${url}`, {path, value, mediaType: 'text/javascript'})
    } else if (isCSSRequest(path) && !files.has(path)) {
      const value = await compileCss(client, `/${path}`)
      if (value !== undefined)
        files.set(path, {path, value, mediaType: 'text/css', origin: originAt(config, path)})
    }
  }

  let links = ''
  for (const url of [...imported].filter(isCSSRequest)) {
    const path = `@imported${url.replace(/\?.*/s, '')}.css`
    const value = files.get(path)?.value ?? (await compileCss(client, url))
    if (value === undefined) continue
    // The browser gets this CSS inside a script, where no fix could reach it.
    files.set(path, {path, value, context: true})
    links += `<link rel="stylesheet" href="/${encodeURI(path)}" data-xhtml-patterns="" />`
  }
  return html.replace(/(?=<\/head\s*>)|$/i, () => links)
}

export function withoutAddedLinks(html: string): string {
  return html.replace(addedLinks, '')
}

/** The code of a module and of all that it imports, apart from dependencies. Adds their URLs to `seen`. */
async function crawl(client: DevEnvironment, url: string, seen: Set<string>): Promise<string> {
  if (seen.has(url) || /[?&](inline|raw|url)\b/.test(url)) return ''
  seen.add(url)
  if (isCSSRequest(url) || /\/node_modules\/|^\/@vite\//.test(url)) return ''
  let code = (await compile(client, url)) ?? ''
  const module = await client.moduleGraph.getModuleByUrl(url)
  for (const inner of module?.importedModules ?? []) code += `\n${await crawl(client, inner.url, seen)}`
  return code
}

function compileCss(client: DevEnvironment, url: string): Promise<string | undefined> {
  return compile(
    client,
    url.replace(/\?|$/, (mark) => (mark ? '?direct&' : '?direct')),
  )
}

async function compile(client: DevEnvironment, url: string): Promise<string | undefined> {
  // Vite reports a file that is missing or broken when the browser asks for it.
  return (await client.transformRequest(url).catch(() => undefined))?.code
}
