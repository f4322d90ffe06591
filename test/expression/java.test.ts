import { expect } from '@open-wc/testing';
import { ActionEvent } from '../../src/controllers/events.js';
import { defineModel } from '../../src/models/define-model.js';
import { Person } from '../../src/models/schemas.js';
import { recordConsole } from '../support/page.js';
import { failure, gives, view } from './support.js';

const Order = defineModel('Order', {
  buyer: { type: 'string', tags: [Person.name] },
  text: 'string',
  paid: 'boolean',
  total: 'number',
  next: 'entity',
  lines: 'list',
});
const Shop = { CART_TAB: 2 };
const make = () =>
  view({ constants: { Order, Shop, order: new Order({ buyer: 'Ada', total: 2.5, lines: [{}] }) } });

describe('Java expressions', () => {
  gives(
    (code) => make().value(code),
    [
      ['[0f, 1.5F, 2d, 3L, 0xffL, 0x1f]', [0, 1.5, 2, 3, 255, 31]],
      [
        "[(char)0xf101, (int) -2.7, (int)(7 / 2), (double) 1 / 2, (int) 'a', (byte) 200]",
        ['\uf101', -2, 3, 0.5, 97, -56],
      ],
      ['((a.b.Unknown) order).buyer + (java.util.List<String>) "!"', 'Ada!'],
      ['(Shop.CART_TAB) - 1', 1],
      ['[org.shop.Shop.CART_TAB, a.b.Order.class == Order, Shop.class == Shop]', [2, true, true]],
      ['new java.util.Date(5L).getTime()', 5],
      ['[new String[]{"S", "M"}, new int[] {}]', [['S', 'M'], []]],
      [
        '["ab".length(), "ab".length, "".isEmpty(), "a".equals("a"), "a".equals(null)]',
        [2, 2, true, true, false],
      ],
      ['["a".equalsIgnoreCase("A"), "abc".contains("b"), "a".compareTo("b")]', [true, true, -1]],
      [
        '[String.valueOf(3), Integer.parseInt("4"), Double.parseDouble("1.5"), Integer.toString(6)]',
        ['3', 4, 1.5, '6'],
      ],
      [
        '["a" instanceof String, [] instanceof java.util.List, 1.5 instanceof Integer]',
        [true, true, false],
      ],
      ['[TextArea.EMAILADDR | TextField.PASSWORD, TextArea.USERNAME]', [0x10001, 0x400000]],
      [
        '[Component.LEFT, Label.CENTER, BorderLayout.NORTH, FontImage.MATERIAL_ARROW_RIGHT]',
        ['left', 'center', 'north', 'arrow_right'],
      ],
      [
        '[BoxLayout.y(), new BoxLayout(BoxLayout.X_AXIS_NO_GROW)]',
        [{ layout: 'y' }, { layout: 'x', noGrow: true }],
      ],
      [
        '[new GridLayout(1, 4), new GridLayout(3)]',
        [
          { layout: 'grid', rows: 1, cols: 4 },
          { layout: 'grid', cols: 3 },
        ],
      ],
      [
        '[new FlowLayout(Component.CENTER), new BorderLayout()]',
        [{ layout: 'flow', align: 'center' }, { layout: 'border' }],
      ],
      [
        '[CN.getDisplayWidth() / 2, Display.getInstance().getDisplayHeight()]',
        [innerWidth / 2, innerHeight],
      ],
      [
        '[order.getBuyer(), order.isPaid(), order.getText(), order.getNext()]',
        ['Ada', false, null, null],
      ],
      [
        '[order.getText(Person.name), order.getText(Person.email, ""), order.getText("no", "buyer")]',
        ['Ada', '', 'Ada'],
      ],
      [
        '[order.getFloat(Order.total), order.getLong(Order.total), order.getBoolean(Order.paid, true)]',
        [2.5, 2, true],
      ],
      [
        '[order.getEntity() == order, order.getEntity(Order.next), order.getEntityList(Order.lines).size()]',
        [true, null, 1],
      ],
      ['[Order.buyer == Person.name, Order.name == Person.name, Order.paid]', [true, true, 'paid']],
      ['[order.isEmpty(Person.email), order.get(Order.total).toString()]', [true, '2.5']],
      ['order.lines.toMultipleSelectionListModel() == order.lines.toListModel()', true],
    ],
  );

  it('names a class that is not registered, not its package', () => {
    expect(failure(() => make().value('org.shop.Shopp.CART_TAB'))).to.include({
      column: 10,
      reason: 'Unknown name "Shopp". Did you mean "Shop"?',
    });
  });
});

describe('Java statements', () => {
  gives(
    (code) => make().run(code),
    [
      [
        'final a.b.Order o = new Order(); o.setBuyer("Bo"); o.setText("Hi"); o.setTotal(1); return o.toJSON();',
        { buyer: 'Bo', text: 'Hi', total: 1, lines: [] },
      ],
      [
        'order.setText(Person.name, "Cy"); order.setFloat(Order.total, 1f); return [order.buyer, order.total];',
        ['Cy', 1],
      ],
      [
        'int half = 7 / 2, none; half /= 2; boolean on; String s; return [half, none, on, s];',
        [1, 0, false, null],
      ],
      ['String all = ""; for (String s : new String[]{"S", "M"}) { all += s; } return all;', 'SM'],
      [
        'Map<String, List<Integer>> m = new HashMap<>(); m.put("a", new ArrayList<Integer>()); m.get("a").add(5); return m.get("a").get(0) + m.size();',
        6,
      ],
      [
        'EntityList rows = new EntityList(); rows.add(order); return [rows.size(), rows.isEmpty()];',
        [1, false],
      ],
      [
        'return [(a -> a + 1)(1), ((int a, final String b) -> { return a + b; })(1, "x"), (() -> 3)()];',
        [2, '1x', 3],
      ],
      ['String before = order.buyer; String order = "local"; return before + order;', 'Adalocal'],
      [
        'var bean = { title: "a" }; bean.setTitle(bean.getTitle() + "b"); return bean;',
        { title: 'ab' },
      ],
      [
        'EntitySupport.setChanged(order); EntitySupport.notifyObservers(order); revalidateWithAnimationSafety(); return 1',
        1,
      ],
    ],
  );

  it('refuses the accessor of a property that the model lacks', () => {
    expect(failure(() => make().run('order.setBuyr("x")')).code).to.equal('runtime');
  });

  it('prints', () => {
    const printed = recordConsole('log');
    make().run('System.out.println("Total " + order.getTotal());');
    expect(printed).to.eql(['Total 2.5']);
  });

  it('reads and consumes an action event', () => {
    const [source, order] = [document.createElement('p'), new Order()];
    const event = new ActionEvent(source, 'SAVE', null, order);
    const code =
      'event.consume(); return [event.getEntity(), event.getSource(), event.isConsumed()]';
    expect(make().run(code, { event })).to.have.ordered.members([order, source, true]);
  });
});
