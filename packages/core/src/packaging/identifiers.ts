const uuid = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i

function isIsbn(text: string): boolean {
  const digits = [...text.replace(/[- ]/g, '').toUpperCase()]
  const sum = (weight: (place: number) => number): number =>
    digits.reduce((total, digit, place) => total + weight(place) * (digit === 'X' ? 10 : Number(digit)), 0)
  if (/^97[89]\d{10}$/.test(digits.join(''))) return sum((place) => (place % 2 ? 3 : 1)) % 10 === 0
  return /^\d{9}[\dX]$/.test(digits.join('')) && sum((place) => 10 - place) % 11 === 0
}

/**
 * The identifier with its scheme in front, which is the only place where software such as calibre looks for it in EPUB 3.
 * Nothing if it has one there already, or if none is known.
 */
export function withScheme(value: string, scheme = ''): string | undefined {
  const name = scheme.toLowerCase().replace(/[\s:]+/g, '-')
  if (/^(urn|https?):/i.test(value) || (name && value.toLowerCase().startsWith(`${name}:`))) return undefined
  if (/^e?-?isbn/.test(name) || (!name && isIsbn(value)))
    return `urn:isbn:${value.replace(/^isbn(-1[03])?:?|\s/gi, '')}`
  if (name === 'uuid') return uuid.test(value) ? `urn:uuid:${value}` : undefined
  return name ? `${name}:${value}` : undefined
}
