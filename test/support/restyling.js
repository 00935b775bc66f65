/** The rules whose subject is the look. */
export const restylingRules = ['table-tabular-nums', 'table-headers', 'table-tfoot', 'blockquote-cite']

export const withoutRestyling = Object.fromEntries(restylingRules.map((id) => [id, 'off']))
