import { CUSTOM_ELEMENTS_SCHEMA, Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import type { ActionEvent, ReorderEvent } from 'rad-elements';
import { afterAction, firstItems, moved, withItem } from '../../common/trip';

/** Fields with `ngModel`. */
@Component({
  selector: 'app-packing-list',
  imports: [FormsModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <rad-y uiid="Card">
      <h2 id="packed">Packed {{ packed }} of {{ items.length }}</h2>
      <rad-y id="items" gap="0" reorderable (rad-reorder)="reorder($event)">
        @for (item of items; track item.name) {
          <rad-x (rad-action)="act($index, $event)">
            <rad-check-box [text]="item.name" [(ngModel)]="item.packed" ngDefaultControl />
            <rad-button action="UP" icon="arrow_upward" title="Move up" variant="plain" [disabled]="$first" />
            <rad-button action="REMOVE" icon="luggage" title="Leave at home" variant="plain" />
          </rad-x>
        }
      </rad-y>
      <form (ngSubmit)="add()">
        <rad-x>
          <rad-text-field id="draft" name="draft" hint="Something else" [(ngModel)]="draft" ngDefaultControl />
          <rad-button variant="primary">Add</rad-button>
        </rad-x>
      </form>
    </rad-y>
  `,
})
export class PackingList {
  items = structuredClone(firstItems);
  readonly draft = signal('');

  get packed(): number {
    return this.items.filter((item) => item.packed).length;
  }

  add(): void {
    this.items = withItem(this.items, this.draft());
    this.draft.set('');
  }

  act(index: number, event: ActionEvent): void {
    this.items = afterAction(this.items, index, event.category);
  }

  reorder(event: ReorderEvent): void {
    event.preventDefault();
    this.items = moved(this.items, event.oldIndex, event.newIndex);
  }
}
