// Word's equations as MathML.
import type {Element} from 'hast'
import {element} from '../../packaging/markup.ts'
import {type Story, stop} from './story.ts'
import {childOf, childrenOf, isOn, type Tag, valueAt, wordsIn} from './xml.ts'

const operator = (sign: string): Element => element('mo', {}, sign)
const row = (children: Element[]): Element =>
  children.length === 1 && children[0] ? children[0] : element('mrow', {}, children)

function tokensOf(run: Tag): Element[] {
  const text = run.children.flatMap(({name, text}) => (/^[mw]:t$/.test(name) ? text : [])).join('')
  if (isOn(childOf(run, 'm:rPr', 'm:nor'))) return [element('mtext', {}, text)]
  const [weight, script] = [valueAt(run, 'm:rPr', 'm:sty'), valueAt(run, 'm:rPr', 'm:scr')]
  const weights: Record<string, string | undefined> = {p: 'normal', b: 'bold', bi: 'bold-italic'}
  const mathvariant = script && script !== 'roman' ? script : weights[weight ?? '']
  // Upright letters are a name, such as `sin`. Slanted ones are a variable each.
  const tokens = text.match(weight === 'p' ? /\d+(\.\d+)?|\p{L}+|\S/gu : /\d+(\.\d+)?|\S/gu) ?? []
  return tokens.map((token) =>
    /^\p{L}/u.test(token)
      ? element('mi', {mathvariant}, token)
      : element(/^\d/.test(token) ? 'mn' : 'mo', {}, token),
  )
}

function formulaOf(tag: Tag, story: Story): Element[] {
  const contentOf = (parent: Tag | undefined): Element =>
    row(parent?.children.flatMap((child) => formulaOf(child, story)) ?? [])
  const part = (name: string): Element => contentOf(childOf(tag, `m:${name}`))
  const setting = (name: string): string | undefined => valueAt(tag, `${tag.name}Pr`, `m:${name}`)
  const isEmpty = (name: string): boolean =>
    !childOf(tag, `m:${name}`)?.children.some((child) => wordsIn(child))
  const made = (name: string, ...children: Element[]): Element[] => [element(name, {}, children)]
  const tableOf = (rows: Tag[][]): Element[] =>
    made(
      'mtable',
      ...rows.flatMap((cells) => made('mtr', ...cells.flatMap((cell) => made('mtd', contentOf(cell))))),
    )

  switch (tag.name) {
    case 'm:r':
    case 'w:r':
      return tokensOf(tag)
    case 'm:oMath':
      return [contentOf(tag)]
    case 'm:box':
      return [part('e')]
    case 'm:f':
      if (setting('type') === 'lin') return [part('num'), operator('/'), part('den')]
      return [
        element('mfrac', setting('type') === 'noBar' ? {linethickness: '0'} : {}, [part('num'), part('den')]),
      ]
    case 'm:sSup':
      return made('msup', part('e'), part('sup'))
    case 'm:sSub':
      return made('msub', part('e'), part('sub'))
    case 'm:sSubSup':
      return made('msubsup', part('e'), part('sub'), part('sup'))
    case 'm:sPre':
      return made('mmultiscripts', part('e'), element('mprescripts'), part('sub'), part('sup'))
    case 'm:rad':
      return isEmpty('deg') ? made('msqrt', part('e')) : made('mroot', part('e'), part('deg'))
    case 'm:func':
      return [part('fName'), operator('\u2061'), part('e')]
    case 'm:limLow':
      return made('munder', part('e'), part('lim'))
    case 'm:limUpp':
      return made('mover', part('e'), part('lim'))
    case 'm:acc':
      return [element('mover', {accent: 'true'}, [part('e'), operator(setting('chr') ?? '\u0302')])]
    case 'm:bar':
      return made(setting('pos') === 'top' ? 'mover' : 'munder', part('e'), operator('‾'))
    case 'm:groupChr':
      return made(setting('pos') === 'top' ? 'mover' : 'munder', part('e'), operator(setting('chr') ?? '⏟'))
    case 'm:borderBox':
      return [element('menclose', {notation: 'box'}, [part('e')])]
    case 'm:phant':
      return /^(0|off|false)$/.test(setting('show') ?? '') ? made('mphantom', part('e')) : [part('e')]
    case 'm:nary': {
      const limits = setting('limLoc') === 'undOvr' ? 'munderover' : 'msubsup'
      return [...made(limits, operator(setting('chr') ?? '∫'), part('sub'), part('sup')), part('e')]
    }
    case 'm:d': {
      const sign = (name: string, usual: string): Element[] => [...(setting(name) ?? usual)].map(operator)
      const terms = childrenOf(tag, 'm:e').flatMap((term, index) => [
        ...(index ? sign('sepChr', '|') : []),
        contentOf(term),
      ])
      return made('mrow', ...sign('begChr', '('), ...terms, ...sign('endChr', ')'))
    }
    case 'm:m':
      return tableOf(childrenOf(tag, 'm:mr').map((cells) => childrenOf(cells, 'm:e')))
    case 'm:eqArr':
      return tableOf(childrenOf(tag, 'm:e').map((line) => [line]))
    default:
      if (/\S/.test(wordsIn(tag)))
        stop(story, `an equation with \`${tag.name}\``, 'put a picture of it in its place')
      return []
  }
}

export function equationsOf(tag: Tag, story: Story): Element[] {
  const isDisplayed = tag.name === 'm:oMathPara'
  const properties = {xmlns: 'http://www.w3.org/1998/Math/MathML', display: isDisplayed ? 'block' : undefined}
  return (isDisplayed ? tag.children : [tag])
    .flatMap((line) => formulaOf(line, story))
    .map((formula) => element('math', properties, [formula]))
}
