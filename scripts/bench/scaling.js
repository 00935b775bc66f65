import path from 'node:path'
import {writeFolder} from '../../test/support/files.js'
import {fixing} from './books.js'
import {cli, fail, measure, print} from './measure.js'

const repeat = (count, make) => Array.from({length: count}, (_, index) => make(index)).join('\n')
const prose = () =>
  '<p>The keeper climbed the stairs at dusk, and <i>trimmed</i> the wick before the first boat came round the point.</p>'
const page = (id, body) =>
  `<html xmlns="http://www.w3.org/1999/xhtml" xml:lang="en"><head><title>A</title><link href="a.css" rel="stylesheet"/></head><body><section id="${id}">\n${body}\n</section></body></html>`
const converted = () =>
  '<p class="block_1"><span class="text_1">The keeper </span><span class="text_2">trimmed</span><span class="text_1"> the wick.</span></p>'
const convertersCss =
  '.block_1{ display: block; margin: 0 }\n.text_1{ letter-spacing: 0 }\n.text_2{ font-style: italic }'
const table = '<table><tr><td>Oil</td><td>3</td></tr><tr><td>Tar</td><td>4</td></tr></table>'

/** Each makes a book whose size is in proportion to `n`. */
const shapes = {
  'more files': (n) => ({
    'a.css': '',
    ...Object.fromEntries(
      Array.from({length: 200 * n}, (_, index) => [`f${index}.xhtml`, page(`f${index}`, repeat(40, prose))]),
    ),
  }),
  'one long file': (n) => ({'a.css': '', 'a.xhtml': page('a', repeat(8000 * n, prose))}),
  'more ids, links and findings': (n) => ({
    'a.css': '',
    'a.xhtml': page(
      'a',
      repeat(
        2000 * n,
        (index) => `<p id="x${index}"><b id="y${index}">A</b> <a href="b.xhtml#z${index}">B</a></p>`,
      ),
    ),
    'b.xhtml': page(
      'b',
      `<ul>${repeat(2000 * n, (index) => `<li id="z${index}"><a href="a.xhtml#x${index}">C</a></li>`)}</ul>`,
    ),
  }),
  'a list with every other item to wrap': (n) => ({
    'a.css': '',
    'a.xhtml': page('a', `<ul>\n${repeat(1000 * n, () => '<li>Oil</li>\n<li>\n<p>Oil</p>\n</li>')}\n</ul>`),
  }),
  'a list to wrap under :nth-child': (n) => ({
    'a.css': 'li:nth-child(odd){ color: gray }\nli:nth-child(odd) > p{ margin: 0 }',
    'a.xhtml': page('a', `<ul>\n${repeat(2000 * n, () => '<li>Oil</li>')}\n</ul>`),
  }),
  'more sibling headings': (n) => ({
    'a.css': '',
    'a.xhtml': page('a', `<h1>A</h1>${repeat(600 * n, (index) => `<h2>Tide ${index}</h2>\n${prose()}`)}`),
  }),
  'more pages with a class of their own': (n) => ({
    'a.css': repeat(300 * n, (index) => `.c${index}{ color: red }`),
    ...Object.fromEntries(
      Array.from({length: 300 * n}, (_, index) => [
        `chapter-${index}.xhtml`,
        page(`chapter-${index}`, `<p class="c${index}">A</p>`),
      ]),
    ),
  }),
  'more tagged spans in a paragraph': (n) => ({
    'a.css': '',
    'a.xhtml': page(
      'a',
      repeat(5, () => `<p>${repeat(600 * n, () => '<span xml:lang="fr">Oui.</span>')}</p>`),
    ),
  }),
  'more generated classes': (n) => ({
    'a.css': repeat(
      200 * n,
      (index) => `.block_${index}{ display: block; margin: ${index % 50}px 0 0; text-indent: ${index}px }`,
    ),
    'a.xhtml': page(
      'a',
      repeat(400 * n, (index) => prose().replace('<p>', `<p class="block_${index >> 1}">`)),
    ),
  }),
  'more generated spans': (n) => ({
    'a.css': convertersCss,
    'a.xhtml': page('a', repeat(1000 * n, converted)),
  }),
  'more converted pages': (n) => ({
    'a.css': convertersCss,
    ...Object.fromEntries(
      Array.from({length: 100 * n}, (_, index) => [
        `f${index}.xhtml`,
        page(`f${index}`, repeat(10, converted)),
      ]),
    ),
  }),
  'more CSS rules': (n) => ({
    'a.css': repeat(
      2000 * n,
      (index) => `.c${index} td, p.d${index}{ font-variant-numeric: normal; font-style: italic }`,
    ),
    'a.xhtml': page(
      'a',
      repeat(100, () => `${table}<p><i xml:lang="fr">Oui.</i></p>`),
    ),
  }),
  'more findings that edit CSS': (n) => ({
    'a.css': repeat(200 * n, (index) => `.c${index}{ color: red }`),
    'a.xhtml': page(
      'a',
      repeat(
        200 * n,
        (index) =>
          `<p class="c${index}">A <span xml:lang="de">B</span></p>${table}<p><i xml:lang="fr">Oui.</i></p>`,
      ),
    ),
  }),
}

/** @param wanted Only the shapes whose names hold this. */
export function compareSizes(scratch, runs, wanted = '') {
  const chosen = Object.entries(shapes).filter(([name]) => name.includes(wanted))
  if (chosen.length === 0)
    fail(`No shape is named \`${wanted}\`; there are: ${Object.keys(shapes).join('; ')}`)
  for (const [name, make] of chosen) {
    const sizes = [1, 10].map((n) => ({
      label: `× ${n}`,
      files: make(n),
      folder: path.join(scratch, `${name} ${n}`),
    }))
    const checks = sizes.map(({label, files, folder}) => ({
      name: label,
      args: [cli, writeFolder(folder, files)],
    }))
    print(`${name}, checking`, measure(checks, runs))
    const diffs = checks.map((check) => ({...check, args: [...check.args, '--diff', '--unsafe']}))
    print(`${name}, --diff`, measure(diffs, runs))
    print(
      `${name}, fixing`,
      measure(
        sizes.map(({label, files, folder}) => fixing(label, files, folder)),
        runs,
      ),
    )
  }
}
