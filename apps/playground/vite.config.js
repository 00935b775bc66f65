import {defineConfig} from 'vite'
import {licenses} from './licenses-plugin.js'

const {collect, write} = licenses()

export default defineConfig({
  // Relative addresses, so that the page works from any folder of any host.
  base: './',
  // Only a module worker can leave the language model unloaded until a rule asks for it.
  worker: {format: 'es', plugins: () => [collect()]},
  plugins: [collect(), write()],
  build: {chunkSizeWarningLimit: 5000, reportCompressedSize: false},
})
