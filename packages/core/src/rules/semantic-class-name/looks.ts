/** Words that describe a look, with the properties that would give that look. */
export const looks: readonly (readonly [words: RegExp, properties: RegExp])[] = [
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
export const fillers =
  /^(\d+|no|non|not|very|extra|half|full|double|and|with|is|px|pt|em|text|txt|font|face|style|case|para(graph)?|block|line|table|cell|td|img|image|fig|heading|span|div)$/
