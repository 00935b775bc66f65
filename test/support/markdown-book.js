export const picture = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNgAAAAAgABSK+kcQAAAABJRU5ErkJggg==',
  'base64',
)

/** Two chapters with all that remark-gfm writes in its own way. */
export const chapters = {
  'chapter-2.md': `# The Flats

The tide[^tide] came in.[^flöt] It came again.[^tide] See [the harbour](chapter-10.md).

| Item | Price | Hold |
| :-- | --: | :-: |
| Rope | 3 | Fore |
| Tar | 12 | Aft |

## Stores

- [x] Rope
- ~~Tar~~

\`\`\`js
if (low < high) go()
\`\`\`

![A map](map.png)

[^tide]: A spring tide.

    It was the highest of the year.
[^flöt]: Over the flats.
`,
  'chapter-10.md':
    '# The Harbour\n\nWe waited.[^tide]\n\n## Stores\n\nNone were left.\n\n[^tide]: For a week.\n',
}
