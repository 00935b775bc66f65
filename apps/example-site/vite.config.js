import {defineConfig} from 'vite'
import xhtmlPatterns from 'vite-plugin-xhtml-patterns'

export default defineConfig({
  plugins: [xhtmlPatterns()],
  build: {rolldownOptions: {input: ['index.html', 'walks/salt-marsh.html']}},
})
