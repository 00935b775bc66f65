import type {Rule} from '../engine/rule.ts'
import {rule as blockChild} from './block-child/index.ts'
import {rule as blockquoteCite} from './blockquote-cite/index.ts'
import {rule as contentsEntry} from './contents-entry/index.ts'
import {rule as cssTextAlign} from './css-text-align/index.ts'
import {rule as cssVh} from './css-vh/index.ts'
import {rule as divisionSection} from './division-section/index.ts'
import {rule as elementId} from './element-id/index.ts'
import {rule as epubVersion} from './epub-version/index.ts'
import {rule as fileName} from './file-name/index.ts'
import {rule as headingElement} from './heading-element/index.ts'
import {rule as langDeclared} from './lang-declared/index.ts'
import {rule as langHighest} from './lang-highest/index.ts'
import {rule as langMissing} from './lang-missing/index.ts'
import {rule as langValid} from './lang-valid/index.ts'
import {rule as linkTarget} from './link-target/index.ts'
import {rule as noEmptyParagraph} from './no-empty-paragraph/index.ts'
import {rule as noGeneratedClass} from './no-generated-class/index.ts'
import {rule as noIdStyleHook} from './no-id-style-hook/index.ts'
import {rule as noIdleMarkup} from './no-idle-markup/index.ts'
import {rule as noSingleUseClass} from './no-single-use-class/index.ts'
import {rule as noStyleAttribute} from './no-style-attribute/index.ts'
import {rule as noUnstyledClass} from './no-unstyled-class/index.ts'
import {rule as noUnusedId} from './no-unused-id/index.ts'
import {rule as noUnusedSelector} from './no-unused-selector/index.ts'
import {rule as noWholeElementWrapper} from './no-whole-element-wrapper/index.ts'
import {rule as preferElement} from './prefer-element/index.ts'
import {rule as sectionId} from './section-id/index.ts'
import {rule as semanticClassName} from './semantic-class-name/index.ts'
import {rule as structuralSemantics} from './structural-semantics/index.ts'
import {rule as tableHeaders} from './table-headers/index.ts'
import {rule as tableMargin} from './table-margin/index.ts'
import {rule as tableTabularNums} from './table-tabular-nums/index.ts'
import {rule as tableTbody} from './table-tbody/index.ts'
import {rule as tableTfoot} from './table-tfoot/index.ts'
import {rule as title} from './title/index.ts'
import {rule as titleLocal} from './title-local/index.ts'
import {rule as uniqueId} from './unique-id/index.ts'

/** In the order in which they fix: structure first, then ids, then the CSS that leans on both. */
export const rules: readonly Rule[] = [
  langValid,
  langDeclared,
  tableTbody,
  blockChild,
  semanticClassName,
  headingElement,
  title,
  titleLocal,
  epubVersion,
  fileName,
  sectionId,
  tableHeaders,
  tableTfoot,
  blockquoteCite,
  langHighest,
  linkTarget,
  uniqueId,
  noUnusedId,
  noIdleMarkup,
  preferElement,
  noEmptyParagraph,
  noStyleAttribute,
  noUnusedSelector,
  elementId,
  divisionSection,
  structuralSemantics,
  contentsEntry,
  tableTabularNums,
  noGeneratedClass,
  noSingleUseClass,
  noUnstyledClass,
  cssTextAlign,
  noIdStyleHook,
  tableMargin,
  noWholeElementWrapper,
  cssVh,
  langMissing,
]

export const ruleIds: readonly string[] = rules.map(({id}) => id)
