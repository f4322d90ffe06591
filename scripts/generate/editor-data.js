import { defaultOf, elements } from './elements.js';

const withAttribute = ({ properties }) => properties.filter(({ attribute }) => attribute);
/** A name in brackets stands for any that a template chooses. */
const named = (entries) =>
  entries
    .filter(({ name }) => !name.startsWith('('))
    .map(({ name, description }) => ({ name, description }));

function declarationOf(element) {
  const typed = (property) => ({
    description: property.description,
    type: { text: property.typeText },
    default: defaultOf(property),
  });
  return {
    kind: 'class',
    name: element.symbol.name,
    customElement: true,
    tagName: element.tag,
    description: element.description,
    superclass: { name: 'HTMLElement', package: 'global:' },
    attributes: withAttribute(element).map((each) => ({
      name: each.attribute,
      fieldName: each.name,
      ...typed(each),
    })),
    members: [
      ...element.properties.map((each) => ({
        kind: 'field',
        name: each.name,
        attribute: each.attribute,
        ...typed(each),
      })),
      ...element.members.map(({ name, description, isMethod, typeText }) =>
        isMethod
          ? { kind: 'method', name, description }
          : { kind: 'field', name, description, type: { text: typeText } },
      ),
    ],
    events: named(element.events).map((event) => ({ ...event, type: { text: 'Event' } })),
    slots: named(element.slots),
    cssParts: named(element.parts),
  };
}

/** The Custom Elements Manifest. */
export function manifest() {
  const modules = elements.map((element) => {
    const path = `dist/elements/${element.name}.js`;
    const declaration = { name: element.symbol.name, module: path };
    return {
      kind: 'javascript-module',
      path,
      declarations: [declarationOf(element)],
      exports: [
        { kind: 'js', name: declaration.name, declaration },
        { kind: 'custom-element-definition', name: element.tag, declaration },
      ],
    };
  });
  return { schemaVersion: '1.0.0', modules };
}

/** VS Code's custom data for HTML. */
export function htmlData() {
  const markdown = (value) => ({ kind: 'markdown', value });
  const tags = elements.map((element) => ({
    name: element.tag,
    description: markdown(element.description),
    attributes: withAttribute(element).map(({ attribute, description, type }) => ({
      name: attribute,
      description: markdown(description),
      values: (type.fallback === true ? ['true', 'false'] : type.choices)?.map((name) => ({
        name,
      })),
      // The set `v` is how the editor knows an attribute that needs no value.
      valueSet: type.fallback === false ? 'v' : undefined,
    })),
  }));
  return { version: 1.1, tags };
}
