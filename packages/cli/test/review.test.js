import {describe, expect, test} from 'vitest'
import {page, setUp} from './cli.js'
import {script, startIn} from './terminal.js'

const [enter, down, interrupt] = ['\r', '\x1b[B', '\x03']
const chapter =
  page(`<p>A <i>brouillard</i> hid the <i>pâtisserie</i>. “<i>Mon vieux</i>, what a <i>Brouillard</i>!”</p>
<p>The <i>brouillard</i> lifted, <i>mon vieux</i>, on a <i>mauvaise nuit</i>.</p>
<ul><li>Another rule’s finding.</li></ul>`)
const single = page('<p>A <i>brouillard</i> rose.</p>')

const termsIn = (text) => JSON.parse(text).rules['lang-missing'][1].terms

describe.skipIf(!script)('in a terminal', () => {
  const paragraphs = (name, count) => `<p>Fog.</p>\n<p class="${name}">Come home.</p>\n`.repeat(count)
  const converted = {
    'a.xhtml': page(
      `${paragraphs('block_1', 4)}${paragraphs('block_2', 3)}${paragraphs('block_3', 2)}<p>Ice.</p>`,
      '<title>A</title><link href="a.css" rel="stylesheet"/>',
    ),
    'a.css':
      '.block_1 { font-style: italic; text-align: center; }\n.block_2 { margin-left: 2em; }\n.block_3 { color: teal; }\n',
  }

  test('each class is asked about, and the answers serve the next conversion without a question', async () => {
    const {cwd, read} = setUp(converted)
    const review = startIn(cwd, '. --review')
    await review.answer('1 of 3  block_1, on 4 elements[^]*italic, centred[^]*Come home.  a.xhtml:5', enter)
    await review.answer('Its name', 'two words', enter)
    await review.answer('One word', ...Array(9).fill('\x7f'), 'motto', enter)
    await review.answer('2 of 3  block_2[^]*2em from the left', down, enter)
    await review.answer('Which element', enter)
    await review.answer('3 of 3  block_3', down, down, down, enter)
    await review.exit

    const {'.xhtmlpatternsrc': settings, ...book} = read()
    expect(JSON.parse(settings).rules).toEqual({
      'semantic-class-name': ['warn', {rename: {block_1: 'motto'}}],
      'prefer-element': ['warn', {elements: {block_2: 'blockquote'}}],
      'no-generated-class': ['warn', {reviewed: ['block_3']}],
    })
    expect(book['a.xhtml']).toMatch(/<p class="motto">.*<blockquote>\n<p>Come home.*<p class="block_3">/s)

    const next = setUp({...converted, '.xhtmlpatternsrc': settings})
    const again = startIn(next.cwd, '. --review')
    await again.exit
    expect(again.screen()).not.toContain('classes to review')
    expect(next.read()['a.xhtml']).toBe(book['a.xhtml'])
  }, 60_000)

  test('a name that cannot be given to a second class is said not to be applied', async () => {
    const {cwd, read} = setUp(converted)
    const review = startIn(cwd, '. --review')
    for (const number of [1, 2]) {
      await review.answer(`${number} of 3`, enter)
      await review.answer('Its name', 'verse', enter)
    }
    await review.answer('3 of 3', interrupt)
    await review.exit
    expect(read()['a.xhtml']).toContain('class="block_2"')
    expect(review.screen()).toContain('`block_2` was not applied: `block_1` got the name `verse` first')
  }, 60_000)

  test('each phrase is asked about once, commonest first, and the answers are applied and kept', async () => {
    const {cwd, read} = setUp({'a.xhtml': chapter})
    const review = startIn(cwd, 'a.xhtml --review')
    await review.answer('1 of 4  brouillard, 3 times[^]*A brouillard hid the[^]*a.xhtml:4[^]*French', enter)
    await review.answer('2 of 4  Mon vieux, 2 times', down, enter)
    await review.answer('Its name or tag', 'walloom', enter)
    await review.answer('did you mean `Walloon`', '\x7f', 'n', enter)
    await review.answer('3 of 4  pâtisserie, once', down, down, down, enter)
    await review.answer('4 of 4  mauvaise nuit', down, down, enter)
    expect(await review.exit).toBe(0)

    expect(termsIn(read()['.xhtmlpatternsrc'])).toEqual({
      brouillard: 'fr',
      'Mon vieux': 'wa',
      pâtisserie: false,
    })
    expect(read()['a.xhtml']).toBe(
      chapter
        .replace(/<i>(?=brouillard)/gi, '<i xml:lang="fr">')
        .replace(/<i>(?=mon)/gi, '<i xml:lang="wa">'),
    )
    await startIn(cwd, 'a.xhtml --review').answer('1 of 1  mauvaise nuit', interrupt)
  })

  test('an answer can be taken back, and Ctrl+C applies the others', async () => {
    const {cwd, read} = setUp({'a.xhtml': chapter})
    const review = startIn(cwd, '. --review')
    await review.answer('1 of 4', enter)
    await review.answer('2 of 4', enter)
    await review.answer('3 of 4', down, down, down, down, enter)
    await review.answer('2 of 4', down, down, enter)
    await review.answer('3 of 4', interrupt)
    await review.exit
    expect(termsIn(read()['.xhtmlpatternsrc'])).toEqual({brouillard: 'fr'})
    expect(read()['a.xhtml']).toBe(chapter.replace(/<i>(?=brouillard)/gi, '<i xml:lang="fr">'))
  })

  test('an answer outlives a terminal that is closed', async () => {
    const {cwd, read} = setUp({'a.xhtml': chapter})
    const review = startIn(cwd, '. --review')
    await review.answer('1 of 4', enter)
    await review.answer('2 of 4')
    review.kill()
    await review.exit
    expect(termsIn(read()['.xhtmlpatternsrc'])).toEqual({brouillard: 'fr'})
  })

  test('the other places that a term would tag are shown', async () => {
    const {cwd} = setUp({
      'a.xhtml': page('<p>A <i>mauvaise nuit</i>.</p>\n<p>One more mauvaise nuit for us.</p>'),
    })
    await startIn(cwd, '. --review').answer(
      '1 more place, which would be tagged too[^]*One more mauvaise nuit',
      interrupt,
    )
  })

  test.each([
    [
      '.xhtmlpatternsrc.json',
      '{\r\n\t"preset":"1.9",\r\n\t"rules": {\r\n\t\t"title": ["off"]\r\n\t}\r\n}',
      '{\r\n\t"preset":"1.9",\r\n\t"rules": {\r\n\t\t"title": ["off"],\r\n\t\t"lang-missing": [\r\n\t\t\t"warn",\r\n\t\t\t{\r\n\t\t\t\t"terms": {\r\n\t\t\t\t\t"brouillard": "fr"\r\n\t\t\t\t}\r\n\t\t\t}\r\n\t\t]\r\n\t}\r\n}',
    ],
    [
      'package.json',
      '{"name": "x", "xhtmlPatterns": {"settings": {"rules": {"lang-missing": ["error", {"terms": {\n  "ciao": false\n}}]}}}}\n',
      '{"name": "x", "xhtmlPatterns": {"settings": {"rules": {"lang-missing": ["error", {"terms": {\n  "ciao": false,\n  "brouillard": "fr"\n}}]}}}}\n',
    ],
    [
      '.xhtmlpatternsrc.yaml',
      "# House rules\npreset: '1.9'\nrules:\n  lang-missing: error\n  title: off # for now\n",
      "# House rules\npreset: '1.9'\nrules:\n  lang-missing:\n    - error\n    - terms:\n        brouillard: fr\n  title: off # for now\n",
    ],
  ])('the rest of %s stays as it is', async (name, before, after) => {
    const {cwd, read} = setUp({'book/a.xhtml': single, [name]: before})
    const review = startIn(cwd, 'book --review')
    await review.answer('1 of 1', enter)
    expect(await review.exit).toBe(0)
    expect(read()).toEqual({[name]: after, 'book/a.xhtml': single.replace('<i>', '<i xml:lang="fr">')})
  })

  test.each([
    ['.xhtmlpatternsrc.mjs', 'export default {}', 'cannot keep its answers in a program'],
    ['.xhtmlpatternsrc', '{"rules": {"lang-missing": "off"}}', '`lang-missing`, which is off'],
    [
      '.xhtmlpatternsrc',
      '{"rules": {"lang-missing": ["warn", {"terms": {"a": "french"}}]}}',
      'cannot map `a`',
    ],
  ])('it refuses before the first question: %s with %s', async (name, content, message) => {
    const files = {'a.xhtml': single, [name]: content}
    const {cwd, read} = setUp(files)
    const review = startIn(cwd, 'a.xhtml --review')
    expect(await review.exit).toBe(2)
    expect(review.screen()).toContain(message)
    expect(read()).toEqual(files)
  })
})

test('with no terminal it refuses, and writes nothing', () => {
  const {cli, read} = setUp({'a.xhtml': chapter})
  expect(cli('a.xhtml --review')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('needs a terminal'),
  })
  expect(read()).toEqual({'a.xhtml': chapter})
})
