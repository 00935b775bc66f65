// A document's named styles, each with all that it takes from those it is based on.
import {remember} from '../../base/collections.ts'
import {type ParagraphFormat, paragraphFormatOf, type RunFormat, runFormatOf, toggles} from './formats.ts'
import {allBelow, childOf, childrenOf, type Tag, valueAt} from './xml.ts'

export interface Style {
  id: string | undefined
  name: string
  /** Its definition, after those that it is based on. */
  lineage: Tag[]
  paragraph: ParagraphFormat
  run: RunFormat
}

/** Word's size for text of which nothing says one. */
const plainSize = 10

export class Styles {
  readonly defaults: Pick<Style, 'paragraph' | 'run'>
  readonly #definitions: Map<string | undefined, Tag>
  readonly #resolved = new Map<string | undefined, Style>()
  readonly #themeFonts: Record<string, string | undefined> = {}
  readonly #usualId: string | undefined

  constructor(root: Tag | undefined, theme: Tag | undefined) {
    const definitions = childrenOf(root, 'w:style')
    this.#definitions = new Map(definitions.map((one) => [one.attributes.styleId, one]))
    this.#definitions.delete(undefined)
    this.#usualId = definitions.find(
      ({attributes}) => attributes.type === 'paragraph' && /^(1|true|on)$/.test(attributes.default ?? ''),
    )?.attributes.styleId
    for (const kind of ['major', 'minor'])
      this.#themeFonts[kind] = childOf(allBelow(theme, `a:${kind}Font`)[0], 'a:latin')?.attributes.typeface
    const defaults = childOf(root, 'w:docDefaults')
    this.defaults = {
      paragraph: paragraphFormatOf(childOf(defaults, 'w:pPrDefault', 'w:pPr')),
      run: {size: plainSize, ...runFormatOf(childOf(defaults, 'w:rPrDefault', 'w:rPr'), this.#themeFonts)},
    }
  }

  named(id: string | undefined): Style {
    return remember(this.#resolved, id, () => {
      const lineage: Tag[] = []
      for (
        let next = this.#definitions.get(id);
        next && !lineage.includes(next);
        next = this.#definitions.get(valueAt(next, 'w:basedOn'))
      )
        lineage.unshift(next)
      return {
        id,
        name: valueAt(lineage.at(-1), 'w:name') ?? id ?? '',
        lineage,
        paragraph: Object.assign({}, ...lineage.map((one) => paragraphFormatOf(childOf(one, 'w:pPr')))),
        run: Object.assign({}, ...lineage.map((one) => runFormatOf(childOf(one, 'w:rPr'), this.#themeFonts))),
      }
    })
  }

  ofParagraph(paragraph: Tag | undefined): Style {
    const style = this.named(valueAt(paragraph, 'w:pPr', 'w:pStyle') ?? this.#usualId)
    return style.lineage.length > 0 ? style : {...this.named(this.#usualId), id: style.id, name: style.name}
  }

  /** @param around What the style of its paragraph gives it. */
  formatOfRun(properties: Tag | undefined, around: RunFormat): RunFormat {
    if (!properties) return around
    const styled = this.named(valueAt(properties, 'w:rStyle')).run
    const format = {...around, ...styled}
    for (const name of toggles) if (around[name] && styled[name]) format[name] = false
    return Object.assign(format, runFormatOf(properties, this.#themeFonts))
  }
}
