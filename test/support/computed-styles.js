import {pathToFileURL} from 'node:url'

/** Runs in the browser. Returns each run of the body's text with its computed style. */
function describeText() {
  const inherited =
    `color font-style font-weight font-size font-family font-variant-caps line-height letter-spacing
    text-align text-indent text-transform white-space visibility direction hyphens list-style-type`.split(
      /\s+/,
    )
  const own =
    `display float vertical-align background-color text-decoration-line margin-top margin-bottom padding-top
    padding-left border-top-width border-left-width border-bottom-width`.split(/\s+/)
  const runs = []
  const walker = document.createTreeWalker(
    document.body,
    NodeFilter.SHOW_TEXT | NodeFilter.SHOW_CDATA_SECTION,
  )
  while (walker.nextNode()) {
    const {data, parentElement} = walker.currentNode
    const text = data.replace(/\s+/g, '')
    if (!text) continue
    // `<i>` and `<span>` may go, so the box that counts is the one around them.
    const box = parentElement.closest(':not(i, span)')
    const values = [
      ...inherited.map((name) => `${name}: ${getComputedStyle(parentElement).getPropertyValue(name)}`),
      ...own.map((name) => `${name}: ${getComputedStyle(box).getPropertyValue(name)}`),
      // As declared: a margin of `auto` would follow the width of tabular numbers.
      `margin-left: ${box.computedStyleMap().get('margin-left')}`,
    ]
    // `left` turns into `initial` on purpose.
    const style = values.join('; ').replace('text-align: left', 'text-align: start')
    if (runs.at(-1)?.style === style) runs.at(-1).text += text
    else runs.push({text, style})
  }
  return runs
}

/** The styles of all text in a page, on screen and in print. */
export async function computedStyles(tab, file) {
  await tab.goto(pathToFileURL(file).href)
  const styles = {}
  for (const media of ['screen', 'print']) {
    await tab.emulateMedia({media})
    styles[media] = await tab.evaluate(describeText)
  }
  return styles
}
