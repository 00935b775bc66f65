// Finds a page's markup in the Markdown or template that holds the page's own content.
import {decodePercent} from '../../documents/paths.ts'
import type {BuiltPage} from './built-page.ts'
import {blank, type Token, tokensIn, wordsIn} from './tokens.ts'

const frontMatter = /^\s*(---|\+\+\+)\w*\r?\n.*?^\1/ms
const unrendered = /<!--.*?-->|\{%.*?%\}|\{\{.*?\}\}|\{\/\*.*?\*\/\}|\{#\s.*?#\}|^(im|ex)port [^\n]*/gms
const code = /^[ \t]*(`{3,}|~{3,}).*?^[ \t]*\1|`[^`\n]+`/gms
const tagsAndUrls = /<\/?[a-z][^<>]*>|\]\([^)]*\)|^\[[^\]\n]+\]:.*/gim
const linkForms = [
  /(?<!!)\[(?<label>(?:[^[\]]|\[[^[\]]*\])*)\]\(\s*<?(?<url>[^\s()<>]+)/g,
  /(?<=^ {0,3})\[[^\]\n]+\]:\s*<?(?<url>[^\s<>]+)/gm,
  /<\w[^<>]*?\shref=["']?(?<url>[^\s"'>]+)[^<>]*>(?<label>[^<]*)/g,
]
const linkField = /\b(?:link|href|url):\s*["']?(?<url>[^\s"']+)/g
const heading = /(?<=^[ \t]*)(?<marks>#{1,6})[ \t]+(?<label>.*?)(?:\{[:\s]*#[^}]*\})?[\s#]*?$/gm
const bullet = /([-+*]|\d+[.)])\s+[^\p{L}\p{N}]*$/u
const lastTag = /<(?<name>\w+)[^<>]*>\s*$/
const plainWords = /[\p{L}\p{N}](?:[\p{L}\p{N} ,]*[\p{L}\p{N}])?/u
/** The rest may be the names of components, or what only the generator reads. */
const leastShareShown = 0.8

interface Link {
  offset: number
  url: string
  label: string
}

const keyOf = (text: string): string => wordsIn(text).join(' ')

/** Generators change a link's ending and put their base before it. */
function plainUrl(url: string): string {
  return decodePercent(url.replaceAll('&amp;', '&'))
    .replace(/^(\.{0,2}\/)+/, '')
    .replace(/(\/?\bindex)?(\.md|\.html|\/)?(?=$|[#?])/, '')
}

function isSameUrl(built: string, written: string): boolean {
  const [one, other] = [plainUrl(built), plainUrl(written)]
  return one === other || (!other.startsWith('#') && one.endsWith(`/${other}`))
}

/** Where both have equally many, the third in the page is the third in the source. */
function counterpart(
  own: Token,
  inPage: readonly Token[],
  inSource: readonly {offset: number}[],
): number | undefined {
  return inPage.length === inSource.length ? inSource[inPage.indexOf(own)]?.offset : undefined
}

function offsetsOf(words: string, text: string): number[] {
  const pattern = new RegExp(`(?<![\\p{L}\\p{N}])${words.replace(/ +/g, '\\s+')}(?![\\p{L}\\p{N}])`, 'gu')
  return Array.from(text.matchAll(pattern), ({index}) => index)
}

export class Content {
  readonly #fields: string
  /** Each has the offsets of the source. */
  readonly #markup: string
  readonly #prose: string

  constructor(source: string) {
    const fields = frontMatter.exec(source)
    this.#fields = fields?.index === 0 ? fields[0] : ''
    const body = blank(this.#fields, /.+/gs) + source.slice(this.#fields.length)
    this.#markup = blank(blank(body, code), unrendered)
    this.#prose = blank(blank(body, unrendered), tagsAndUrls)
  }

  /** Whether the page shows this file: its title, and nearly all its words. */
  isShownIn({words}: BuiltPage): boolean {
    const title = wordsIn(/^title:(.*)/m.exec(this.#fields)?.[1] ?? '')
    const own = [...new Set([...title, ...wordsIn(this.#prose)])]
    const shown = own.filter((word) => words.has(word))
    return title.every((word) => words.has(word)) && shown.length > own.length * leastShareShown
  }

  /** The offset of what the page has at `offset`, if there is no doubt about it. */
  find(page: BuiltPage, offset: number): number | undefined {
    const index = page.indexAt(offset)
    const token = page.tokens[index]
    if (!token) return undefined
    if (!token.name) return this.#findWords(page, page.text.slice(offset, offset + 200).replace(/<.*/s, ''))
    // A link's words may stand in the source while a layout wrote its URL.
    if (token.attributes.has('href')) return this.#findTag(page, token) ?? this.#findLink(page, token)
    const words = page.textAfter(index)?.text ?? ''
    return (
      this.#findTag(page, token) ??
      this.#findHeading(page, token) ??
      this.#startOf(token, this.#findWords(page, words))
    )
  }

  /** An item starts at its bullet or number, and any element at its own start tag. */
  #startOf({name}: Token, words: number | undefined): number | undefined {
    if (words === undefined) return undefined
    const before = this.#markup.slice(this.#markup.lastIndexOf('\n', words) + 1, words)
    const opening = (name === 'li' ? bullet.exec(before) : undefined) ?? lastTag.exec(before)
    const isOwn = opening && (opening.groups?.name ?? name) === name
    return isOwn ? words - opening[0].length : words
  }

  #findTag(page: BuiltPage, token: Token): number | undefined {
    // A renderer may add attributes to a tag that has an id.
    const id = token.attributes.get('id')
    const signature = ({name, attributes}: Token): string =>
      JSON.stringify([name, id ? attributes.get('id') : [...attributes].sort()])
    const own = signature(token)
    const isAlike = (other: Token): boolean => other.name === token.name && signature(other) === own
    if (token.attributes.size === 0) return undefined
    return counterpart(token, page.tokens.filter(isAlike), tokensIn(this.#markup).filter(isAlike))
  }

  #findLink(page: BuiltPage, token: Token): number | undefined {
    const href = token.attributes.get('href') ?? ''
    const labelOf = (link: Token): string => keyOf(page.textAfter(page.tokens.indexOf(link))?.text ?? '')
    const built = page.body.filter(({attributes}) => attributes.get('href') === href)
    const written = this.#links().filter(({url}) => isSameUrl(href, url))
    const label = labelOf(token)
    return (
      counterpart(token, built, written) ??
      counterpart(
        token,
        built.filter((link) => labelOf(link) === label),
        written.filter((link) => label !== '' && keyOf(link.label).startsWith(label)),
      )
    )
  }

  #links(): Link[] {
    const matches = [
      ...this.#fields.matchAll(linkField),
      ...linkForms.flatMap((form) => [...this.#markup.matchAll(form)]),
    ]
    return matches
      .map(({index, groups}) => ({offset: index, url: groups?.url ?? '', label: groups?.label ?? ''}))
      .sort((one, other) => one.offset - other.offset)
  }

  /** Its words alone would not do, since a page's outline repeats them. */
  #findHeading(page: BuiltPage, token: Token): number | undefined {
    const labelOf = (tag: Token): string => keyOf(page.textAfter(page.tokens.indexOf(tag))?.text ?? '')
    const label = /^h[1-6]$/.test(token.name ?? '') ? labelOf(token) : ''
    if (!label) return undefined
    const written = [...this.#markup.matchAll(heading)]
      .filter(
        ({groups}) => `h${groups?.marks?.length}` === token.name && keyOf(groups?.label ?? '') === label,
      )
      .map(({index}) => ({offset: index}))
    return counterpart(
      token,
      page.body.filter((tag) => tag.name === token.name && labelOf(tag) === label),
      written,
    )
  }

  /** Only words that both texts have exactly once are sure to be the same words. */
  #findWords(page: BuiltPage, text: string): number | undefined {
    const words = plainWords.exec(text.replace(/&#?\w+;/g, ';'))?.[0]
    if (!words) return undefined
    const [offset, another] = offsetsOf(words, this.#prose)
    if (offset === undefined || another !== undefined) return undefined
    const shown = page.body.flatMap(({name, text}) => (name ? [] : text)).join('|')
    return offsetsOf(words, shown).length === 1 ? offset : undefined
  }
}
