// With a real theme, the log is short, and holds the faults that an author can mend at the lines to edit.
import {expect, inject, onTestFinished, test} from 'vitest'
import {Project, recipe} from './project.js'
import {sites} from './sites.js'

const post = (fields = '') => `---
title: The shore walk
${fields}
---

## What to bring

- Dry boots
- A tide table
`

/** On lines 11, 13 and 17 of the post. */
const faults = `
Then climb [the moor](/moor/).

Or go [back to the start](/#no-such-part).

<p id="warning">Mind the mud.</p>

<p id="warning">Mind the cliff.</p>
`

const themes = {
  Eleventy: {
    build: sites.Eleventy.build,
    post: ['shore.md', post('layout: page.njk')],
    files: {
      ...sites.Eleventy.files,
      ...recipe('Eleventy'),
      '_includes/page.njk': sites.Eleventy.files['_includes/page.njk'].replace(/ lang="not a tag"/, ''),
      'tides.md': '---\ntitle: Tides\nlayout: page.njk\n---\n',
    },
  },
  Starlight: {
    build: sites.Astro.build,
    post: ['src/content/docs/walks/shore.md', post()],
    files: {
      'astro.config.mjs': `import starlight from '@astrojs/starlight'\nimport plugin from 'astro-xhtml-patterns'
        export default {integrations: [plugin(), starlight({title: 'Walks', pagefind: false})]}`,
      'src/content.config.js': `import {defineCollection} from 'astro:content'
        import {docsLoader} from '@astrojs/starlight/loaders'
        import {docsSchema} from '@astrojs/starlight/schema'
        export const collections = {docs: defineCollection({loader: docsLoader(), schema: docsSchema()})}`,
      'src/content/docs/index.md': '---\ntitle: Walks\n---\n\nStart with [the shore](/walks/shore/).\n',
    },
  },
  VitePress: {
    build: sites.VitePress.build,
    post: ['shore.md', post()],
    // What `vitepress init` writes.
    scaffold: "(await import('vitepress')).scaffold({theme: 'default theme'})",
    files: {
      // Or VitePress would stop at the dead page itself, before the check.
      '.vitepress/config.js': recipe('VitePress')['.vitepress/config.js'].replace(
        'defineConfig({',
        '$&ignoreDeadLinks: true,',
      ),
    },
  },
}

test.each(Object.entries(themes))('%s', (_, {build, post: [name, markdown], files, scaffold}) => {
  const project = new Project(`${inject('home')}/generators`, {}, onTestFinished)
  if (scaffold) project.run(['node', '--input-type=module', '--eval', scaffold])
  project.write({...files, [name]: markdown + faults, '.xhtmlpatternsrc': '{"failOnError": false}'})
  const lines = project.run(build).match(/xhtml-patterns[:\]].*/g)
  expect(
    lines.map((line) => /(\S+:\d+):\d+: .*(\[[\w-]+\])/.exec(line)?.slice(1).join(' ') ?? 'summary').sort(),
  ).toEqual(
    [`${name}:11 [link-target]`, `${name}:13 [link-target]`, `${name}:17 [unique-id]`, 'summary'].sort(),
  )
})
