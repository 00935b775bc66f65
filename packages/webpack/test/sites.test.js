// What a web developer who leaves the plugin on must be able to count on.
import {createHash} from 'node:crypto'
import HtmlPlugin from 'html-webpack-plugin'
import MiniCssExtractPlugin from 'mini-css-extract-plugin'
import {expect, onTestFinished, test} from 'vitest'
import {SubresourceIntegrityPlugin} from 'webpack-subresource-integrity'
import {scratchFolder} from '../../../test/support/files.js'
import {htmlPage, invalidLanguage, numberTable} from '../../../test/support/sample-pages.js'
import {buildWithWebpack, require} from './webpack.js'

const project = (files) => scratchFolder(files, onTestFinished)
const styled = (body, css) => ({
  'page.html': htmlPage(body),
  'main.js': "import './style.css'",
  'style.css': css,
})

test.each([true, false])('integrity values stay true, with realContentHash: %s', async (realContentHash) => {
  const {errors, output} = await buildWithWebpack(
    project(styled(numberTable(), 'body{color:green}')),
    {fix: 'unsafe'},
    {
      entry: './main.js',
      output: {filename: '[name].[contenthash].js', crossOriginLoading: 'anonymous'},
      optimization: {realContentHash},
      plugins: [
        new HtmlPlugin({template: 'page.html'}),
        new MiniCssExtractPlugin({filename: '[name].[contenthash].css'}),
        new SubresourceIntegrityPlugin({hashFuncNames: ['sha256', 'sha384']}),
      ],
    },
  )
  expect(errors).toEqual([])
  expect(Object.values(output).join()).toContain('tabular-nums')
  const loaded = Object.keys(output).filter((name) => /\.(css|js)$/.test(name))
  expect(loaded).toHaveLength(2)
  for (const name of loaded) {
    const value = (hash) => `${hash}-${createHash(hash).update(output[name]).digest('base64')}`
    const tag = output['index.html'].split('<').find((one) => one.includes(name))
    expect(tag).toContain(`${value('sha256')} ${value('sha384')}`)
  }
})

test('CSS that style-loader keeps in a script withholds a fix that it would notice', async () => {
  const {output, warnings} = await buildWithWebpack(
    project(styled('<ul><li><b>Ebb</b></li></ul>', 'li > b{color:red}')),
    {rules: {'block-child': 'warn'}},
    {
      entry: './main.js',
      module: {
        rules: [{test: /\.css$/, use: [require.resolve('style-loader'), require.resolve('css-loader')]}],
      },
      plugins: [new HtmlPlugin({template: 'page.html'})],
    },
  )
  expect(output['index.html']).toContain('<li><b>Ebb')
  expect(warnings).toEqual([expect.stringMatching(/not fixed.*\[block-child\]/)])
})

test('an error in a minified page points into its template', async () => {
  const root = project({'src/page.html': htmlPage(invalidLanguage)})
  const {errors} = await buildWithWebpack(root, {}, {plugins: [new HtmlPlugin({template: 'src/page.html'})]})
  expect(errors).toEqual([expect.stringContaining(' src/page.html:8:1: ')])
})

test('an error in a page that no file holds quotes its markup', async () => {
  const plugins = [new HtmlPlugin({templateContent: htmlPage(invalidLanguage)})]
  const {errors} = await buildWithWebpack(project({}), {}, {plugins})
  expect(errors).toEqual([expect.stringMatching(/ at `<p lang="not a tag">`$/)])
})
