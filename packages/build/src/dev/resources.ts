import type {BuildFile} from 'rehype-xhtml-patterns/bundler'
import {originAt} from '../files.ts'
import {pathBelowBase} from './urls.ts'

interface Compiler {
  transformRequest(url: string): Promise<{code: string} | null>
  moduleGraph: {getModuleByUrl(url: string): Promise<{importedModules: Iterable<{url: string}>} | undefined>}
}

/** What is needed of Vite's dev server, in any version and in any framework. Vite 5 has no environments. */
export interface ModuleServer extends Compiler {
  config: {root: string; base: string}
  environments?: {client: Compiler}
}

const isCSSRequest = (url: string): boolean => /\.(css|less|s[ac]ss|styl(us)?|p(ost)?css|sss)($|\?)/.test(url)
/** The clients that only a dev server adds. */
const devClient = /^\/@vite\/|\/vite\/dist\/client\/|\/runtime\/client\/dev-toolbar\//
const resourceUrls = /<(?:link|script)\b[^>]*?\s(?:href|src)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/gi
const addedLinks = /<link rel="stylesheet" href="[^"]*" data-xhtml-patterns="" \/>/g

/**
 * Adds the stylesheets and scripts that a page loads to `files`, as Vite compiles them.
 * Returns the page with a link to each stylesheet that its scripts import, as a build would write it.
 */
export async function linkResources(
  server: ModuleServer,
  page: string,
  html: string,
  files: Map<string, BuildFile>,
): Promise<string> {
  const {config} = server
  const client = server.environments?.client ?? server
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
        files.set(path, {path, value, mediaType: 'text/css', origin: originAt(config.root, path)})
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
  // Vite's client adds such CSS after all that the head has, a `<style>` from a fix included.
  return html.replace(/(?=<\/body\s*>(?!.*<\/body))|$/is, () => links)
}

export function withoutAddedLinks(html: string): string {
  return html.replace(addedLinks, '')
}

/** The code of a module and of all that it imports, as a build would bundle them. Adds their URLs to `seen`. */
async function crawl(client: Compiler, url: string, seen: Set<string>): Promise<string> {
  if (seen.has(url) || /[?&](inline|raw|url)\b/.test(url)) return ''
  seen.add(url)
  if (isCSSRequest(url) || devClient.test(url)) return ''
  let code = (await compile(client, url)) ?? ''
  const module = await client.moduleGraph.getModuleByUrl(url)
  for (const inner of module?.importedModules ?? []) code += `\n${await crawl(client, inner.url, seen)}`
  return code
}

function compileCss(client: Compiler, url: string): Promise<string | undefined> {
  return compile(
    client,
    url.replace(/\?|$/, (mark) => (mark ? '?direct&' : '?direct')),
  )
}

async function compile(client: Compiler, url: string): Promise<string | undefined> {
  // Vite reports a file that is missing or broken when the browser asks for it.
  return (await client.transformRequest(url).catch(() => undefined))?.code
}
