import type {Root} from 'hast'
import type {Plugin, Transformer} from 'unified'
import type {VFile} from 'vfile'
import type {FixLevel, FixSetting, PresetName} from '../base/types.ts'
import type {Book} from '../book/book.ts'
import {sheetsOf} from '../css/sheets.ts'
import {type FiledMessage, messageSource} from './messages.ts'
import {checkChoice, checkFix, checkRuleOptions, presetNames, usualSeverity, withDefaults} from './options.ts'
import {rangeOf} from './ranges.ts'
import type {Rule} from './rule.ts'
import type {Run} from './run-rule.ts'
import {runRules} from './run-rules.ts'
import {TreeWorkspace} from './tree-workspace.ts'

declare module 'vfile-message' {
  interface VFileMessage {
    /** Present when a fix of this level may mend the finding. */
    fix?: FixLevel | undefined
  }
}

/** What every single plugin accepts, beside its own options. */
export interface PluginOptions {
  /** The edition of the manual to follow, `'1.0'` by default; `'site'` behaves as that preset does. */
  edition?: PresetName | undefined
  fix?: FixSetting
}

export type RulePlugin<RuleOptions extends object = object> = Plugin<
  [((PluginOptions & Partial<RuleOptions>) | null | undefined)?],
  Root
>

/** Runs rules over one tree, and leaves what remains as vfile messages. */
export function createTransformer(
  choose: (book: Book, file: VFile) => Omit<Run, 'workspace'>,
): Transformer<Root> {
  return (tree, file) => {
    const workspace = new TreeWorkspace(tree, file)
    const found = runRules({workspace, ...choose(workspace.book, file)})
    return found instanceof Promise
      ? found.then(({messages}) => addMessages(file, messages))
      : addMessages(file, found.messages)
  }
}

function addMessages(file: VFile, messages: readonly FiledMessage[]): undefined {
  for (const {message, subject} of messages) {
    const {ruleId, source, reason, fatal, line, column, expected, fix, url} = message
    const position = subject && 'page' in subject ? subject.node.position : undefined
    const isAtNode = position?.start.line === line && position.start.column === column
    const place = isAtNode ? position : subject && rangeOf(subject) && {line, column}
    Object.assign(file.message(reason, {ruleId, source, place}), {fatal, expected, url}, fix && {fix})
  }
  return undefined
}

function lackOf({needs}: Pick<Rule, 'needs'>, book: Book): string | undefined {
  if (needs === 'book') return 'a whole book, and does nothing in a single page'
  const isUnseen = needs === 'css' && book.pages.some((page) => !page.body || sheetsOf(book).whyUnknown(page))
  return isUnseen ? 'the page’s CSS, and sees only the `<style>` of a whole page' : undefined
}

/** The rule as a rehype plugin of its own. */
export function toPlugin<RuleOptions extends object>(rule: Rule<RuleOptions>): RulePlugin<RuleOptions> {
  const plugin: RulePlugin<RuleOptions> = (given) => {
    checkRuleOptions(rule, given ?? {}, ['edition', 'fix'])
    const {edition = '1.0', fix, ...options}: PluginOptions = given ?? {}
    checkChoice('edition', edition, presetNames)
    checkFix(fix)
    const rules = [{rule, severity: usualSeverity(rule, edition), options: withDefaults(rule, options)}]
    let hasSaidSo = false
    return createTransformer((book, file) => {
      const lack = !hasSaidSo && lackOf(rule, book)
      if (lack)
        file.info(`\`${rule.id}\` needs ${lack}; use the command or a build plugin`, {
          ruleId: rule.id,
          source: messageSource,
        })
      hasSaidSo ||= Boolean(lack)
      return {rules, preset: edition, fix}
    })
  }
  return Object.defineProperty(plugin, 'name', {value: `xhtml-patterns:${rule.id}`})
}
