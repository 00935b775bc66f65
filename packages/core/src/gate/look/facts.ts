// Which values and properties matter to which part of a layout. What is not known to spare a part counts for it.

export const displays = {
  blockLevel: /^(none|block|list-item|flow-root|flex|grid|table(-.*)?)$/,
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
  /** Inherited, and known to act on each piece of text and not on its line. */
  ofTextAlone:
    /^(-[a-z]+-|adobe-)?(--|lang$|color$|font-(?!size$|family$)|(letter|word)-spacing|hyphen|text-(transform|shadow|fill|stroke|underline|emphasis|decoration|combine|rendering)|(word|line)-break|overflow-wrap|ruby-|cursor|visibility|speak)/,
  /** Not inherited, and known to place a box or draw its edge, whatever is in it. */
  thatPlace:
    /^(@(?!shadow)|(margin|padding)-(top|right|bottom|left)$|(min-|max-)?(width|height)$|border|break-|counter-|(display|float|clear|position|inset|z-index|box-sizing|vertical-align|table-layout|order|page|content|quotes|transition|overflow|aspect-ratio|columns|flex|grid)$|scroll-(margin|padding|behavior)|object-)/,
  /** Not inherited, and known to act on a box as a whole, whether its text stands in it or in a block in it. */
  ofWholeBox:
    /^(xhtml-patterns-probe|box-shadow|opacity|(backdrop-)?filter|transform(-origin)?|translate|rotate|scale|zoom|clip(-path)?|mask|mix-blend-mode|isolation|will-change|container|user-select|touch-action|appearance|resize|box-decoration-break|backface-visibility|view-transition-name|scrollbar-\w+|overscroll-behavior.*|scroll-snap-.*)$/,
  ofListsAndTables: /^(list-style|border-|caption-side|empty-cells|quotes)/,
  /** Inherited, but they act on every box. */
  ofFrames: /^(direction|writing-mode|visibility|all|@--.*)$/,
  /** They depend on the font size only through the lengths in their values. */
  thatIgnoreFont:
    /^((margin|padding|break)-|(min-|max-)?(width|height)$|border|background|text-decoration|vertical-align|float|clear)/,
  thatPaint: /^(text-decoration|background|outline)$/,
  thatUseColor: /^(border|outline|text-decoration|box-shadow|columns|@element)$/,
  thatSpareSpaces: /^(lang|color|font-style|font-variant|hyphens)/,
}

export const pseudoElements = {
  /** They are laid out as content. */
  generated: /^::(before|after)$/,
  ofBox: /^::(first-line|first-letter|marker)$/,
  ofText: /^::((-moz-)?selection|target-text|search-text|(spelling|grammar)-error|highlight\(.*\))$/,
  /** Only a control, a scrolling box or another special element has them. */
  ofControls:
    /^::(-(webkit|moz|ms)-|placeholder|backdrop|file-selector-button|details-content|picker|checkmark|cue|part|slotted|view-transition)/,
}

export const replacedElement = /^(img|svg|input|object)$/
export const numeralShapes = /lining|oldstyle|fractions|ordinal|slashed/g
