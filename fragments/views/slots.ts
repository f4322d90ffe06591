import { addStyles, css } from '../../elements/base/styles.js';
import type { Controller } from '../../src/controllers/controller.js';
import { FillSlotEvent } from '../../src/controllers/slots.js';
import { findAttribute, type TemplateNode } from '../notation/tree.js';
import { requiredAttribute } from './declarations.js';
import { builder, type Compilation, type Draft } from './parts.js';
import { entityOf, type Scope } from './scope.js';
import { keepModel, onlyElement } from './special-tags.js';
import { compileCode } from './values.js';

addStyles(css`[data-rad-slot]:empty { display: none; }`, 'values');

/** Makes the box of a `<define-slot>`, which holds its default content, ask to be filled. */
export function compileSlot(draft: Draft, name: string): void {
  const id = draft.compilation.names.view.declarations.tags.get(name)!;
  draft.fixed.push((slot) => slot.setAttribute('data-rad-slot', name));
  draft.after.push((slot, scope) => {
    const fallback = slot.firstChild;
    const ask = (): void =>
      void scope.controller.dispatchEvent(new FillSlotEvent(slot, id, entityOf(scope)));
    ask();
    if (scope.row || scope.instance.host.isConnected) return;
    // The controllers around the view are known only once it is on the page.
    let hasAsked = false;
    scope.attached.add(() => {
      if (!hasAsked && slot.firstChild === fallback) ask();
      hasAsked = true;
    });
  });
}

/** Compiles a `<fill-slot>` to what makes a controller answer the slots below it. */
export function compileFiller(
  compilation: Compilation,
  node: TemplateNode,
): (controller: Controller, scope: Scope) => () => void {
  const id = requiredAttribute(node, 'id');
  const idIn = /[.:]/.test(id.value) ? compileCode(id, compilation.names) : () => id.value;
  const content =
    onlyElement(node) ??
    findAttribute(node, 'id')!.fail('structure', '<fill-slot> needs an element.');
  const build = builder(compilation.element(content));
  return (controller, scope) =>
    controller.fillSlot(idIn(scope), (event) => {
      const element = build(scope);
      keepModel(element, scope);
      event.setContent(element);
    });
}
