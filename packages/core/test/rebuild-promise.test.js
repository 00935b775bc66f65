import fc from 'fast-check'
import {expect, test} from 'vitest'
import {prepare} from '../dist/rebuild/prepare.js'
import {verifyPromise} from '../dist/rebuild/promise/index.js'
import {recognisers} from '../dist/rebuild/recognisers/index.js'
import {writeBook} from '../dist/rebuild/write/index.js'
import {inputsOf, markupOf, pageOf, rebuilt} from './rebuilding.js'

const chapter = (number) => `
<h2 id="c${number}">Chapter ${number}</h2>
<p>Prose. The <i>Mary Ann</i> lay <span lang="fr">au large</span> at <b>anchor</b>.<a id="m${number}" href="#n${number}">[${number}]</a></p>
<p><span class="pagenum" id="page${number}">[Pg ${number}]</span>See <a href="#c${3 - number}">the other</a>, <a href="#w${number}">below</a>
or <a href="https://example.com/${number}">the chart</a>. H<sub>2</sub>O is <s>dry</s> <span hidden>unseen</span> <a id="w${number}"></a>wet.</p>
<p><img src="chart-${number}.png" alt=""></p>
<p>Prose. <ruby>潮<rt>しお</rt></ruby> <math><mi>h${number}</mi></math></p>
<p style="text-align: center">No mooring here</p>
<table><tr><td>High</td><td>six</td></tr></table>
<p><a id="n${number}" href="#m${number}">[${number}]</a> Off the <i>bar</i>.</p>`

function written() {
  const prepared = prepare(inputsOf({'tides.html': pageOf(chapter(1) + chapter(2))}), {})
  const {tree, manuscript, languages, statements} = prepared
  for (const recognise of recognisers) recognise(tree, manuscript)
  return [prepared, writeBook(tree.children, manuscript, languages, statements)]
}

/** Each is a pattern in the new pages, and what a faulty writer puts in its place. */
const damages = {
  'a lost word': [/(?<=<p>[^<]* )[a-z]+ /g, ''],
  'a changed letter': [/(?<=<p>[^<]*)e/g, 'a'],
  'an added word': [/(?<=<p>[^<]*) /g, ' very '],
  'two joined words': [/(?<=<p>[^<]*[a-z]) (?=[a-z])/g, ''],
  'two swapped paragraphs': [/(<p class="unnamed-1">.*?<\/p>)(\s*<table>.*?<\/table>)/gs, '$2$1'],
  'a lost italic or other mark': [/<(i|b|sub|s)>(.*?)<\/\1>/g, '$2'],
  'a lost link': [/<a href="[^"]*">(.*?)<\/a>/g, '$1'],
  'a link that leads elsewhere': [/(?<=<a href=")[^"]*/g, 'endnotes.xhtml#endnotes-nowhere'],
  'a target that moved': [/(<span id="[^"]*"><\/span>)(wet)/g, '$2$1'],
  'a lost picture': [/<img [^>]*>/g, ''],
  'another picture': [/chart-\d/g, 'chart-9'],
  'a changed formula or ruby': [/(?<=<mi>|<rt>)./g, 'x'],
  'a lost language': [/ lang="fr" xml:lang="fr"/g, ''],
  'hidden text that shows': [/ hidden="hidden"/g, ''],
  'text that is hidden': [/<p>/g, '<p hidden="hidden">'],
  'a lost page number': [/<span id="page-.*?<\/span>/g, ''],
  'a block that no longer stands apart': [/ class="unnamed-1"/g, ''],
  'a lost table': [/<table>.*?<\/table>/gs, '<p>High six</p>'],
  'another direction': [/<p>/g, '<p dir="rtl">'],
}

test.each(Object.keys(damages))('the check of the promise refuses %s', (name) => {
  const [prepared, book] = written()
  const [pattern, replacement] = damages[name]
  const places = book.texts.flatMap(({path, text}, file) =>
    path.startsWith('epub/text/') ? Array.from(text.matchAll(pattern), ({index}) => ({file, index})) : [],
  )
  expect(() => verifyPromise(prepared, book)).not.toThrow()
  fc.assert(
    fc.property(fc.constantFrom(...places), ({file, index}) => {
      const sticky = Object.assign(new RegExp(pattern, pattern.flags.replace('g', 'y')), {lastIndex: index})
      const {path, text} = book.texts[file]
      const texts = book.texts.with(file, {path, text: text.replace(sticky, replacement)})
      expect(() => verifyPromise(prepared, {...book, texts})).toThrow(
        /^tides\.html:\d+:\d+: Nothing was written/,
      )
    }),
    {seed: 32, numRuns: 12},
  )
})

const word = fc.constantFrom(
  'ebb',
  'Flood',
  '1.',
  '•',
  '*',
  '[1]',
  '—',
  '“Sea',
  'bar.”',
  'I',
  'Chapter 2',
  'a,',
  '&nbsp;',
  '* * *',
  'Notes',
  'Contents',
  'שלום',
)
const {inline, block} = fc.letrec((tie) => {
  const some = (name) =>
    fc.array(tie(name), {maxLength: 4}).map((parts) => parts.join(name === 'inline' ? ' ' : '\n'))
  const wrapped = (tags, name) =>
    fc
      .tuple(fc.constantFrom(...tags), some(name))
      .map(([tag, content]) => `<${tag}>${content}</${tag.split(' ')[0]}>`)
  const looks = [
    '',
    ' id="x"',
    ' style="text-align: center"',
    ' style="text-align: right"',
    ' style="margin-left: 3em"',
    ' style="font-family: monospace"',
    ' style="border: 1px solid"',
    ' dir="rtl"',
    ' hidden',
    ' lang="de"',
  ]
  return {
    inline: fc.oneof(
      {maxDepth: 2},
      word,
      word,
      fc.constantFrom(
        '<br>',
        '<img src="a.png" alt="">',
        '<a id="y"></a>',
        '<span class="pagenum">7</span>',
        '<sup><a href="#x">1</a></sup>',
      ),
      wrapped(
        [
          'i',
          'b',
          'sup',
          'code',
          'span lang="fr"',
          'a href="#x"',
          'a href="#y"',
          'a href="#gone"',
          'span style="font-variant: small-caps"',
        ],
        'inline',
      ),
    ),
    block: fc.oneof(
      {maxDepth: 2},
      wrapped(
        looks.map((look) => `p${look}`),
        'inline',
      ),
      wrapped(['h1', 'h2', 'h3', 'pre', 'p'], 'inline'),
      fc.constantFrom('<p>Prose.</p>', '<hr>'),
      wrapped(
        ['blockquote', 'aside', 'figure', 'ul', 'li', 'dl', 'dd', ...looks.map((look) => `div${look}`)],
        'block',
      ),
      fc
        .tuple(some('block'), some('inline'))
        .map(([one, other]) => `<table><tr><td>${one}</td><td>${other}</td></tr></table>`),
      some('block').map((content) => `<ol><li>${content}</li></ol>`),
    ),
  }
})

test('any jumble of markup is rebuilt, and keeps the promise', async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(block, {minLength: 1, maxLength: 8}), inline, async (blocks, last) => {
      expect(markupOf(await rebuilt(`<p>Prose.</p>${blocks.join('\n')}<p>So ${last}</p>`))).toContain(
        'Prose.',
      )
    }),
    {seed: Number(process.env.SEED ?? 32), numRuns: Number(process.env.RUNS ?? 150)},
  )
})
