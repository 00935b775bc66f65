/**
 * How an attribute refers to something:
 * - `url`: to a file, and perhaps to an id in it
 * - `fragment`: to an id in its own file, after a `#`
 * - `ids`: to ids in its own file
 * - `idInBook`: to an id in any page
 */
export type ReferenceKind = 'url' | 'fragment' | 'ids' | 'idInBook'

const propertiesByKind: Record<ReferenceKind, string> = {
  url: `href src xLinkHref data cite longDesc dataLongdesc poster action formAction resource about epub:textref refines
    full-path URI`,
  fragment: 'useMap',
  ids: `headers htmlFor form list itemRef popoverTarget commandFor commandfor xref ref ev:observer ariaActiveDescendant
    ariaControls ariaDescribedBy ariaDetails ariaErrorMessage ariaFlowTo ariaLabelledBy ariaOwns`,
  idInBook: 'dataParent',
}

export const propertiesOfKind = (kind: ReferenceKind): string[] => propertiesByKind[kind].split(/\s+/)

/** By property, every attribute that is followed when an id is renamed or a file moves. */
export const referenceKinds: ReadonlyMap<string, ReferenceKind> = new Map(
  (Object.keys(propertiesByKind) as ReferenceKind[]).flatMap((kind) =>
    propertiesOfKind(kind).map((property) => [property, kind] as const),
  ),
)
