// An embedded font stays only for text that a reading system's own fonts will lack.
import type {AtRule} from 'postcss'
import {once} from '../../base/collections.ts'
import type {TextRun} from '../../blocks/block.ts'
import {allNamed} from '../../book/package.ts'
import {sheetsOf} from '../../css/sheets.ts'
import {relativeUrl, resolveUrl} from '../../documents/paths.ts'
import {attributeOf} from '../../markup/attributes.ts'
import {descendants} from '../../markup/family.ts'
import {slugOf} from '../../outline/slug.ts'
import {container, leafElement, toXml} from '../../packaging/markup.ts'
import type {Source} from '../source/open.ts'
import type {Assets} from './assets.ts'
import {stylesheetPath} from './paths.ts'

/** Private use, and any script but those that every reading system has. */
const needsFont =
  /[\p{Co}]|(?![\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Zyyy}\p{sc=Zinh}])\p{L}/u
/** All that comes before is Latin, Greek or Cyrillic. */
const mayNeedFont = /[\u0530-\u1dff\u2c00-\uffff]/

const familyIn = (value: string): string =>
  value
    .trim()
    .replace(/^["']|["']$/g, '')
    .toLowerCase()

export class Fonts {
  readonly #used = new Map<string, string>()
  readonly #source: Source
  readonly #assets: Assets

  constructor(source: Source, assets: Assets) {
    this.#source = source
    this.#assets = assets
  }

  readonly #faces = once(() => {
    const {book, readings} = this.#source
    const sheets = new Set([...readings.keys()].flatMap((page) => sheetsOf(book).usedBy(page)))
    return [...sheets].flatMap((sheet) =>
      sheet.atRules('font-face').map((rule: AtRule) => {
        const declarations = (rule.nodes ?? []).flatMap((node) => (node.type === 'decl' ? node : []))
        const family = familyIn(declarations.find(({prop}) => prop === 'font-family')?.value ?? '')
        return {family, declarations, base: sheet.path}
      }),
    )
  })

  /** The class that gives the run its font, if it needs one. */
  classFor({value, marks}: TextRun): string | undefined {
    if (!mayNeedFont.test(value) || this.#faces().length === 0 || !needsFont.test(value)) return undefined
    const family = marks.setting.family
      .split(',')
      .map(familyIn)
      .find((name) => this.#faces().some((face) => face.family === name))
    if (family && !this.#used.has(family))
      this.#used.set(family, `font-${slugOf(family) ?? this.#used.size + 1}`)
    return family && this.#used.get(family)
  }

  /** By selector, the declarations for the fonts that were needed. */
  rules(): [string, string[]][] {
    return [...this.#used].flatMap(([family, className]) => [
      ...this.#faces()
        .filter((face) => face.family === family)
        .map(({declarations, base}): [string, string[]] => [
          '@font-face',
          declarations.map(
            ({prop, value}) =>
              `${prop}: ${value.replace(/url\(\s*["']?(.*?)["']?\s*\)/g, (_, url: string) => `url("${this.#assets.urlFor(base, url, stylesheetPath)}")`)}`,
          ),
        ]),
      [`.${className}`, [`font-family: ${JSON.stringify(family)}`]] as [string, string[]],
    ])
  }

  /** Obfuscated fonts stay so, as their key is the book's identifier, which stays too. */
  encryption(): string | undefined {
    const old = this.#source.book.supportFiles.find(({path}) =>
      /(^|\/)META-INF\/encryption\.xml$/i.test(path),
    )
    const entries = (old ? allNamed(old, 'encrypteddata') : []).flatMap((entry) => {
      const said = (name: string): string | undefined =>
        descendants(entry)
          .map((inner) => attributeOf(inner, name))
          .find(Boolean)
      const asset = this.#assets.byOldPath.get(resolveUrl(old?.path ?? '', `../${said('URI')}`)?.path ?? '')
      if (!asset) return []
      const reference = leafElement('CipherReference', {URI: relativeUrl('-', asset.path)})
      return container('EncryptedData', {xmlns: 'http://www.w3.org/2001/04/xmlenc#'}, [
        leafElement('EncryptionMethod', {Algorithm: said('Algorithm')}),
        container('CipherData', {}, [reference]),
      ])
    })
    return entries.length > 0
      ? toXml(container('encryption', {xmlns: 'urn:oasis:names:tc:opendocument:xmlns:container'}, entries))
      : undefined
  }
}
