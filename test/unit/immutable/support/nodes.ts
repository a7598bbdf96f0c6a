/** Every node of a dictionary's trie. */
export function nodesOf(dictionary) {
  const { root } = dictionary.$trie;
  const nodes = new Set(root === undefined ? [] : [root]);
  for (const node of nodes) for (const child of node.children ?? []) nodes.add(child);
  return nodes;
}

export function countNewNodes(before, after) {
  const old = nodesOf(before);
  return [...nodesOf(after)].filter((node) => !old.has(node)).length;
}
