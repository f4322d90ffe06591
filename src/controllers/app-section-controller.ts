import { nearest } from './application-controller.js';
import { ExitSectionEvent } from './application-events.js';
import { Controller } from './controller.js';
import type { ControllerEvent } from './events.js';
import { FormController } from './form-controller.js';

/** Groups the screens below it, which share its actions and lookups and have a Done button. */
export class AppSectionController extends Controller {
  /** Returns to the screen that opened the section. */
  async exit(): Promise<boolean> {
    return nearest(this, FormController)?.show() ?? false;
  }

  override actionPerformed(event: ControllerEvent): void {
    if (!(event instanceof ExitSectionEvent)) return;
    event.consume();
    void this.exit();
  }
}
