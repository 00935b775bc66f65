#!/usr/bin/env bash
# Makes `book` from the manuscript with calibre. By way of MOBI it gets the markup of a book rescued from an old Kindle.
set -euo pipefail
cd "$(dirname "$0")"
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
ebook-convert manuscript.html "$work/book.mobi" --authors xhtml-patterns --level1-toc '//h:p[re:test(., "^(Chapter|Notes)")]'
ebook-convert "$work/book.mobi" "$work/book.epub" --no-default-epub-cover
rm -rf book
python3 -m zipfile -e "$work/book.epub" book
