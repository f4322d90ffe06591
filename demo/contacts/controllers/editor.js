import { FormBackEvent, ViewController } from '../../dist/rad-elements.js';
import { Book } from '../book.js';
import { ContactsApplication } from './application.js';

/** Saves the sheet's draft, if every field is valid. */
export class EditorController extends ViewController {
  initControllerActions() {
    this.addAction('SAVE', {}, ({ entity }) => this.#save(entity));
  }

  #save(draft) {
    const view = this.getView();
    // A view cannot hold a native form, so the fields are checked here.
    // A wrong value stays in its field and never reaches the model, so it is the fields that know.
    const fields = [...view.querySelectorAll('rad-text-field')];
    const invalid = fields.filter((field) => !field.checkValidity());
    if (invalid.length) return invalid[0].focus();

    const application = this.lookup(ContactsApplication);
    const contact = this.lookup(Book).save(draft);
    view.dispatchEvent(new FormBackEvent(view));
    return application.open(contact);
  }
}
