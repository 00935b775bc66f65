import type {Element} from 'hast'
import {memoize, pushTo} from '../base/collections.ts'
import type {Page} from '../documents/page.ts'
import {tokensOf} from '../markup/attributes.ts'
import type {Book} from './book.ts'

export interface ClassUse {
  page: Page
  element: Element
}

/** By class, the elements of one page that have it, those in a `<template>` too. */
export const classesIn = memoize((page: Page): ReadonlyMap<string, readonly Element[]> => {
  const uses = new Map<string, Element[]>()
  for (const element of [...page.having('className'), ...page.inertElements])
    for (const name of new Set(tokensOf(element, 'className'))) pushTo(uses, name, element)
  return uses
})

/** The same for the whole book, with its SVG documents and malformed pages. */
export const classUsesOf = memoize((book: Book): ReadonlyMap<string, readonly ClassUse[]> => {
  const uses = new Map<string, ClassUse[]>()
  for (const page of [...book.pages, ...book.supportFiles])
    for (const [name, elements] of classesIn(page))
      for (const element of elements) pushTo(uses, name, {page, element})
  return uses
})

/** Whether an editor's new name for a class can be written in markup and CSS as it is. */
export const isClassName = (name: string): boolean => /^[\p{L}_][\p{L}\p{N}_-]*$/u.test(name)
