import {execFile} from 'node:child_process'
import {existsSync, readdirSync} from 'node:fs'
import path from 'node:path'
import {promisify} from 'node:util'
import {scratchFolder, writeFolder} from '../support/files.js'
import {checkout, userEnv} from '../support/user-shell.js'

/** Exact versions that run on Node 20. Generators share an install where they can, which saves minutes. */
export const installs = {
  generators: {
    '@11ty/eleventy': '3.1.8',
    '@astrojs/starlight': '0.36.3',
    '@astrojs/svelte': '7.2.5',
    '@sveltejs/adapter-static': '3.0.11',
    '@sveltejs/kit': '2.70.4',
    '@sveltejs/vite-plugin-svelte': '6.2.4',
    astro: '5.18.2',
    mdsvex: '0.12.8',
    svelte: '5.61.1',
    typescript: '5.9.3',
    vite: '7.3.8',
    vitepress: '1.6.4',
  },
  vite5: {vite: '5.4.21'},
  vite6: {vite: '6.4.6'},
  bundlers: {
    'html-webpack-plugin': '5.6.8',
    vite: '8.4.4',
    webpack: '5.114.1',
    'webpack-cli': '7.3.3',
    'webpack-dev-server': '5.2.7',
  },
}

const run = (cwd, program, args) =>
  promisify(execFile)(program, args, {cwd, env: userEnv, maxBuffer: 2 ** 28})

/** Packs the built packages, and installs them beside each generator. `GENERATORS` names a folder to keep them in. */
export async function installGenerators(names = Object.keys(installs)) {
  let remove = () => {}
  const kept = process.env.GENERATORS
  const home = kept ? path.resolve(kept) : scratchFolder({}, (cleanUp) => (remove = cleanUp))
  // A new folder each time, so that npm does not take a kept install to be up to date.
  const folder = path.join(home, `tarballs-${Date.now()}`)
  try {
    const pack = ['--filter', './packages/*', 'pack', '--pack-destination', folder]
    await run(checkout, path.join(checkout, 'node_modules/.bin/pnpm'), pack)
    const tarballs = readdirSync(folder).map((name) => path.join(folder, name))
    await Promise.all(names.map((name) => install(path.join(home, name), installs[name], tarballs)))
    return {home, tarballs, remove}
  } catch (error) {
    remove()
    throw error
  }
}

export function install(project, versions, tarballs) {
  if (!existsSync(project)) writeFolder(project, {'package.json': '{"private": true, "type": "module"}'})
  // Marks the root of a workspace, so that Vite serves the packages there to the sites in its subfolders.
  writeFolder(project, {'pnpm-workspace.yaml': ''})
  const specs = Object.entries(versions).map(([name, version]) => `${name}@${version}`)
  return run(project, 'npm', [
    'install',
    '--no-audit',
    '--no-fund',
    '--prefer-offline',
    ...tarballs,
    ...specs,
  ])
}
