import { CUSTOM_ELEMENTS_SCHEMA, Component, computed } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormBuilder, ReactiveFormsModule } from '@angular/forms';
import { describeTrip, firstTrip, seats, transports } from '../../common/trip';

/** Fields in a reactive form. */
@Component({
  selector: 'app-trip-form',
  imports: [ReactiveFormsModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <rad-y uiid="Card" [formGroup]="form">
      <rad-grid cols="2">
        <rad-text-field id="destination" label="Destination" formControlName="destination" ngDefaultControl />
        <rad-combo-box id="transport" label="By" [options]="transports" formControlName="transport" ngDefaultControl />
      </rad-grid>
      <rad-slider id="nights" label="Nights" min="1" max="14" formControlName="nights" ngDefaultControl />
      <rad-flow>
        @for (seat of seats; track seat) {
          <rad-radio-button name="seat" [text]="seat" [checked]="trip().seat === seat" (input)="form.patchValue({ seat })" />
        }
      </rad-flow>
      <rad-flow>
        <rad-check-box id="insured" formControlName="insured" ngDefaultControl>Insured</rad-check-box>
        <rad-switch id="flexible" formControlName="flexible" ngDefaultControl>Flexible dates</rad-switch>
      </rad-flow>
      <rad-button id="reset" action="RESET" (rad-action)="form.reset()">Start over</rad-button>
    </rad-y>
  `,
})
export class TripForm {
  readonly transports = transports;
  readonly seats = seats;
  readonly form = new FormBuilder().nonNullable.group(firstTrip);
  readonly #changes = toSignal(this.form.valueChanges);
  readonly trip = computed(() => ({ ...firstTrip, ...this.#changes() }));
  readonly summary = computed(() => describeTrip(this.trip()));
}
