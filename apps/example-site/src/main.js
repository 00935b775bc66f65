const template = document.querySelector('#checklist-item')

for (const thing of ['Boots that may get wet', 'A watch', 'A compass, for fog']) {
  const item = template.content.cloneNode(true)
  item.querySelector('span').textContent = thing
  document.querySelector('#checklist').append(item)
}
