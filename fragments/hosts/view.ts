import { RadElement, defineElement, withProperties } from '../../elements/base/element.js';
import { object, own } from '../../elements/base/property-types.js';
import { addStyles, css } from '../../elements/base/styles.js';
import { provideModel } from '../../src/context.js';
import { ViewController } from '../../src/controllers/view-controller.js';
import { entity, type Entity } from '../../src/models/entity.js';
import { signal } from '../../src/signals.js';

addStyles(css`rad-view { display: block; }`);

/** Gives its children a model and a controller. */
export class RadView extends withProperties(RadElement, {
  /** The model. A plain object is converted. */
  model: own(object<Entity>()),
  /** The controller. */
  controller: own(object<ViewController>()),
}) {
  readonly #model = signal<Entity>(entity());
  #controller = new ViewController();

  constructor() {
    super();
    provideModel(this, this);
    this.#controller.setView(this);
  }

  get model(): Entity {
    return this.#model.value;
  }

  set model(value: object) {
    this.#model.value = entity(value);
  }

  get controller(): ViewController {
    return this.#controller;
  }

  set controller(value: ViewController) {
    this.#controller.setView(null);
    (this.#controller = value).setView(this);
  }
}

defineElement('rad-view', RadView);

declare global {
  interface HTMLElementTagNameMap {
    'rad-view': RadView;
  }
}
