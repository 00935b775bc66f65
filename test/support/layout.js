/** Runs in the browser, and leaves `window.layOut` there. Pages are swapped into frames, which is far quicker than loading them. */
async function install() {
  const blanks = {
    xml: ['<html xmlns="http://www.w3.org/1999/xhtml"/>', 'application/xhtml+xml'],
    html: ['<!doctype html>', 'text/html'],
    quirks: ['<html>', 'text/html'],
  }
  const frames = {}
  for (const [mode, [text, type]] of Object.entries(blanks)) {
    const frame = Object.assign(document.createElement('iframe'), {width: 420, height: 300, scrolling: 'no'})
    frame.src = URL.createObjectURL(new Blob([text], {type}))
    await new Promise((resolve) => document.body.appendChild(frame).addEventListener('load', resolve))
    frames[mode] = frame.contentDocument
  }
  const textStyles =
    `color font-family font-size font-style font-weight font-variant-caps font-kerning text-transform
    visibility`.split(/\s+/)
  const place = ({x, y, width, height}) => [x, y, width, height]

  function measure(page) {
    const styleOf = (element, part) => page.defaultView.getComputedStyle(element, part)
    const found = []
    const range = page.createRange()
    const walker = page.createTreeWalker(page.body, NodeFilter.SHOW_TEXT | NodeFilter.SHOW_ELEMENT)
    const paints = []
    for (let node = walker.nextNode(); node; node = walker.nextNode()) {
      const style = styleOf(node.nodeType === 1 ? node : node.parentElement)
      if (node.nodeType === 1) {
        const hasBorder = parseFloat(style.borderTopWidth) + parseFloat(style.borderLeftWidth) > 0
        const box = node.getBoundingClientRect()
        if ((hasBorder || style.backgroundColor !== 'rgba(0, 0, 0, 0)') && box.width * box.height > 0)
          paints.push([
            `${style.backgroundColor} ${hasBorder ? style.borderTop + style.borderLeft : ''}`,
            ...place(box),
          ])
        if (style.display === 'list-item' && style.listStyleType !== 'none' && box.height > 0)
          paints.push([`marker ${styleOf(node, '::marker').color} ${style.listStyleType}`, ...place(box)])
        continue
      }
      if (node.parentElement.localName === 'style') continue
      // The innermost underline is drawn last.
      let underlined = node.parentElement
      while (underlined && styleOf(underlined).textDecorationLine !== 'underline')
        underlined = underlined.parentElement
      const underline = underlined && styleOf(underlined).textDecorationColor
      // An ellipsis is painted over the words, and moves none.
      let block = node.parentElement
      while (/^(inline|contents)$/.test(styleOf(block).display) && block.parentElement)
        block = block.parentElement
      const look = `${textStyles.map((name) => style.getPropertyValue(name))} ${underline} ${styleOf(block).textOverflow}`
      // Each character counts apart, since a tag may come or go in the middle of a word.
      for (const {0: character, index} of node.data.matchAll(/\S/gu)) {
        range.setStart(node, index)
        range.setEnd(node, index + character.length)
        const {x, y, width, height} = range.getBoundingClientRect()
        // Under `::first-line`, Chromium gives a word's height by either font, around the same middle.
        found.push(width > 0 ? [`${character} ${look}`, x, y + height / 2, width] : [`${character} hidden`])
      }
    }
    return [...found, ...paints]
  }

  window.layOut = (files, path, hasOtherStates) => {
    const isXml = path.endsWith('.xhtml')
    const parsed = new DOMParser().parseFromString(files[path], isXml ? 'application/xhtml+xml' : 'text/html')
    const page = frames[isXml ? 'xml' : parsed.compatMode === 'BackCompat' ? 'quirks' : 'html']
    // With scripts on, as here, neither applies.
    for (const unused of parsed.querySelectorAll('link[disabled], noscript link')) unused.remove()
    for (const link of parsed.querySelectorAll('link')) {
      const style = parsed.createElementNS('http://www.w3.org/1999/xhtml', 'style')
      if (link.title) style.title = link.title
      link.replaceWith(Object.assign(style, {textContent: files[link.getAttribute('href')]}))
    }
    parsed.head.setAttribute('style', 'display: none !important')
    page.documentElement.replaceWith(page.adoptNode(parsed.documentElement))
    for (const template of page.querySelectorAll('template[shadowrootmode]')) {
      template.parentElement.attachShadow({mode: 'open'}).append(template.content)
      template.remove()
    }
    // The browser says which imports it heeds. Their text is put in, since they would load too late.
    for (const style of page.querySelectorAll('style')) {
      const imports = [...(style.sheet?.cssRules ?? [])].filter(({href}) => files[href])
      if (imports.length > 0)
        style.before(
          Object.assign(style.cloneNode(), {textContent: imports.map(({href}) => files[href]).join('')}),
        )
    }
    const asIs = measure(page)
    if (!hasOtherStates) return asIs
    // Once more, on paper and with the pointer over everything.
    for (const style of page.querySelectorAll('style'))
      style.textContent = style.textContent
        .replaceAll('@media print', '@media all')
        .replaceAll(':hover', ':not([x])')
    return [...asIs, ...measure(page)]
  }

  /** The characters alone, each with its height below the one before. */
  const inSteps = (found) =>
    found
      .filter(({length}) => length === 4)
      .map(([look, x, y, width], index, all) => [look, x, y - (all[index - 1]?.[2] ?? 0), width])

  window.differenceInLook = (before, versions, slack) => {
    const layOut = (...args) => (slack ? inSteps(window.layOut(...args)) : window.layOut(...args))
    for (const path of Object.keys(before).filter((name) => /html$/.test(name))) {
      const hasOtherStates = /print|:hover/.test(Object.values(before).join())
      const old = layOut(before, path, hasOtherStates)
      for (const after of versions) {
        const now = layOut(after, path, hasOtherStates)
        const isSame = (one, other) =>
          one[0] === other?.[0] &&
          one.every((value, at) => !at || Math.abs(value - other[at]) < ((at === 2 && slack) || 0.75))
        const index = old.findIndex((one, at) => !isSame(one, now[at]))
        if (index >= 0 || old.length !== now.length)
          return {path, was: old.at(index)?.join(' '), is: now.at(index)?.join(' '), after}
      }
    }
    return null
  }
}

/**
 * Returns a function that lays out a book's pages, given as `{path: text}`, and other versions of them, and gives
 * the first character or painted box that moved or changed its style, or `null`. A number after the versions lets each
 * gap between two lines differ by so many pixels.
 */
export async function lookComparer(browser) {
  const tab = await browser.newPage()
  await tab.route('http://localhost/', (route) =>
    route.fulfill({contentType: 'text/html', body: '<!doctype html><body>'}),
  )
  await tab.goto('http://localhost/')
  await tab.evaluate(install)
  return (before, ...versions) => {
    const slack = typeof versions.at(-1) === 'number' ? versions.pop() : 0
    return tab.evaluate((all) => window.differenceInLook(...all), [before, versions, slack])
  }
}
