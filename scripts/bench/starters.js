// A generator's own starter project, given as a folder.
import {cpSync, existsSync, rmSync} from 'node:fs'
import path from 'node:path'
import {readFolder} from '../../test/support/files.js'

const dayOf = (index) => new Date(Date.UTC(2024, 0, 1 + index)).toISOString().slice(0, 10)
const withFields = (markdown, fields) => markdown.replace(/^title: .*/m, `$&\n${fields}`)

/** `config` is without its extension. `withPlugin` is one that adds the plugin to the starter's own, at `own`. */
const starters = {
  Astro: {
    config: 'astro.config',
    article: (name, markdown, index) => [
      `src/content/blog/${name}.md`,
      withFields(markdown, `description: A walk\npubDate: '${dayOf(index)}'`),
    ],
    withPlugin: (own) => `import xhtmlPatterns from 'astro-xhtml-patterns'
      import own from '${own}'
      export default {...own, integrations: [xhtmlPatterns(), ...own.integrations]}`,
  },
  Eleventy: {
    config: 'eleventy.config',
    article: (name, markdown, index) => [
      `content/blog/${name}.md`,
      withFields(markdown, `date: ${dayOf(index)}`),
    ],
    withPlugin: (own) => `import xhtmlPatterns from 'eleventy-plugin-xhtml-patterns'
      import own from '${own}'
      export {config} from '${own}'
      export default function (eleventyConfig) {
        eleventyConfig.addPlugin(xhtmlPatterns)
        return own(eleventyConfig)
      }`,
  },
  SvelteKit: {
    config: 'vite.config',
    withPlugin: (own) => `import xhtmlPatterns from 'vite-plugin-xhtml-patterns'
      import own from '${own}'
      export default {...own, plugins: [...own.plugins, xhtmlPatterns()]}`,
  },
  VitePress: {
    config: '.vitepress/config',
    withPlugin: (own) => `import {checkFolder} from 'vite-plugin-xhtml-patterns'
      import own from '${own}'
      export default {...own, async buildEnd({outDir, srcDir, site, logger}) {
        const sourceOf = (page) => srcDir + '/' + page.replace(/html$/, 'md')
        await checkFolder(outDir, {base: site.base, logger, sourceOf})
      }}`,
  },
}

/** Copies the starter to `scratch`, without what was installed there, and reads it. */
export function readStarter(folder, scratch) {
  for (const [name, {config, article, withPlugin}] of Object.entries(starters)) {
    const ending = ['.js', '.mjs', '.ts', '.mts'].find((one) => existsSync(path.join(folder, config + one)))
    if (!ending) continue
    rmSync(scratch, {recursive: true, force: true})
    cpSync(folder, scratch, {
      recursive: true,
      filter: (file) => !/^(node_modules|\.git)$/.test(path.basename(file)),
    })
    const files = readFolder(scratch)
    const own = `${config}.own${ending}`
    const checked = {[own]: files[config + ending], [config + ending]: withPlugin(`./${path.basename(own)}`)}
    return {name, article, files, configs: [{}, checked]}
  }
  throw new Error(`\`${folder}\` is no project of ${Object.keys(starters).join(', ')}`)
}
