import type { ReorderEvent } from 'rad-elements';
import { useState, type SyntheticEvent } from 'react';
import { afterAction, firstItems, moved, withItem, type Item } from '../../common/trip';

export function PackingList({ slot }: { slot: string }) {
  const [items, setItems] = useState(firstItems);
  const [draft, setDraft] = useState('');

  function add(event: SyntheticEvent) {
    event.preventDefault();
    setItems(withItem(items, draft));
    setDraft('');
  }

  function reorder(event: ReorderEvent) {
    event.preventDefault();
    setItems(moved(items, event.oldIndex, event.newIndex));
  }

  function pack(item: Item, packed: boolean) {
    setItems(items.map((other) => (other === item ? { ...item, packed } : other)));
  }

  return (
    <rad-y slot={slot} uiid="Card">
      <h2 id="packed">
        Packed {items.filter((item) => item.packed).length} of {items.length}
      </h2>
      <rad-y id="items" gap="0" reorderable onrad-reorder={reorder}>
        {items.map((item, index) => (
          <rad-x
            key={item.name}
            onrad-action={(event) => setItems(afterAction(items, index, event.category))}
          >
            <rad-check-box
              text={item.name}
              checked={item.packed}
              onInput={(event) => pack(item, event.currentTarget.checked)}
            />
            <rad-button
              action="UP"
              icon="arrow_upward"
              title="Move up"
              variant="plain"
              disabled={index === 0}
            />
            <rad-button action="REMOVE" icon="luggage" title="Leave at home" variant="plain" />
          </rad-x>
        ))}
      </rad-y>
      <form onSubmit={add}>
        <rad-x>
          <rad-text-field
            id="draft"
            hint="Something else"
            value={draft}
            onInput={(event) => setDraft(event.currentTarget.value)}
          />
          <rad-button variant="primary">Add</rad-button>
        </rad-x>
      </form>
    </rad-y>
  );
}
