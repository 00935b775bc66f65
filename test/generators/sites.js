import {body, css, footer, nav, tides} from './content.js'

const head = (title, more = '') =>
  `<!doctype html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n<link rel="icon" href="data:,">\n<title>${title}</title>\n${more}\n</head>`
const onLoopback = (port) => ['--host', '127.0.0.1', '--port', port]
const counter = '<button id="count">0</button>'
const count = "const button = document.getElementById('count')\nbutton.onclick = () => button.textContent++"
const withLayout = (layout) => (markdown) => markdown.replace(/^title: (.*)/m, `title: $1\nlayout: ${layout}`)

const vite = (install) => ({
  install,
  recipe: 'Vite',
  plain: {'vite.config.js': 'export default {}'},
  build: ['vite', 'build'],
  dev: (port) => ['vite', ...onLoopback(port)],
  output: 'dist',
  files: {
    'index.html': `${head('Harbour', '<link rel="stylesheet" href="/style.css">')}\n<body>\n${nav()}\n${body}\n${counter}\n${footer}\n<script type="module" src="/main.js"></script>\n</body>\n</html>\n`,
    'style.css': css,
    'main.js': `${count}\nimport('./lazy.js')`,
    'lazy.js': "import './lazy.css'",
    'lazy.css': 'h1 { color: navy }',
    'public/tides/index.html': `${head('Tides')}\n<body>\n${nav()}\n<h1>Tides</h1>\n<ul><li>Ebb</li></ul>\n<p lang="no such tag">Mind the mud</p>\n${footer}\n</body>\n</html>\n`,
  },
  source: 'public/tides/index.html:13:1',
})

const astroLayout = withLayout('../layouts/Page.astro')

/**
 * A site for each generator, with a home page that links to a page about tides.
 * `plain` is the configuration without the plugin, and `source` is where the fault of the second page was written.
 */
export const sites = {
  'Vite 5': vite('vite5'),
  'Vite 6': vite('vite6'),
  'Vite 7': vite('generators'),
  'Vite 8': vite('bundlers'),
  Astro: {
    install: 'generators',
    recipe: 'Astro',
    plain: {'astro.config.mjs': 'export default {}'},
    build: ['astro', 'build'],
    dev: (port) => ['astro', 'dev', ...onLoopback(port)],
    output: 'dist',
    files: {
      'src/style.css': css,
      'src/layouts/Page.astro': `---\nimport '../style.css'\nconst {title} = Astro.props.frontmatter ?? Astro.props\n---\n${head('{title}')}\n<body>${nav()}<main><slot /></main>${footer}</body></html>`,
      'src/pages/index.astro': `---\nimport Page from '../layouts/Page.astro'\n---\n<Page title="Harbour">${body}${counter}</Page>\n<script>${count}</script>\n<style>ol li { font-style: italic }</style>`,
      'src/pages/tides.md': astroLayout(tides),
    },
    article: (name, markdown) => [`src/pages/${name}.md`, astroLayout(markdown)],
    source: 'src/pages/tides.md:11:1',
  },
  Eleventy: {
    install: 'generators',
    recipe: 'Eleventy',
    plain: {'eleventy.config.js': "export default (config) => void config.addPassthroughCopy('css')"},
    build: ['eleventy', '--quiet'],
    dev: (port) => ['eleventy', '--serve', '--quiet', '--port', port],
    output: '_site',
    files: {
      'css/style.css': css,
      '_includes/page.njk': `${head('{{ title }}', '<link rel="stylesheet" href="/css/style.css">')}\n<body>${nav()}<main>{{ content | safe }}</main>${footer}</body></html>`,
      'index.njk': `---\ntitle: Harbour\nlayout: page.njk\n---\n${body}${counter}<script>${count}</script>`,
      'tides.md': withLayout('page.njk')(tides),
    },
    article: (name, markdown) => [`${name}.md`, withLayout('page.njk')(markdown)],
    source: 'tides.md:11:1',
  },
  SvelteKit: {
    install: 'generators',
    recipe: 'SvelteKit',
    plain: {
      'vite.config.js':
        "import {sveltekit} from '@sveltejs/kit/vite'\nexport default {plugins: [sveltekit()]}",
    },
    build: ['vite', 'build'],
    dev: (port) => ['vite', ...onLoopback(port)],
    output: 'build',
    isHydrated: true,
    files: {
      'svelte.config.js': `import adapter from '@sveltejs/adapter-static'\nimport {mdsvex} from 'mdsvex'\nexport default {extensions: ['.svelte', '.md'], preprocess: mdsvex({extensions: ['.md']}), kit: {adapter: adapter()}}`,
      'src/app.html': `${head('Harbour', '%sveltekit.head%')}\n<body><div>%sveltekit.body%</div></body></html>`,
      'src/style.css': css,
      'src/routes/+layout.js': "export const prerender = true\nexport const trailingSlash = 'always'",
      'src/routes/+layout.svelte': `<script>import '../style.css'\nconst {children} = $props()</script>${nav()}<main>{@render children()}</main>${footer}`,
      'src/routes/+page.svelte': `<script>let n = $state(0)</script>${body}<ul><li>Ropes: <button id="count" onclick={() => n++}>{n}</button></li></ul>`,
      'src/routes/tides/+page.md': tides,
    },
    article: (name, markdown) => [`src/routes/${name}/+page.md`, markdown],
    source: 'src/routes/tides/+page.md:10:1',
  },
  VitePress: {
    install: 'generators',
    recipe: 'VitePress',
    plain: {'.vitepress/config.js': 'export default {}'},
    build: ['vitepress', 'build'],
    output: '.vitepress/dist',
    isHydrated: true,
    files: {
      'public/favicon.ico': '',
      'index.md': `<script setup>\nimport {ref} from 'vue'\nconst n = ref(0)\n</script>\n\n${nav()}\n\n${body}\n\n<ul><li>Ropes: <button id="count" @click="n++">{{ n }}</button></li></ul>\n\n${footer}\n`,
      'tides/index.md': `${tides}\n${footer}\n`,
    },
    article: (name, markdown) => [`${name}.md`, markdown],
    source: 'tides/index.md:10:1',
  },
}
