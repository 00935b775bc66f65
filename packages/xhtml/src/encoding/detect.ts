import {declaresXhtml} from '../syntax.ts'
import type {Syntax} from '../tree.ts'
import {isMultiByte, tryDecoding} from './legacy.ts'

export interface Declaration {
  /** The encoding's name, as the file gives it. */
  label: string
  isDeclared: boolean
  /** The length of the byte-order mark. */
  markLength: number
  /** Some readers will take the file to be in another encoding, so only ASCII is safe to add. */
  isDisputed?: boolean
  /** What a `<meta>` says in XML, where it has no effect. */
  ignoredLabel?: string | undefined
}

const signatures: [bytes: number[], label: string, markLength: number][] = [
  [[0xef, 0xbb, 0xbf], 'utf-8', 3],
  [[0xff, 0xfe, 0, 0], 'utf-32le', 4],
  [[0, 0, 0xfe, 0xff], 'utf-32be', 4],
  [[0xff, 0xfe], 'utf-16le', 2],
  [[0xfe, 0xff], 'utf-16be', 2],
]
const lenient = new TextDecoder()
const xmlDeclaration = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/
const cssDeclaration = /^@charset\s+["']([^"']+)/
const htmlDeclaration = /<meta\s[^>]*charset\s*=\s*["']?\s*([\w.:-]+)/i

export function detectEncoding(bytes: Uint8Array, syntax: Syntax | undefined): Declaration {
  for (const [signature, label, markLength] of signatures) {
    if (signature.every((byte, index) => bytes[index] === byte)) return {label, isDeclared: true, markLength}
  }
  // Markup starts with ASCII, so a zero byte beside it can only be UTF-16.
  if (bytes[0] && bytes[1] === 0) return {label: 'utf-16le', isDeclared: true, markLength: 0}
  if (bytes[0] === 0 && bytes[1]) return {label: 'utf-16be', isDeclared: true, markLength: 0}

  const head = lenient.decode(bytes.subarray(0, 4096)).replace(/<!--.*?-->/gs, '')
  const own = labelIn(head, xmlDeclaration) ?? labelIn(head, cssDeclaration)
  const meta = labelIn(head, htmlDeclaration)
  const asXml = {label: own ?? 'utf-8', isDeclared: own !== undefined, markLength: 0}
  if (!meta || isSameEncoding(meta, asXml.label)) return {...asXml, isDeclared: (own ?? meta) !== undefined}
  if (syntax === 'xml') return {...asXml, ignoredLabel: meta}

  // A browser goes by the `<meta>`, and an XML parser or a server's header may not. The bytes show who is right.
  const hasUtf8 = /[^\0-\x7f]/.test(tryDecoding(bytes, 'utf-8') ?? '')
  if (hasUtf8 && !isMultiByte(meta) && !isSameEncoding(meta, 'utf-8'))
    return {label: 'utf-8', isDeclared: false, markLength: 0, isDisputed: true}
  const prefersOwn = own !== undefined && !hasUtf8 && tryDecoding(bytes, own) !== undefined
  return {label: prefersOwn ? own : meta, isDeclared: true, markLength: 0, isDisputed: declaresXhtml(head)}
}

function labelIn(head: string, declaration: RegExp): string | undefined {
  const label = declaration.exec(head)?.[1]
  // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
  return /^(utf-?16|unicode$)/i.test(label ?? '') ? undefined : label
}

function isSameEncoding(one: string, other: string): boolean {
  const plain = (label: string): string => label.toLowerCase().replace(/[-_]/g, '')
  return plain(one) === plain(other)
}
