import {existsSync, readFileSync} from 'node:fs'
import path from 'node:path'
import type {BuildFile} from 'rehype-xhtml-patterns/bundler'
import {globSync} from 'tinyglobby'
import {normalizePath, type ResolvedConfig} from 'vite'

export function originAt({root}: ResolvedConfig, file: string): BuildFile['origin'] {
  const absolute = path.resolve(root, file)
  return {
    path: normalizePath(path.relative(root, absolute)),
    read: () => (existsSync(absolute) ? readFileSync(absolute) : undefined),
  }
}

/** Vite copies and serves these as they are, without showing them to plugins. */
export function publicFiles(config: ResolvedConfig): BuildFile[] {
  const {publicDir} = config
  if (!publicDir) return []
  return globSync('**', {cwd: publicDir, dot: true}).map((name) => {
    const file = path.join(publicDir, name)
    return {path: name, value: () => readFileSync(file), origin: originAt(config, file)}
  })
}
