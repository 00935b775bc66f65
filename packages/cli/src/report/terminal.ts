import picocolors from 'picocolors'

export {count, printable} from 'rehype-xhtml-patterns'

export type Colors = ReturnType<typeof picocolors.createColors>

export function colorsFor(stream: NodeJS.WriteStream): Colors {
  const {NO_COLOR, FORCE_COLOR, TERM} = process.env
  const isWanted = FORCE_COLOR ? FORCE_COLOR !== '0' : stream.isTTY === true && TERM !== 'dumb'
  return picocolors.createColors(!NO_COLOR && isWanted)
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
