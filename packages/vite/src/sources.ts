import type {ResolvedConfig} from 'vite'
import {copiedFiles, type DiskFile} from 'xhtml-patterns-build'

/** Vite copies and serves these as they are, without showing them to plugins. */
export function publicFiles({root, publicDir}: ResolvedConfig): DiskFile[] {
  return publicDir ? copiedFiles(root, publicDir) : []
}
