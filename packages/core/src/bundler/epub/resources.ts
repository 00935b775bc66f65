// Follows the URLs of a book's pages to all the files that they need, and makes each relative.
import type {Element} from 'hast'
import type {Page} from '../../documents/page.ts'
import {isExternal, localUrl, type PathIndex, relativeUrl, resolveUrl} from '../../documents/paths.ts'
import {attributeOf, tokensOf} from '../../markup/attributes.ts'
import {createText} from '../../markup/nodes.ts'
import {textOf} from '../../markup/text.ts'
import {urlOf} from '../../packaging/navigation.ts'
import {bytesOf} from '../bytes.ts'
import type {BuildFile} from '../types.ts'

export interface Lack {
  /** The file of the build that names it. */
  file: BuildFile
  url: string
  reason: string
}

/** Comments and other strings are matched so that nothing in them is taken for a URL. */
const cssTokens =
  /\/\*.*?\*\/|@namespace[^;]*|(url\(\s*|@import\s*(?=["']))(?:"([^"]*)"|'([^']*)'|([^\s)]+))|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/gis
const linksInSvg = /(?<=<(?:image|use)\b[^>]*\s(?:xlink:)?href\s*=\s*["'])[^"']+/g
const loadingProperties = ['src', 'poster', 'data', 'href', 'xLinkHref']
/** EPUB lets only sound, video and fonts stay on the web. */
const mayBeRemote = /^(audio|video|source|track)$/

const loads = (one: Element): boolean =>
  one.tagName === 'link'
    ? tokensOf(one, 'rel').some((rel) => /^(stylesheet|icon|(module)?preload)$/i.test(rel))
    : !/^(a|area|base)$/.test(one.tagName)

export class Resources {
  /** By their paths, with the URLs in them made relative. */
  readonly needed = new Map<string, BuildFile>()
  readonly lacks: Lack[] = []
  readonly #files: PathIndex<BuildFile>
  readonly #scripts: readonly BuildFile[]
  readonly #publicUrls: readonly string[]
  readonly #pagePaths: ReadonlyMap<BuildFile | undefined, string>

  /** @param pagePaths Where each page stands in the book. */
  constructor(
    files: PathIndex<BuildFile>,
    scripts: readonly BuildFile[],
    pagePaths: ReadonlyMap<BuildFile, string>,
    publicUrls: readonly string[],
  ) {
    this.#files = files
    this.#scripts = scripts
    this.#pagePaths = pagePaths
    this.#publicUrls = publicUrls
  }

  follow(page: Page, file: BuildFile): void {
    for (const one of page.having(...loadingProperties, 'srcSet', 'style')) {
      const changed = {...one.properties}
      for (const property of loadingProperties) {
        const url = attributeOf(one, property)
        if (!url || (mayBeRemote.test(one.tagName) && isExternal(localUrl(url, this.#publicUrls)))) continue
        changed[property] = loads(one) ? this.#load(url, file) : this.#link(url, file)
      }
      const [style, candidates] = [attributeOf(one, 'style'), one.properties.srcSet]
      if (style) changed.style = this.#inCss(style, file)
      if (candidates)
        changed.srcSet = [candidates]
          .flat()
          .join(', ')
          .replace(/(?<=^\s*|,\s+)\S*[^\s,]/g, (url) => this.#load(url, file))
      one.properties = changed
    }
    for (const style of page.all('style')) {
      const css = this.#inCss(textOf(style), file)
      if (css !== textOf(style)) style.children = [createText(css)]
    }
  }

  take(file: BuildFile): void {
    const {path} = file
    if (this.needed.has(path) || this.#pagePaths.has(file)) return
    this.needed.set(path, file)
    if (!/\.(css|svg|m?js)$/i.test(path)) return
    const text = new TextDecoder().decode(bytesOf(file))
    if (/js$/i.test(path)) {
      for (const script of this.#scripts)
        if (text.includes(script.path.replace(/^.*\//, ''))) this.take(script)
      return
    }
    const value = /css$/i.test(path)
      ? this.#inCss(text, file)
      : text.replace(linksInSvg, (url) => this.#load(url, file))
    if (value !== text) this.needed.set(path, {...file, value})
  }

  #inCss(css: string, from: BuildFile): string {
    return css.replace(cssTokens, (token, opening?: string, ...spellings: (string | undefined)[]) => {
      const url = opening && spellings.slice(0, 3).find(Boolean)
      return url ? opening + token.slice(opening.length).replace(url, () => this.#load(url, from)) : token
    })
  }

  #urlTo(target: BuildFile, url: string, from: BuildFile): string {
    const path = this.#pagePaths.get(target) ?? target.path
    if (!/^\/|\?/.test(url) && resolveUrl(from.path, url)?.path === path) return url
    return relativeUrl(from.path, path) + (/#.*/s.exec(url)?.[0] ?? '')
  }

  #load(url: string, from: BuildFile): string {
    if (/^\s*(#|data:)/i.test(url)) return url
    const local = localUrl(url, this.#publicUrls)
    const target = this.#files.get(resolveUrl(from.path, local)?.path)
    if (!target) {
      const reason = isExternal(local)
        ? `\`${url}\` is on the web, and a book must hold what it shows; copy it into the build`
        : `\`${url}\` is not in the build, so the book would lack it`
      this.lacks.push({file: from, url, reason})
      return url
    }
    this.take(target)
    return this.#urlTo(target, url, from)
  }

  /** A link that leads nowhere stays as it is, for the rule `link-target` to report. */
  #link(url: string, from: BuildFile): string {
    const path = url.startsWith('#')
      ? undefined
      : resolveUrl(from.path, localUrl(url, this.#publicUrls))?.path
    // In Markdown, chapters link to each other's sources.
    const spellings =
      path === undefined
        ? []
        : [path, ...['.xhtml', '.html'].map((end) => path.replace(/\.(mdx?|markdown)$/i, end))]
    const target = spellings.map((one) => this.#files.get(one)).find((file) => this.#pagePaths.has(file))
    if (target)
      return this.#urlTo(target, url, from) || urlOf(from.path, {path: this.#pagePaths.get(target) ?? ''})
    if (this.#files.get(path))
      this.lacks.push({
        file: from,
        url,
        reason: `The link to \`${url}\` leads to a file that is no page of the book`,
      })
    return url
  }
}
