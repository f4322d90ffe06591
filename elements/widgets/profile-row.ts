import '../container/lead.js';
import { create } from '../base/dom.js';
import { addStyles, css } from '../base/styles.js';
import '../basic/label.js';
import '../container/buttons.js';
import '../layouts/x.js';
import './avatar.js';

addStyles(css`
  [data-rad-profile-row] {
    align-items: center;
    padding: 0.5rem var(--rad-padding);
    & > rad-label {
      flex: 1;
    }
  }
`);

/**
 * A row for the nearest model: its avatar, its name, and the buttons of `ACCOUNT_LIST_ROW_ACTIONS`.
 * A click anywhere else fires `ACCOUNT_LIST_ROW_SELECTED`.
 */
export function profileRow(avatarSize: string): Element {
  return create(
    'rad-x',
    { lead: ':scope > rad-button', 'data-rad-profile-row': true },
    create('rad-avatar', { size: avatarSize || null }),
    create('rad-label', { tag: 'Thing.name' }),
    create('rad-buttons', { action: 'ACCOUNT_LIST_ROW_ACTIONS', layout: 'x' }),
    create('rad-button', { action: 'ACCOUNT_LIST_ROW_SELECTED', type: 'button', hidden: true }),
  );
}
