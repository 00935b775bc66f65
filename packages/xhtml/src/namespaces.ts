import type {Properties} from 'hast'

const xhtml = 'http://www.w3.org/1999/xhtml'
const svg = 'http://www.w3.org/2000/svg'
const mathml = 'http://www.w3.org/1998/Math/MathML'

/** The prefix under which hast, and so each plugin, expects a namespace. */
const usualPrefixes = new Map([
  [xhtml, ''],
  [svg, ''],
  [mathml, ''],
  ['http://www.idpf.org/2007/ops', 'epub'],
  ['http://www.w3.org/1999/xlink', 'xlink'],
  ['http://www.w3.org/2001/xml-events', 'ev'],
])
const namespacesByUsualPrefix = new Map([...usualPrefixes].map(([uri, prefix]) => [prefix, uri]))
const spacesOpenedBy = new Map([
  ['svg', svg],
  ['math', mathml],
])

function split(name: string): [prefix: string, local: string] {
  const colon = name.indexOf(':')
  return [name.slice(0, Math.max(0, colon)), name.slice(colon + 1)]
}

const qualify = (prefix: string, local: string): string => (prefix ? `${prefix}:${local}` : local)

/** The prefix that a property declares, which is empty for the default namespace. */
function declaredBy(property: string): string | undefined {
  if (!property.startsWith('xmlns')) return undefined
  return property === 'xmlnsXLink' ? 'xlink' : /^xmlns(?::(.+))?$/.exec(property)?.slice(1).join('')
}

/** The namespaces in force at an element. It translates between the file's names and the usual ones. */
export class Namespaces {
  static readonly outermost = new Namespaces(new Map(), xhtml)

  readonly #uris: ReadonlyMap<string, string>
  /** The namespace of an element that has no prefix in the tree. */
  readonly #space: string
  /** Nearly every file uses the usual prefixes, and then nothing needs translating. */
  readonly #isUsual: boolean

  private constructor(uris: ReadonlyMap<string, string>, space: string) {
    this.#uris = uris
    this.#space = space
    this.#isUsual = [...uris].every(([prefix, uri]) => (usualPrefixes.get(uri) ?? prefix) === prefix)
  }

  /** Adds the declarations among an element's attributes or properties. */
  with(attributes: Readonly<Properties>): Namespaces {
    let uris: Map<string, string> | undefined
    for (const name in attributes) {
      const prefix = declaredBy(name)
      const uri = attributes[name]
      if (prefix === undefined || typeof uri !== 'string') continue
      uris ??= new Map(this.#uris)
      uris.set(prefix, uri)
    }
    return uris ? new Namespaces(uris, this.#space) : this
  }

  /** For the content of an element. */
  inside(tagName: string): Namespaces {
    const space = tagName === 'foreignObject' ? xhtml : spacesOpenedBy.get(tagName)
    return space ? new Namespaces(this.#uris, space) : this
  }

  declares(prefix: string): boolean {
    return prefix === 'xml' || prefix === 'xmlns' || this.#uris.has(prefix)
  }

  usualTagName(written: string): string {
    if (this.#isUsual) return written
    const [prefix, local] = split(written)
    return qualify(this.#usualPrefix(prefix) ?? prefix, local)
  }

  /** `isTaken` says whether the element has an attribute that is written so. */
  usualAttributeName(written: string, isTaken: (name: string) => boolean): string {
    if (this.#isUsual) return written
    const [prefix, local] = split(written)
    // The default namespace does not apply to attributes, and `h:class` is not `class`.
    const usual = prefix && this.#usualPrefix(prefix)
    return usual && !isTaken(qualify(usual, local)) ? qualify(usual, local) : written
  }

  writtenTagName(tagName: string): string {
    if (this.#isUsual) return tagName
    const [usual, local] = split(tagName)
    const uri = usual ? namespacesByUsualPrefix.get(usual) : (spacesOpenedBy.get(tagName) ?? this.#space)
    const prefixes = this.#prefixesOf(uri)
    return prefixes.includes(usual) ? tagName : qualify(prefixes.at(-1) ?? usual, local)
  }

  writtenAttributeName(name: string): string {
    if (this.#isUsual) return name
    const [usual, local] = split(name)
    const prefixes = usual ? this.#prefixesOf(namespacesByUsualPrefix.get(usual)) : []
    return prefixes.includes(usual) ? name : qualify(prefixes.findLast(Boolean) ?? usual, local)
  }

  #usualPrefix(prefix: string): string | undefined {
    return usualPrefixes.get(this.#uris.get(prefix) ?? '')
  }

  #prefixesOf(uri: string | undefined): string[] {
    return [...this.#uris].filter(([, bound]) => bound === uri).map(([prefix]) => prefix)
  }
}
