import type {Mention} from './mentions.ts'

/** Words that describe a look, with the properties that would give that look. */
const looks: readonly (readonly [words: RegExp, properties: RegExp])[] = [
  [
    /^(cent(er|re)e?d?|ctr|c|left|right|[lr]t?|justif(y|ied)|flush|align(ed)?|middle|t[dh]?[lrc])$/,
    /^(text-align|float|margin|vertical-align)/,
  ],
  [/^(float(ed)?|clear(fix)?|fl|fr)$/, /^(float|clear)/],
  [/^(bold(er|face)?|b|strong|heavy|light|semibold|fw)$/, /^font-weight/],
  [/^(italics?|ital|it|i|oblique|upright|roman|slanted)$/, /^font-style/],
  [
    /^(smcaps?|smallcaps?|allsmcap|sc|caps|allcaps|uppercase|lowercase|upper|lower|capitali[sz]ed?|[ul]c)$/,
    /^(font-variant|text-transform)/,
  ],
  [/^(underlined?|u|strike(through)?|struck|overline)$/, /^(text-decoration|border)/],
  [/^(x*(small|large)r?|smaller|big(ger)?|tiny|huge|medium|size|fs|x*[sl]|sm|lg)$/, /^font-size/],
  [/^(serif|sans|mono(space)?|blackletter)$/, /^font-family/],
  [
    /^(black|white|gr[ae]y|red|green|blue|yellow|orange|purple|brown|pink|dark|colou?r(ed)?|bg|background|shaded)$/,
    /^(color|background|border)/,
  ],
  [
    /^(border(ed)?|boxed|box|framed|ruled|dashed|dotted|solid|thick|thin|rounded|b[tblr]|bbox)$/,
    /^(border|outline)/,
  ],
  [/^((no|un|non)?indent(ed)?|nind|hang(ing)?|outdent)$/, /^(text-indent|margin|padding)/],
  [
    /^([mp][tblrxy]?|margin|padding|pad(ded)?|spac(e|ed|ing)|gap|top|bottom|above|below|tight|loose)$/,
    /^(margin|padding|letter-spacing|line-height|vertical-align)/,
  ],
  [/^(nowrap|nobr|pre)$/, /^white-space/],
  [/^(wide|narrow|width|height|[wh])$/, /^((max|min)-)?(width|height)/],
  [/^(hidden|invisible|inline|flex|grid)$/, /^(display|visibility)/],
]

/** Words that add no meaning to a look: `text-center` and `bold-heading` are still named after one. */
const fillers =
  /^(\d+|no|non|not|very|extra|half|full|double|and|with|is|px|pt|em|text|txt|font|face|style|case|para(graph)?|block|line|table|cell|td|img|image|fig|heading|span|div)$/

/** Where a class whose name says nothing but a look is given that look, if it is. */
export function lookNamedBy(name: string, mentions: readonly Mention[]): Mention | undefined {
  const words = (name.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+|[^\w-]+/g) ?? []).flatMap((word) =>
    splitCompound(word.toLowerCase()),
  )
  if (!words.every(isKnown)) return undefined
  const named = looks.filter(([pattern]) => words.some((word) => pattern.test(word)))
  return mentions.find(({rule: {declarations}}) =>
    named.some(([, properties]) => declarations.some(({property}) => properties.test(property))),
  )
}

function isKnown(word: string): boolean {
  return fillers.test(word) || looks.some(([pattern]) => pattern.test(word))
}

/** `figcenter` and `boldtext` are two words. */
function splitCompound(word: string): string[] {
  for (let cut = 2; !isKnown(word) && cut <= word.length - 3 && cut < 20; cut++) {
    const halves = [word.slice(0, cut), word.slice(cut)]
    if (halves.every(isKnown) && (cut > 2 || halves[0] === 'no')) return halves
  }
  return [word]
}

/** Whether a word of a class name says how something looks: `bold`, `figcenter`. */
export const namesOnlyLook = (word: string): boolean =>
  word.length > 2 && splitCompound(word).some((part) => looks.some(([pattern]) => pattern.test(part)))
