import { CUSTOM_ELEMENTS_SCHEMA, Component } from '@angular/core';
import { defineModel } from 'rad-elements';
import { travellerProperties, travellerView } from '../../common/trip';
import { entitySignal } from './entity-signal';

const Traveller = defineModel('Traveller', travellerProperties);

@Component({
  selector: 'app-traveller-card',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <rad-y uiid="Card">
      <rad-view [template]="view" [model]="traveller" actions="NO_BAGS" (rad-action)="traveller.bags = 0" />
      <p id="tag">Luggage tags: {{ tag() }}</p>
      <rad-button id="add-bag" (click)="traveller.bags = traveller.bags + 1">Add a bag</rad-button>
    </rad-y>
  `,
})
export class TravellerCard {
  readonly view = travellerView;
  readonly traveller = new Traveller({ name: 'Ada', bags: 1 });
  readonly tag = entitySignal(() => `${this.traveller.name} × ${this.traveller.bags}`);
}
