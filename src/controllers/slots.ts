import type { Entity } from '../models/entity.js';
import type { Tag } from '../models/tag.js';
import { ControllerEvent } from './events.js';

/** A view's `define-slot` asks for content. The outermost filler wins unless a nearer consumes. */
export class FillSlotEvent extends ControllerEvent {
  constructor(
    readonly slot: Element,
    readonly id: Tag,
    readonly entity: Entity | null,
  ) {
    super(slot);
  }

  /** @internal Whether this is the slot that a tag, or a name, stands for. */
  asksFor(id: unknown): boolean {
    return id === this.id || id === this.id.name;
  }

  setContent(content: Node | string): void {
    this.slot.replaceChildren(content);
  }
}
