import type {Plugin, ResolvedConfig, Rolldown} from 'vite'
import {
  type BuildFile,
  type BuildOptions,
  type BuildResult,
  isPagePath,
  originAt,
  ProjectChecker,
  prefixed,
  report,
} from 'xhtml-patterns-build'
import {frameworkOf, noPageNotice} from '../frameworks.ts'
import {publicFiles} from '../sources.ts'
import {hashesIn} from './hashes.ts'
import {checkPrerendered} from './sveltekit.ts'

type Item = Rolldown.OutputAsset | Rolldown.OutputChunk

/** Vite 5 has no environments. */
interface Context {
  environment?: {name: string; config: ResolvedConfig}
}

export function buildHooks(
  options: BuildOptions,
): Pick<Plugin, 'configResolved' | 'generateBundle' | 'writeBundle' | 'closeBundle'> {
  const checkers = new Map<string | undefined, ProjectChecker>()
  let resolved: ResolvedConfig
  let lacksPages = false
  let hasSpoken = false
  const configOf = ({environment}: Context): ResolvedConfig => environment?.config ?? resolved

  function checkerOf(context: Context): ProjectChecker {
    const name = context.environment?.name
    const checker = checkers.get(name) ?? new ProjectChecker(resolved.root, options)
    checkers.set(name, checker)
    return checker
  }

  function conclude(result: BuildResult): void {
    if (result.summary || result.findings.length > 0) hasSpoken = true
    else lacksPages = true
    report(result, prefixed(resolved.logger))
  }

  return {
    configResolved(config) {
      resolved = config
    },
    generateBundle: {
      // Vite's own plugins write the pages, the preload lists and the manifest in this hook too.
      order: 'post',
      async handler(outputOptions, bundle) {
        const config = configOf(this)
        const framework = frameworkOf(resolved)
        if (framework) {
          lacksPages ||= framework !== 'sveltekit'
          return
        }
        // A library or a server bundle is no site, even if Vite copies the public folder into it.
        if (config.build.lib || config.build.ssr) return

        const items = Object.values(bundle)
        const bundled = items.map((item) => toBuildFile(item, outputOptions, config.root))
        const copied = publicFiles(resolved)
          .filter(({path}) => !(path in bundle))
          .map((file) => ({...file, context: !config.build.copyPublicDir}))
        const result = await checkerOf(this).pack([...bundled, ...copied], [config.base])
        conclude(result)

        for (const item of items) updateItem(item, result)
        if (result.epub)
          this.emitFile({type: 'asset', fileName: result.epub.fileName, source: result.epub.value})
        // The bundle is written after the public folder is copied, and so replaces those copies.
        for (const {path, context} of copied) {
          const source = result.outputs.get(path)
          if (source && !context) this.emitFile({type: 'asset', fileName: path, source})
        }
      },
    },
    writeBundle: {
      // SvelteKit prerenders in this hook of its server build.
      order: 'post',
      sequential: true,
      async handler() {
        const config = configOf(this)
        if (config.build.ssr && frameworkOf(resolved) === 'sveltekit')
          conclude(await checkPrerendered(config, options))
      },
    },
    // One plugin may see several builds or outputs, of which only one has the pages.
    closeBundle() {
      if (!lacksPages || hasSpoken) return
      hasSpoken = true
      prefixed(resolved.logger).warn(noPageNotice(resolved))
    },
  }
}

function toBuildFile(item: Item, outputOptions: Rolldown.NormalizedOutputOptions, root: string): BuildFile {
  const {fileName} = item
  const named = item.type === 'asset' ? item.originalFileNames?.[0] : undefined
  // Early versions of Vite 5 do not name a page's source, which has the same path below the root.
  const source = named ?? (isPagePath(fileName) ? fileName : undefined)
  return {
    path: fileName,
    value: item.type === 'asset' ? item.source : item.code,
    hashes: hashesIn(item, outputOptions),
    origin: source && !fileName.endsWith('.css') ? originAt(root, source) : undefined,
  }
}

function updateItem(item: Item, {outputs, rehash}: BuildResult): void {
  const output = outputs.get(item.fileName)
  if (output && item.type === 'chunk') item.code = Buffer.from(output).toString()
  if (output && item.type === 'asset')
    item.source = typeof item.source === 'string' ? Buffer.from(output).toString() : output
  const fileName = rehash(item.fileName)
  if (fileName !== item.fileName) item.fileName = fileName
}
