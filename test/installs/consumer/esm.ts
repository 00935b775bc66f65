import assert from 'node:assert'
import rehypeXhtml from 'rehype-xhtml'
import rehypeXhtmlPatterns, {
  type BookResult,
  processBook,
  type RuleId,
  type RuleSetting,
} from 'rehype-xhtml-patterns'
import rehypeTableTbody from 'rehype-xhtml-patterns/table-tbody'
import {unified} from 'unified'
import {defineConfig} from 'vite'
import xhtmlPatterns, {type Options} from 'vite-plugin-xhtml-patterns'
import type {Configuration} from 'webpack'
import XhtmlPatternsPlugin from 'xhtml-patterns-webpack-plugin'

const options: Options = {preset: 'site', fix: 'unsafe', failOnError: false, rules: {title: 'off'}}
export const vite = defineConfig({plugins: [xhtmlPatterns(options)]})
export const webpack: Configuration = {plugins: [new XhtmlPatternsPlugin(options)]}
export const result: BookResult = await processBook([{path: 'one.html', value: '<p>One</p>'}])

const file = await unified()
  .use(rehypeXhtml)
  .use(rehypeTableTbody, {edition: '1.9'})
  .use(rehypeXhtmlPatterns, {fix: false})
  .process({path: 'one.xhtml', value: '<table xmlns="http://www.w3.org/1999/xhtml"><tr><td/></tr></table>'})
assert.match(String(file), /<tbody>/)
export const fixes: (string | undefined)[] = file.messages.map(({fix}) => fix)

const anyId: string = 'title'
const untyped: Record<string, RuleSetting> = {title: 'off'}
export const known: RuleId = 'block-child'
export const settings: Options[] = [
  {rules: untyped},
  {rules: {[anyId]: ['warn', {any: 1}]}},
  {rules: {'no-single-use-class': ['warn', {allow: ['epitaph']}]}},
]
// @ts-expect-error: no such rule
export const misspelt: Options = {rules: {'block-chlid': 'off'}}
// @ts-expect-error: not a list
export const wrong: Options = {rules: {'no-single-use-class': ['warn', {allow: true}]}}

// @ts-expect-error: no such preset
assert.throws(() => xhtmlPatterns({preset: '2.0'}))
// @ts-expect-error: no such edition
assert.throws(() => unified().use(rehypeTableTbody, {edition: '2.0'}).freeze())
