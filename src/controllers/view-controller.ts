import { findController, ownController, parentOf } from '../context.js';
import { Controller } from './controller.js';
import { attachController } from './dispatch.js';

/** A controller that stands on an element, and serves everything inside it. */
export class ViewController extends Controller {
  #view: Element | null = null;

  /** The parent it was given, or else the controller around its view. */
  override get parent(): Controller | null {
    if (super.parent || !this.#view) return super.parent;
    const around = findController(parentOf(this.#view));
    return around?.descendsFrom(this) ? null : around;
  }

  override getView(): Element | null {
    return this.#view;
  }

  setView(view: Element | null): void {
    const previous = this.#view;
    this.#view = view;
    if (previous && previous !== view && ownController(previous) === this) {
      attachController(previous, null);
    }
    if (view) attachController(view, this);
  }

  /** Override to act each time that the `<rad-view>` it stands on joins the page. */
  initController(): void {}

  /** Override to act each time that the `<rad-view>` it stands on leaves the page. */
  deinitialize(): void {}
}
