import {existsSync, readFileSync} from 'node:fs'

const part =
  /^Options: `(.+)`$|^`([^`]+)`( after fixing)?:\n\n```\w*\n([\s\S]*?)^```$|^Reports:\n\n((?:- .*\n)+)/gm

/** The examples in a rule's README and in its cases.md. docs/contributing.md gives the format. */
export function readCases(ruleId) {
  const files = ['README.md', 'cases.md'].map(
    (name) => new URL(`../src/rules/${ruleId}/${name}`, import.meta.url),
  )
  const sections = files
    .filter(existsSync)
    .flatMap((file) => readFileSync(file, 'utf8').split(/^### /m).slice(1))
  return sections.map((section) => {
    const example = {name: section.split('\n')[0], options: {}, before: {}, after: {}, reports: []}
    for (const [, options, path, isAfter, content, reports] of section.matchAll(part)) {
      if (options) example.options = JSON.parse(options)
      if (path) example[isAfter ? 'after' : 'before'][path] = content
      if (reports)
        example.reports = reports
          .trim()
          .split('\n')
          .map((line) => line.slice(2))
    }
    const after = {...example.before, ...example.after}
    for (const [, from, to] of section.matchAll(/^`([^`]+)` is renamed `([^`]+)`\.$/gm)) {
      after[to] ??= after[from]
      delete after[from]
    }
    return {
      ...example,
      before: complete(example.before),
      after: complete(after),
    }
  })
}

/** Puts each snippet into a whole page that links to the case's stylesheets. */
function complete(files) {
  const links = Object.keys(files)
    .filter((path) => path.endsWith('.css'))
    .map((path) => `<link href="${path}" rel="stylesheet"/>`)
  const page = (path, snippet) => {
    const [, title = '<title>Untitled</title>', style = '', content] =
      /^(<title\/>|<title>.*<\/title>)?\n?(?:(<style.*<\/style>)\n)?([\s\S]*)$/.exec(snippet)
    const rest = `<head>${title}${links.join('')}${style}</head>\n${content.startsWith('<body') ? content : `<body>\n${content}</body>\n`}</html>\n`
    return path.endsWith('.xhtml')
      ? `<html xmlns="http://www.w3.org/1999/xhtml" xmlns:epub="http://www.idpf.org/2007/ops" xml:lang="en">\n${rest}`
      : `<!doctype html>\n<html lang="en">\n${rest}`
  }
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => [
      path,
      /html$/.test(path) && !/<html/i.test(text) ? page(path, text) : text,
    ]),
  )
}
