// What kind of box a style makes under every condition, which is what an edit may rely on.
import {memoize} from '../base/collections.ts'
import {type Computed, valueIn} from './computed.ts'

export const hasDisplay = (style: Computed, pattern: RegExp): boolean =>
  valueIn(style, 'display').mustBe(pattern)

export const mayLeaveFlow = (style: Computed): boolean =>
  valueIn(style, 'float').mayBe(/left|right|inline/) || valueIn(style, 'position').mayBe(/absolute|fixed/)

export const isInline = memoize(
  (style: Computed): boolean => hasDisplay(style, /^(inline|contents)$/) && !mayLeaveFlow(style),
)

export const isPlainBlock = (style: Computed): boolean => hasDisplay(style, /^block$/)
export const isOnBaseline = (style: Computed): boolean => isInline(style) && !style.own.has('vertical-align')
export const isUnderlined = ({own}: Computed): boolean => own.get('text-decoration')?.certain === 'underline'
