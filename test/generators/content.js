// Our own content for the generators to build.

export const css = `body { font: 16px/1.5 serif; margin: 2em; max-width: 40em }
p { margin: 1em 0 }
.tags li { display: inline-block; background: #def; padding: 0 .5em }
li > b { color: #a00 }
footer ul { display: flex; gap: 1em; margin: 0; list-style: none }
`

export const nav = (home = '/', other = '/tides/') =>
  `<nav><ul><li><a href="${home}">Home</a></li><li><a id="next" href="${other}">Tides</a></li></ul></nav>`

/** With a fault that no fix mends, to be found on every page. */
export const footer =
  '<footer><ul><li>Harbour office</li><li>Open daily</li></ul><p lang="not a tag">Welcome</p></footer>'

export const body = `<h1>The harbour</h1>
<ul class="tags"><li>boats</li><li>ropes</li></ul>
<ol><li>Moor at the <b>north</b> quay</li><li>Pay the warden</li></ol>
<table><tbody><tr><td>Ebb</td><td>Morning</td></tr></tbody></table>`

/** Line 10 has a fault of its own. */
export const tides = `---
title: Tides
---

# Tides

- The ebb bares the causeway
- The flood covers it

<p lang="no such tag">Mind the mud</p>
`

const things =
  'quay channel beacon causeway sandbar mooring slipway lighthouse estuary breakwater ferry'.split(' ')
const doings = 'shelters follows crosses overlooks guards hides meets'.split(' ')

/** About 600 words of prose, with headings, lists, a table, a quotation, links and code. */
export function article(number) {
  let turn = number * 31
  const pick = (words) => {
    turn = (turn * 48271 + 11) % 2147483647
    return words[turn % words.length]
  }
  const clause = () => `the ${pick(things)} ${pick(doings)} the ${pick(things)}`
  const sentence = () => `At low water ${clause()}, and by evening ${clause()}.`
  const paragraph = () => `${sentence()} ${sentence()} It is *always* worth a [look](/). ${sentence()}`
  const list = (mark) => Array.from({length: 4}, () => `${mark} Where ${clause()}`).join('\n')
  const row = () => `| ${pick(things)} | ${turn % 900} |`
  const table = ['| Place | Yards |', '| --- | --- |', row(), row(), row()].join('\n')
  const extras = [list('-'), table, `> ${sentence()}`, list('1.'), `\`\`\`js\nconst walk = ${number}\n\`\`\``]
  const parts = extras.map(
    (extra, index) => `## Stage ${index + 1}\n\n${paragraph()}\n\n${extra}\n\n${paragraph()}`,
  )
  return `---\ntitle: Walk ${number}\n---\n\n# Walk ${number}\n\n${parts.join('\n\n')}\n`
}
