import { safeAddress } from '../../src/addresses.js';
import { guard } from '../../src/errors.js';
import { RadElement, withProperties } from '../base/element.js';
import { flag, icon, length, number, oneOf, own, string } from '../base/property-types.js';
import { addStyles, css } from '../base/styles.js';
import '../base/theme.js';
import { captioned, declareIconFont, isPicture } from './icons.js';

addStyles(css`
  ${captioned} {
    box-sizing: border-box;
    font-family: var(--rad-font);
    line-height: 1.4;
    &[icon-position] {
      display: inline-flex;
      align-items: center;
      gap: 0.25em 0.5em;
    }
    &[icon-position='end' i] {
      flex-direction: row-reverse;
    }
    &[icon-position='top' i] {
      flex-direction: column;
    }
    &[icon-position='bottom' i] {
      flex-direction: column-reverse;
    }
    &[icon-only] {
      font-size: 0;
    }
    &[badge]:not([badge=''])::after {
      content: attr(badge);
      display: inline-block;
      box-sizing: border-box;
      min-width: 1.125rem;
      padding: 0 0.3125rem;
      border-radius: 1rem;
      outline: 1px solid #0000;
      background: var(--rad-accent);
      color: var(--rad-on-accent);
      font: 600 0.6875rem/1.125rem var(--rad-font);
      text-align: center;
      vertical-align: 0.125em;
    }
  }
`);

const pictureVariables = ['image', 'width', 'height', 'aspect'].map((name) => `--rad-icon-${name}`);

/** What labels and buttons have in common: text, with an icon and a badge that CSS draws. */
export class RadCaption extends withProperties(RadElement, {
  /** The text, which can also be given as content. */
  text: own(string),
  /** A Material icon's name, one character of an icon font, or the address of an image. */
  icon,
  /** Where the icon stands. */
  iconPosition: oneOf('start', 'end', 'top', 'bottom'),
  /** Shows the icon alone. The text remains the accessible name. */
  iconOnly: flag,
  /** A style name for the icon, for CSS such as `[icon-uiid="Brand"]::before`. */
  iconUiid: string,
  /** The width of an image icon. */
  iconWidth: length,
  /** The height of an image icon. */
  iconHeight: length,
  /** The width of an image icon over its height, which gives a side that is not set. */
  iconAspect: number,
  /** How an image icon meets its box. */
  iconScale: oneOf('fit', 'fill', 'none'),
  /** The shape that an image icon is cut to. */
  iconMask: oneOf('none', 'circle', 'roundRect'),
  /** A count or a short word to show after the text. */
  badge: string,
  /** A style name for the badge, for CSS such as `[badge-uiid="Urgent"]::after`. */
  badgeUiid: string,
}) {
  get text(): string {
    return this.#textNode()?.data ?? this.textContent ?? '';
  }

  /** Rewrites the text where it stands, so that a framework keeps the nodes that it made. */
  set text(value: string) {
    const text = String(value ?? '');
    const node = this.#textNode();
    if (!node) {
      if (text) this.append(text);
    } else if (node.data !== text) node.data = text;
    this.changed('text');
  }

  protected override changed(name: string): void {
    if (name.startsWith('icon')) guard(this, () => this.#showIcon());
  }

  #textNode(): Text | undefined {
    let blank: Text | undefined;
    for (let node = this.firstChild; node; node = node.nextSibling) {
      if (node.nodeType !== Node.TEXT_NODE) continue;
      if (!node.nextSibling && !blank) return node as Text;
      if ((node as Text).data.trim()) return node as Text;
      blank ??= node as Text;
    }
    return blank;
  }

  #showIcon(): void {
    const { icon, iconWidth, iconHeight, style } = this;
    if (this.hasAttribute('data-rad-picture')) {
      for (const variable of pictureVariables) style.removeProperty(variable);
    }
    if (!this.toggleAttribute('data-rad-picture', isPicture(icon))) {
      return declareIconFont(this.ownerDocument);
    }
    const values = [
      `url("${CSS.escape(safeAddress(icon))}")`,
      iconWidth || (iconHeight ? 'auto' : '1em'),
      iconHeight || 'auto',
      this.iconAspect ?? 1,
    ];
    pictureVariables.forEach((variable, index) => style.setProperty(variable, `${values[index]}`));
  }
}
