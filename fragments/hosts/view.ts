import { provideAddressFilter } from '../../elements/base/addresses.js';
import { setAttributes } from '../../elements/base/dom.js';
import { RadElement, defineElement, withProperties } from '../../elements/base/element.js';
import { address, flag, object, own, string } from '../../elements/base/property-types.js';
import { provideModel } from '../../src/context.js';
import type { Controller } from '../../src/controllers/controller.js';
import { attachController } from '../../src/controllers/dispatch.js';
import { ViewController } from '../../src/controllers/view-controller.js';
import { guard } from '../../src/errors.js';
import { entity, type Entity } from '../../src/models/entity.js';
import type { Cleanup } from '../../src/shared.js';
import { batch, signal, untracked } from '../../src/signals.js';
import { follow, openAddress, type Visit } from '../app/follow.js';
import '../app/plain-links.js';
import { buildView, type BuiltView } from '../views/build.js';
import { requireView } from '../views/define.js';
import type { ViewDefinition } from '../views/definition.js';
import type { ViewLink } from '../views/links.js';
import { allowsAddress, type ViewPolicy } from '../views/policy.js';
import { additions } from '../views/registry.js';
import type { Instance, ViewTitle } from '../views/scope.js';
import { TemplateHost } from './host.js';
import { obtainView } from './view-source.js';
import './view-styles.js';

export interface CreateViewOptions {
  /** An entity, or plain data. Without it the view gets a new model. */
  readonly model?: object | null;
  /** The view's controller. Without it the view gets one of its own. */
  readonly controller?: Controller | null;
  /** The parent of the controller that it gets, in place of whichever is around it on the page. */
  readonly parent?: Controller | null;
}

const sourceProperties = {
  /** The address of a view to load. */
  src: address,
  /** The text of a view. */
  template: string,
  /** The name of a view that was defined, when there is no `src` or `template`. */
  name: string,
  /** Treats the view as one that anyone could have written. */
  untrusted: flag,
  /** What an untrusted view is allowed: `views`, `functions` and `allowAddress`. */
  policy: object<ViewPolicy>(),
};

/**
 * Shows a view. With no `src`, `template` or `name`, it gives its own children a model and a
 * controller.
 *
 * @fires rad-load - After a view that it names has been shown.
 * @fires rad-error - When the view cannot be loaded or built, or a binding in it fails.
 * @fires rad-action - When an action in it is not consumed by a controller.
 */
export class RadView extends withProperties(RadElement, {
  ...sourceProperties,
  /** The model. Plain data is converted, and a new model rebuilds the view. */
  model: own(object<Entity>()),
  /** The controller. */
  controller: own(object<Controller>()),
  /** Categories, between spaces, that have an empty action until a controller gives them one. */
  actions: string,
}) {
  readonly #model = signal<Entity | null>(null);
  readonly #built = signal<BuiltView | null>(null);
  readonly #host = new TemplateHost(this);
  #givenModel?: object | null;
  #controller: Controller = new ViewController();
  #hasGivenController = false;
  #definition?: ViewDefinition;
  #around?: Instance;
  /** True once `open` has chosen the view, after which `name` is only a name. */
  #isOpened = false;
  #isStale = false;

  constructor() {
    super();
    provideModel(this, this);
    (this.#controller as ViewController).setView(this);
  }

  get model(): Entity {
    if (!this.#model.peek()) this.#model.value = entity();
    return this.#model.value!;
  }

  set model(given: object | null) {
    if (given === this.#givenModel || (given && given === this.#model.peek())) return;
    const model = given && entity(given);
    this.#givenModel = given;
    if (this.#definition) this.#rebuild();
    else this.#model.value = model;
  }

  get controller(): Controller {
    const fromRoot = !this.#hasGivenController && this.#built.peek()?.scope.instance.controller;
    return fromRoot || this.#controller;
  }

  set controller(given: Controller | null) {
    if (given ? given === this.controller : !this.#hasGivenController) return;
    this.#useController(given ?? new ViewController());
    this.#hasGivenController = Boolean(given);
    if (this.#definition) this.#rebuild(false);
    this.reconnect();
  }

  /** The view's variables, its `rad-var` elements included. They can be read and set. */
  get vars(): Record<string, unknown> {
    return this.#built.value?.vars ?? {};
  }

  /** The view that is shown. */
  get definition(): ViewDefinition | null {
    return this.#built.value?.scope.instance.definition ?? null;
  }

  /** @internal What its `<title>` says. Tracked when read in an effect. */
  get viewTitle(): ViewTitle {
    return this.#built.value?.scope.instance.title.value ?? {};
  }

  /** @internal Builds a view in a new element at once, or throws. */
  open(definition: ViewDefinition, options: CreateViewOptions & { around?: Instance }): void {
    const { model, controller, parent } = options;
    [this.#isOpened, this.#givenModel, this.#around] = [true, model, options.around];
    this.#hasGivenController = Boolean(controller);
    if (controller ?? parent) this.#useController(controller ?? new ViewController(parent));
    this.#render(definition, true);
  }

  /** @internal Follows one of its view's links to another view. */
  follow(link: ViewLink, visit: Visit): Promise<boolean> {
    return follow(link, visit, this, this.definition);
  }

  /** @internal Opens a web address, if its view is allowed to. */
  openAddress(address: string): void {
    openAddress(this, address);
  }

  protected override changed(name: string): void {
    if (name in sourceProperties && !this.#isOpened) this.#isStale = true;
    if (this.#isStale || name === 'actions') this.reconnect();
  }

  protected override connect(): Cleanup {
    const controller = this.#controller;
    const standIns = this.actions.match(/[^\s,]+/g)?.map((name) => controller.declareAction(name));
    const isOwn = controller instanceof ViewController && controller.getView() === this;
    guard(this, () => controller.startController());
    if (isOwn) guard(this, () => controller.initController());
    if (this.#isStale) this.#load();
    this.#start();
    // A view that lacked a class or another view is tried again when more is known.
    let seen = additions.peek();
    const stopRetrying = this.#isOpened
      ? undefined
      : additions.subscribe((count) => {
          if (count !== seen && !this.#built.peek() && this.#isWaitingForNames) this.#load();
          seen = count;
        });
    return () => {
      stopRetrying?.();
      standIns?.forEach((action) => controller.removeAction(action));
      this.#built.peek()?.scope.attached.stop();
      this.#stopUnlessBack();
      if (isOwn) guard(this, () => controller.deinitialize());
    };
  }

  get #isWaitingForNames(): boolean {
    return this.src && !this.template
      ? this.querySelector(':scope > [data-rad-error]') !== null
      : Boolean(this.name || this.template);
  }

  #useController(controller: Controller): void {
    const previous = this.#controller;
    if (previous instanceof ViewController && previous.getView() === this) previous.setView(null);
    this.#controller = controller;
    // A controller that stands on an element already can serve this one as well.
    if (controller instanceof ViewController && !controller.getView()) controller.setView(this);
    else attachController(this, controller);
  }

  #load(): void {
    this.#isStale = false;
    if (this.template || this.src || this.name) {
      const policy = this.untrusted ? (this.policy ?? {}) : undefined;
      return this.#host.show(
        () => obtainView(this, policy),
        (definition) => this.#render(definition, definition !== this.#definition),
      );
    }
    if (!this.#definition && !this.hasAttribute('aria-busy')) return;
    this.#replace(null);
    this.#definition = undefined;
    this.#host.clear();
  }

  #rebuild(hasNewModel = true): void {
    this.#host.show(
      () => this.#definition!,
      (definition) => this.#render(definition, hasNewModel),
    );
  }

  #render(definition: ViewDefinition, needsModel: boolean): void {
    untracked(() => {
      const current = this.#model.peek();
      const isSame = definition === this.#definition;
      this.#definition ??= definition;
      // Someone may have read `model`, and set things on it, while the view was loading.
      const carried =
        !this.#built.peek() &&
        this.#givenModel === undefined &&
        current?.getModelType().properties.length
          ? current
          : this.#givenModel;
      const model = needsModel || !current ? definition.toModel(carried) : current;
      const previous = this.#built.peek()?.scope;
      const kept =
        isSame && previous?.controller === this.#controller
          ? previous.instance.controller
          : undefined;
      const built = buildView(definition, {
        host: this,
        model,
        controller: this.#controller,
        around: this.#around,
        kept,
      });
      this.#definition = definition;
      const { policy } = definition;
      provideAddressFilter(this, (url) => !policy || allowsAddress(policy, url));
      batch(() => this.#replace(built));
    });
  }

  #replace(built: BuiltView | null): void {
    const previous = this.#built.peek()?.scope;
    previous?.attached.stop();
    previous?.lifetime.stop();
    this.#built.value = built;
    const definition = built?.scope.instance.definition;
    setAttributes(this, {
      'data-view': definition?.name,
      'data-rad-untrusted': definition?.trusted === false,
    });
    if (!built) return;
    this.#model.value = built.scope.instance.model;
    this.replaceChildren(built.content);
    if (this.isConnected) this.#start();
    else this.#stopUnlessBack();
  }

  #start(): void {
    const scope = this.#built.peek()?.scope;
    guard(this, () => scope?.lifetime.start());
    guard(this, () => scope?.attached.start());
  }

  /** A view that is only being moved, or is about to be added, keeps its bindings running. */
  #stopUnlessBack(): void {
    queueMicrotask(() => this.isConnected || this.#built.peek()?.scope.lifetime.stop());
  }
}

defineElement('rad-view', RadView);

/** Builds a view, by its name or its definition, in a new `<rad-view>`. */
export function createView(
  view: string | ViewDefinition,
  options: CreateViewOptions = {},
): RadView {
  const element = document.createElement('rad-view');
  element.open(typeof view === 'string' ? requireView(view) : view, options);
  return element;
}

declare global {
  interface HTMLElementTagNameMap {
    'rad-view': RadView;
  }
}
