import type { TransitionOptions } from '../motion/replace.js';
import type { ClassOf, Controller } from './controller.js';
import { chainOf } from './dispatch.js';
import type { FormController } from './form-controller.js';
import { ViewController } from './view-controller.js';

export interface ShowOptions {
  /** An entity, or plain data. Without it the view gets a new model. */
  readonly model?: object | null;
  /** Where the new screen stands in relation to the current one; `child` by default. */
  readonly target?: 'child' | 'sibling' | 'top' | 'section';
  readonly transition?: TransitionOptions;
}

/** What shows an application's screens. */
export interface Navigation {
  readonly current: FormController | null;
  open(name: string, options?: ShowOptions): Promise<boolean>;
  show(form: FormController, transition?: TransitionOptions): Promise<boolean>;
}

/** The controller of a `<rad-app>`, and the last parent of all its screens. */
export class ApplicationController extends ViewController {
  /** @internal */
  navigation?: Navigation;

  /** The controller of the screen that is showing. Tracked when read in an effect. */
  get currentFormController(): FormController | null {
    return this.navigation?.current ?? null;
  }

  /** Shows a view as a new screen, and says whether that happened. */
  show(name: string, options?: ShowOptions): Promise<boolean> {
    return navigationOf(this).open(name, options);
  }

  /** Override to give a screen a controller of your own. Null leaves it the usual one. */
  createFormController(
    name: string,
    parent: Controller,
    model: object | null,
  ): FormController | null {
    void [name, parent, model];
    return null;
  }

  /** Override to find the model that an address names for a screen. Null means there is none. */
  restoreModel(
    name: string,
    identifier: string,
  ): object | null | undefined | Promise<object | null | undefined> {
    void [name, identifier];
    return null;
  }
}

/** The first controller of a class from `start` up, looking no further than its application. */
export function nearest<T>(start: Controller | null, Class: ClassOf<T>): T | null {
  for (const controller of chainOf(start)) {
    if (controller instanceof Class) return controller;
    if (controller instanceof ApplicationController) break;
  }
  return null;
}

export function navigationOf(controller: Controller | null): Navigation {
  const navigation = nearest(controller, ApplicationController)?.navigation;
  if (navigation) return navigation;
  throw new Error('A screen can be shown only under the controller of a <rad-app>.');
}
