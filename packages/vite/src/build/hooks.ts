import {BuildChecker, type BuildOptions, type BuildResult} from 'rehype-xhtml-patterns/bundler'
import {type Plugin, perEnvironmentState, type Rolldown} from 'vite'
import {pluginName} from '../name.ts'
import {originAt, publicFiles} from '../sources.ts'
import {hashesIn} from './hashes.ts'

export function buildHooks(options: BuildOptions): Pick<Plugin, 'generateBundle'> {
  const checkerOf = perEnvironmentState(() => new BuildChecker(options))
  return {
    generateBundle: {
      // Vite's own plugins write the pages, the preload lists and the manifest in this hook too.
      order: 'post',
      async handler(outputOptions, bundle) {
        const {config, logger} = this.environment
        const items = Object.values(bundle)
        const bundled = items.map((item) => {
          const [source] = item.type === 'asset' ? item.originalFileNames : []
          return {
            path: item.fileName,
            value: item.type === 'asset' ? item.source : item.code,
            hashes: hashesIn(item, outputOptions),
            origin: source && !item.fileName.endsWith('.css') ? originAt(config, source) : undefined,
          }
        })
        const copied = publicFiles(config)
          .filter(({path}) => !(path in bundle))
          .map((file) => ({...file, context: !config.build.copyPublicDir}))
        const result = await checkerOf(this).check([...bundled, ...copied], [config.base])

        for (const {text, isError} of result.findings) if (!isError) this.warn(text)
        const errors = result.findings.filter(({isError}) => isError)
        if (errors.length > 0) this.error({message: errors.map(({text}) => text).join('\n'), stack: ''})
        if (result.summary) logger.info(`${pluginName}: ${result.summary}`)

        for (const item of items) updateItem(item, result)
        // The bundle is written after the public folder is copied, and so replaces those copies.
        for (const {path} of copied) {
          const source = result.outputs.get(path)
          if (source) this.emitFile({type: 'asset', fileName: path, source})
        }
      },
    },
  }
}

function updateItem(item: Rolldown.OutputAsset | Rolldown.OutputChunk, {outputs, rehash}: BuildResult): void {
  const output = outputs.get(item.fileName)
  if (output && item.type === 'chunk') item.code = Buffer.from(output).toString()
  if (output && item.type === 'asset')
    item.source = typeof item.source === 'string' ? Buffer.from(output).toString() : output
  const fileName = rehash(item.fileName)
  if (fileName !== item.fileName) item.fileName = fileName
}
