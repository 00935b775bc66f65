import picocolors from 'picocolors'

export type Colors = ReturnType<typeof picocolors.createColors>

export function colorsFor(stream: NodeJS.WriteStream): Colors {
  const {NO_COLOR, FORCE_COLOR, TERM} = process.env
  const isWanted = FORCE_COLOR ? FORCE_COLOR !== '0' : stream.isTTY === true && TERM !== 'dumb'
  return picocolors.createColors(!NO_COLOR && isWanted)
}

/** Text from a book must not move the cursor, start a new line or turn the line around. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`
}

/** Numbers line up on the right, and words on the left. */
export function alignColumns(rows: readonly (readonly (string | number)[])[]): string[] {
  const widths = (rows[0] ?? []).map((_, column) =>
    Math.max(...rows.map((row) => String(row[column]).length)),
  )
  const isNumeric = widths.map((_, column) => rows.some((row) => typeof row[column] === 'number'))
  const pad = (cell: string | number, column: number): string =>
    String(cell)[isNumeric[column] ? 'padStart' : 'padEnd'](widths[column] ?? 0)
  return rows.map((row) => row.map(pad).join('  ').trimEnd())
}
