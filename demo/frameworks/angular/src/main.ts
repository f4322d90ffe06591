import { CUSTOM_ELEMENTS_SCHEMA, Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import 'rad-elements';
import { pageFragment } from '../../common/trip';
import { PackingList } from './packing-list';
import { TravellerCard } from './traveller-card';
import { TripForm } from './trip-form';

@Component({
  selector: 'app-root',
  imports: [PackingList, TravellerCard, TripForm],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <rad-fragment [template]="pageFragment">
      <rad-y slot="summary">
        <h1>Trip planner</h1>
        <p id="summary">{{ form.summary() }}</p>
      </rad-y>
      <app-traveller-card slot="traveller" />
      <app-trip-form #form slot="trip" />
      <app-packing-list slot="packing" />
    </rad-fragment>
  `,
})
class App {
  readonly pageFragment = pageFragment;
}

bootstrapApplication(App);
