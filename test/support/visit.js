import {once} from 'node:events'
import {createServer} from 'node:http'
import path from 'node:path'

const types = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.json': 'application/json',
}

/** Serves `{path: content}` on loopback, and returns the URL. */
export async function serveFiles(files, whenDone) {
  const server = createServer(({url}, response) => {
    const name = decodeURI(url.replace(/\?.*/, '').replace(/\/$/, '/index.html')).slice(1)
    response.writeHead(name in files ? 200 : 404, {'content-type': types[path.extname(name)] ?? 'text/plain'})
    response.end(files[name])
  }).listen(0, '127.0.0.1')
  whenDone(() => void server.close().closeAllConnections())
  await once(server, 'listening')
  return `http://127.0.0.1:${server.address().port}/`
}

/** Runs in the browser. A fix adds paragraphs, so those count by their words and not by their own boxes. */
function describeBoxes() {
  const place = ({x, y, width, height}) => [x, y, width, height].map((value) => value.toFixed(1)).join(' ')
  const boxes = []
  const range = document.createRange()
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT | NodeFilter.SHOW_ELEMENT)
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const element = node.nodeType === Node.TEXT_NODE ? node.parentElement : node
    if (!element.checkVisibility() || element.matches('astro-dev-toolbar, #svelte-announcer')) continue
    if (node === element) {
      if (!element.matches('li > p'))
        boxes.push(`<${element.localName}> ${place(element.getBoundingClientRect())}`)
      continue
    }
    const {color, font} = getComputedStyle(element)
    for (const {0: word, index} of node.data.matchAll(/\S+/g)) {
      range.setStart(node, index)
      range.setEnd(node, index + word.length)
      boxes.push(`${word} ${place(range.getBoundingClientRect())} ${color} ${font}`)
    }
  }
  return boxes
}

/** Opens a page. `problems` collects the console's warnings and errors, and `boxes` measures the page as it is then. */
export async function visit(browser, url, whenDone) {
  const page = await browser.newPage({reducedMotion: 'reduce'})
  whenDone(() => page.close())
  const problems = []
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('console', (message) => /warning|error/.test(message.type()) && problems.push(message.text()))
  await page.route('**/favicon.ico', (route) => route.fulfill({status: 204}))
  await page.goto(url, {waitUntil: 'networkidle'})
  const boxes = async () => {
    await page.evaluate(() => document.fonts.ready.then(() => {}))
    return page.evaluate(describeBoxes)
  }
  return {page, problems, boxes}
}
