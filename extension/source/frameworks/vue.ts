import type { Clue, ReadClues } from "./clue.ts";

interface Instance {
  readonly type: { readonly __file?: string; readonly __name?: string; readonly name?: string };
  readonly parent?: Instance;
  /** `ctx` is the component in whose template the node stands, which for a slot's content is not its parent. */
  readonly vnode?: { readonly ctx?: Instance };
}

type Rendered = Element & { readonly __vnode?: Instance["vnode"]; readonly __vueParentComponent?: Instance };

export const vue: ReadClues = (element) => {
  // Static markup has no node of its own.
  let rendered: Rendered | null = element;
  while (rendered && !rendered.__vueParentComponent) rendered = rendered.parentElement;
  const clues: Clue[] = [];
  let instance = rendered?.__vnode?.ctx ?? rendered?.__vueParentComponent;
  for (let steps = 0; instance && steps < 30; steps++) {
    const { __file: file, __name, name } = instance.type;
    // A library that was built has no file.
    if (file) clues.push({ file, component: __name ?? name });
    instance = instance.vnode?.ctx ?? instance.parent;
  }
  return clues;
};
