// The parts of a Word file, and the relationships that lead from one to another.
import {InputError} from '../../base/errors.ts'
import {decodePercent, resolveUrl} from '../../documents/paths.ts'
import {readArchive} from '../../epub/read.ts'
import {childOf, parsePart, type Tag} from './xml.ts'

export interface Relationship {
  /** The last word of its type, such as `image`. */
  kind: string
  /** A part's path, or an address outside the file. */
  target: string
  isExternal: boolean
}

export interface Part {
  root: Tag | undefined
  relationships: Map<string | undefined, Relationship>
}

export interface WordArchive {
  document: Part
  properties: Tag | undefined
  /** The parts of a kind that the document names, such as `styles` or `header`. */
  related(kind: string): Part[]
  bytesOf(path: string): Uint8Array | undefined
}

const saveAsDocx = 'open it in Word or LibreOffice and save it as a Word document (`.docx`)'

/** What a file is, by its first bytes, if it is no zip archive. */
function whyUnreadable(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 5))
  if (start.startsWith('PK')) return undefined
  if (start === '%PDF-')
    return 'A PDF holds printed pages and no paragraphs; rebuild the Word file that it was made from, or open it in Word and save it as `.docx`'
  if (!start.startsWith('\xd0\xcf\x11\xe0')) return `The file is not a Word document; ${saveAsDocx}`
  return new TextDecoder('utf-16le').decode(bytes).includes('EncryptedPackage')
    ? 'The file has a password; open it in Word or LibreOffice and save a copy without one'
    : `The file is in the old format of Word (\`.doc\`); ${saveAsDocx}`
}

export async function openArchive(bytes: Uint8Array, file: string): Promise<WordArchive> {
  const refusal = whyUnreadable(bytes)
  if (refusal) throw new InputError(file, refusal)
  const entries = await readArchive(bytes, file, (path) => /\.(xml|rels)$/i.test(path))
  const parts = new Map(entries.map(({path, value}) => [decodePercent(path).toLowerCase(), value]))
  const bytesOf = (path: string): Uint8Array | undefined => parts.get(path.toLowerCase())
  const rootOf = (path: string): Tag | undefined => {
    const content = bytesOf(path)
    return content && parsePart(content, path, file)
  }

  function partAt(path: string): Part {
    const listed = rootOf(path.replace(/[^/]*$/, '_rels/$&.rels'))?.children ?? []
    const relationships = listed.map(({attributes: {Id, Type = '', Target = '', TargetMode}}) => {
      const isExternal = TargetMode === 'External'
      const target = isExternal ? Target : (resolveUrl(path, Target)?.path ?? Target)
      return [Id, {kind: Type.replace(/^.*\//, ''), target, isExternal}] as const
    })
    return {root: rootOf(path), relationships: new Map(relationships)}
  }
  const relatedTo = ({relationships}: Part, kind: string): Part[] =>
    [...relationships.values()].filter((one) => one.kind === kind).map(({target}) => partAt(target))

  const top = partAt('')
  const [document] = relatedTo(top, 'officeDocument')
  if (!document || !childOf(document.root, 'w:body'))
    throw new InputError(file, `The archive holds no Word document; ${saveAsDocx}`)
  const properties = relatedTo(top, 'core-properties')[0]?.root ?? rootOf('docProps/core.xml')
  return {document, properties, related: (kind) => relatedTo(document, kind), bytesOf}
}
