import fc from 'fast-check'
import {parseDocument} from 'rehype-xhtml'
import {expect, test} from 'vitest'
import {randomBook} from '../../../test/support/random-book.js'
import {run} from './run.js'

/** Each page's text, and for each link the place in the text where it lands. Throws if a page is not well-formed. */
function reading(files) {
  const pages = {}
  for (const path of Object.keys(files).filter((name) => /html$/.test(name))) {
    const page = {text: '', targets: new Map(), links: [], repeats: 0}
    const walk = (node) => {
      const {id, href} = node.properties ?? {}
      if (node.tagName === 'head') return
      if (node.type === 'text') page.text += node.value.replace(/\s/g, '')
      if (page.targets.has(id)) page.repeats++
      // A link to a heading may come to name the section that it opens.
      else if (id)
        page.targets.set(id, `${node.tagName === 'h2' ? 'section' : node.tagName} at ${page.text.length}`)
      if (href) page.links.push(new URL(href, `file:///${path}`))
      node.children?.forEach(walk)
    }
    walk(parseDocument(files[path], {path}).tree)
    pages[path] = page
  }
  const land = ({pathname, hash}) => pages[pathname.slice(1)].targets.get(decodeURIComponent(hash.slice(1)))
  return Object.values(pages).map(({text, links, repeats}) => ({text, repeats, landings: links.map(land)}))
}

const asHtml = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([path, text]) => [
      path.replace('.xhtml', '.html'),
      text
        .replace(/<\?xml.*\n<html.*/, '<!doctype html>\n<html lang=en>')
        .replace('<title/>', '<title></title>')
        .replaceAll('xml:lang', 'lang')
        .replaceAll('.xhtml', '.html')
        .replace(/<\/(li|td)>/g, ''),
    ]),
  )

test.each([
  ['XHTML', (files) => files],
  ['HTML', asHtml],
])(
  'in %s, fixes keep text, links and well-formedness, and settle in one run',
  {timeout: 1_800_000},
  async (_, convert) => {
    const options = fc.record({
      preset: fc.constantFrom('1.0', '1.9', 'site'),
      fix: fc.constantFrom(true, 'unsafe', 'unsafe'),
    })
    const numRuns = Number(process.env.RUNS ?? 60)
    let changed = 0
    const property = fc.asyncProperty(randomBook.map(convert), options, async (files, settings) => {
      const fixed = await run(files, settings)
      const after = reading(fixed.files)
      reading(files).forEach(({text, repeats, landings}, index) => {
        expect(after[index].text).toBe(text)
        expect(after[index].repeats).toBeLessThanOrEqual(repeats)
        // A link that was broken may come to land on the section that it names.
        expect(after[index].landings.map((landing, link) => landings[link] && landing)).toEqual(landings)
      })
      expect(fixed.messages.filter(({fix}) => fix === 'safe' || (fix && settings.fix === 'unsafe'))).toEqual(
        [],
      )
      expect(await run(fixed.files, settings)).toEqual(fixed)
      if (JSON.stringify(fixed.files) !== JSON.stringify(files)) changed++
    })
    await fc.assert(property, {seed: 2, numRuns, endOnFailure: true})
    expect(changed).toBeGreaterThan((numRuns * 2) / 3)
  },
)
