export interface Declaration {
  /** The encoding's name, as the file gives it. */
  label: string
  isDeclared: boolean
  /** The length of the byte-order mark. */
  markLength: number
}

const signatures: [bytes: number[], label: string, markLength: number][] = [
  [[0xef, 0xbb, 0xbf], 'utf-8', 3],
  [[0xff, 0xfe, 0, 0], 'utf-32le', 4],
  [[0, 0, 0xfe, 0xff], 'utf-32be', 4],
  [[0xff, 0xfe], 'utf-16le', 2],
  [[0xfe, 0xff], 'utf-16be', 2],
]
const xmlDeclaration = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/
const cssDeclaration = /^@charset\s+["']([^"']+)/
const htmlDeclaration = /<meta\s[^>]*charset\s*=\s*["']?\s*([\w.:-]+)/i

export function detectEncoding(bytes: Uint8Array): Declaration {
  for (const [signature, label, markLength] of signatures) {
    if (signature.every((byte, index) => bytes[index] === byte)) return {label, isDeclared: true, markLength}
  }
  // Markup starts with ASCII, so a zero byte beside it can only be UTF-16.
  if (bytes[0] && bytes[1] === 0) return {label: 'utf-16le', isDeclared: true, markLength: 0}
  if (bytes[0] === 0 && bytes[1]) return {label: 'utf-16be', isDeclared: true, markLength: 0}

  const head = new TextDecoder().decode(bytes.subarray(0, 4096)).replace(/<!--.*?-->/gs, '')
  const label = (xmlDeclaration.exec(head) ?? cssDeclaration.exec(head) ?? htmlDeclaration.exec(head))?.[1]
  // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
  const isDeclared = label !== undefined && !/^(utf-?16|unicode$)/i.test(label)
  return {label: isDeclared ? label : 'utf-8', isDeclared, markLength: 0}
}
