import {defineConfig} from 'vite'
import xhtmlPatterns from 'vite-plugin-xhtml-patterns'

export default defineConfig({plugins: [xhtmlPatterns()]})
