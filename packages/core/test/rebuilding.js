import {rebuildBook} from 'rehype-xhtml-patterns/rebuild'

/** In a case, `Prose.` stands for this, since a recogniser needs a body text to measure against. */
const prose = `${'The tide came in over the flats, and the boats that had lain on their sides stood up one by one. '.repeat(7)}So it went.`

export const pageOf = (snippet, head = '') => {
  const [, style = '', body] = /^(<style>.*?<\/style>)?(.*)$/s.exec(snippet)
  return `<!doctype html><html lang="en"><head><title>Tides</title>${head}${style}</head><body>${body.replaceAll('Prose.', prose)}</body></html>`
}

export const inputsOf = (files) => Object.entries(files).map(([path, value]) => ({path, value}))

/** The new book's files as text, by their names, and its account. */
export async function rebuilt(source, options = {}) {
  const inputs = inputsOf(typeof source === 'string' ? {'tides.html': pageOf(source)} : source)
  const {files, account} = await rebuildBook(inputs, {now: new Date(0), ...options})
  const texts = files.map(({path, value}) => [
    path.replace(/^.*\//, ''),
    new TextDecoder().decode(value).replaceAll(prose, 'Prose.'),
  ])
  return {files, account, text: Object.fromEntries(texts)}
}

const dedent = (text, depth) => text.replace(new RegExp(`^\\t{${depth}}`, 'gm'), '').replaceAll('\t', '  ')

/** The sections of all pages. One that only holds the case is left out. */
export function markupOf({files, text}) {
  const names = files
    .filter(({path}) => path.startsWith('epub/text/'))
    .map(({path}) => path.replace(/^.*\//, ''))
  return names
    .map((name) => dedent(/<body.*?\n(.*\n)\t<\/body>/s.exec(text[name])[1], 2))
    .map((section) =>
      section.replace(/^<section id="tides">\n(.*)<\/section>\n$/s, (_, content) =>
        content.replace(/^ {2}/gm, ''),
      ),
    )
    .join('')
}
