// Which values and properties matter to which part of a layout.

export const displays = {
  blockLevel: /^(none|block|list-item|flow-root|flex|grid|table(-.*)?)$/,
  inline: /^(inline|contents)$/,
  withLines: /^(none|block|list-item|flow-root|inline-block|table-cell|table-caption)$/,
  withItems: /flex$|grid$/,
  perhapsWithItems: /flex|grid|box|var\(/,
  thatShrinkContent: /inline-|flex|grid|table/,
  withTableParts: /^(inline-)?table(-row|-.*group)?$/,
  withoutVerticalAlign: /^block$|group$/,
}

export const properties = {
  ofLines: /^(text-(align|indent|justify)|orphans|widows|hanging-punctuation)/,
  /** What sets the height of a line, before anything is in it. */
  ofLineHeight: /^(font-(size|family)|line-height)$/,
  ofLineShape: /^(font-(size|family)|line-height|direction|writing-mode|white-space)$/,
  ofListsAndTables: /^(list-style|border-|caption-side|empty-cells|quotes)/,
  /** Inherited, but they act on every box. */
  ofFrames: /^(font-size|direction|writing-mode|visibility|all)$/,
  thatPaint: /^(text-decoration|background|outline)$/,
  thatUseColor: /^(border|outline|text-decoration|box-shadow|columns|@element)$/,
  thatSpareSpaces: /^(lang|color|font-style|font-variant|hyphens)/,
}

export const pseudosOfBox = /^::(first-line|first-letter|marker)/
export const replacedElement = /^(img|svg|input|object)$/
export const numeralShapes = /lining|oldstyle|fractions|ordinal|slashed/g
