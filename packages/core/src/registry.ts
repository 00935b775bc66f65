import {checkOptions} from './options.ts'
import type {Rule} from './rule.ts'
import {rule as blockChild} from './rules/block-child/index.ts'
import {rule as blockquoteCite} from './rules/blockquote-cite/index.ts'
import {rule as cssTextAlign} from './rules/css-text-align/index.ts'
import {rule as cssVh} from './rules/css-vh/index.ts'
import {rule as divisionSection} from './rules/division-section/index.ts'
import {rule as elementId} from './rules/element-id/index.ts'
import {rule as langDeclared} from './rules/lang-declared/index.ts'
import {rule as langHighest} from './rules/lang-highest/index.ts'
import {rule as langMissing} from './rules/lang-missing/index.ts'
import {rule as langValid} from './rules/lang-valid/index.ts'
import {rule as linkTarget} from './rules/link-target/index.ts'
import {rule as noIdStyleHook} from './rules/no-id-style-hook/index.ts'
import {rule as noSingleUseClass} from './rules/no-single-use-class/index.ts'
import {rule as noUnstyledClass} from './rules/no-unstyled-class/index.ts'
import {rule as noUnusedId} from './rules/no-unused-id/index.ts'
import {rule as noUnusedSelector} from './rules/no-unused-selector/index.ts'
import {rule as noWholeElementWrapper} from './rules/no-whole-element-wrapper/index.ts'
import {rule as preferElement} from './rules/prefer-element/index.ts'
import {rule as sectionId} from './rules/section-id/index.ts'
import {rule as semanticClassName} from './rules/semantic-class-name/index.ts'
import {rule as tableHeaders} from './rules/table-headers/index.ts'
import {rule as tableMargin} from './rules/table-margin/index.ts'
import {rule as tableTabularNums} from './rules/table-tabular-nums/index.ts'
import {rule as tableTbody} from './rules/table-tbody/index.ts'
import {rule as tableTfoot} from './rules/table-tfoot/index.ts'
import {rule as title} from './rules/title/index.ts'
import {rule as titleLocal} from './rules/title-local/index.ts'
import {rule as uniqueId} from './rules/unique-id/index.ts'
import type {Options} from './types.ts'

/** In the order in which they fix: structure first, then ids, then the CSS that leans on both. */
export const rules: readonly Rule[] = [
  langValid,
  langDeclared,
  tableTbody,
  blockChild,
  title,
  titleLocal,
  sectionId,
  tableHeaders,
  tableTfoot,
  blockquoteCite,
  langHighest,
  linkTarget,
  uniqueId,
  noUnusedId,
  semanticClassName,
  preferElement,
  noUnusedSelector,
  elementId,
  divisionSection,
  noSingleUseClass,
  noUnstyledClass,
  tableTabularNums,
  cssTextAlign,
  noIdStyleHook,
  tableMargin,
  noWholeElementWrapper,
  cssVh,
  langMissing,
]

export const ruleIds: readonly string[] = rules.map(({id}) => id)

/** Throws an `OptionError` that names the wrong option. `extraNames` are the caller's own options. */
export function validateOptions(
  options: unknown,
  extraNames: readonly string[] = [],
): asserts options is Options {
  checkOptions(rules, options, extraNames)
}
