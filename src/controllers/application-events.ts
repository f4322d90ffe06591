import type { Controller } from './controller.js';
import { ControllerEvent } from './events.js';

/** The application has joined the page. */
export class InitEvent extends ControllerEvent {}

/** The application has been launched, or its page has come back into sight. */
export class StartEvent extends ControllerEvent {
  constructor(
    source: Element | Controller | null,
    /** Whether a screen is showing or on its way. Set it to keep `start` from being shown. */
    public showingForm = false,
  ) {
    super(source);
  }
}

/** The application's page has gone out of sight, or the application is about to be destroyed. */
export class StopEvent extends ControllerEvent {}

/** The application has left the page, or the page is being unloaded. */
export class DestroyEvent extends ControllerEvent {}

/** Asks the nearest sheet to close, or else the nearest screen to go back. */
export class FormBackEvent extends ControllerEvent {}

/** A screen has appeared, for the first time or on a return. */
export class FormShownEvent extends ControllerEvent {}

/** Asks the nearest section to return to the screen that opened it. */
export class ExitSectionEvent extends ControllerEvent {}
