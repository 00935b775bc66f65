import {stemOf} from '../documents/paths.ts'

const ligatures: Record<string, string> = {
  æ: 'ae',
  œ: 'oe',
  ß: 'ss',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ł: 'l',
  ı: 'i',
}

/** The URL-safe form of a title, or nothing if most of its letters have no Latin spelling. */
export function slugOf(text: string): string | undefined {
  const plain = text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[\p{M}'’‘ʼʻʾʿ`\u2060]/gu, '')
    .replace(/[æœßøđðþłı]/g, (letter) => ligatures[letter] ?? letter)
  if (plain.replace(/\P{L}/gu, '').length > 2 * plain.replace(/[^a-z]/g, '').length) return undefined
  return (
    plain
      .replace(/[^a-z\d]+/g, '-')
      .slice(0, 200)
      .replace(/^-|-$/g, '') || undefined
  )
}

/** Windows keeps these names for devices, whatever extension follows. */
export function toFileStem(slug: string): string {
  return /^(con|prn|aux|nul|(com|lpt)\d)$/i.test(slug) ? `section-${slug}` : slug
}

/** Whether the name can be an id in every version of XHTML. */
function isXmlName(name: string): boolean {
  return /^[\p{L}_][\p{L}\p{M}\p{Nd}_.-]*$/u.test(name) && !/[ªµº]/.test(name)
}

/** XML names cannot start with a digit, so those get `kind-` before them. */
export function toXmlName(slug: string, kind: string): string {
  return isXmlName(slug) ? slug : `${kind}-${slug}`
}

/** The id for a file's own section: the file's name, made into a valid one if it is not. */
export function idFromPath(path: string): string | undefined {
  const stem = stemOf(path).normalize('NFC')
  if (isXmlName(stem) || !stem) return stem || undefined
  const letters = stem.replace(/[^\p{L}\p{M}\p{Nd}]+|[ªµº]/gu, '-').replace(/^-|-$/g, '')
  return toXmlName(slugOf(stem) ?? (letters || '1'), 'section')
}

/** The name if it is a valid id, else the nearest thing that is. */
export function toValidId(name: string, kind: string): string {
  return isXmlName(name) ? name : toXmlName(slugOf(name) ?? '1', slugOf(kind) ?? 'id')
}
