import { length } from '../../elements/base/property-types.js';

export interface ImageSettings {
  address: string;
  width?: string | number;
  height?: string | number;
  aspect?: number;
  scale?: string;
  mask?: string;
}

/** A `jar:` address names a file beside the view. */
export function resolveJar(address: string, base?: string): string {
  if (!/^jar:/i.test(address)) return address;
  return new URL(address.replace(/^jar:\/*/i, './'), new URL(base ?? '', document.baseURI)).href;
}

/** Reads an address followed by settings, such as `jar:///a.png width:50vw; mask:circle`. */
export function parseImage(text: string, base?: string): ImageSettings {
  const [address = '', ...rest] = text
    .trim()
    .split(/[\s;](?=(?:width|height|aspect|scale|mask)\s*:)/i);
  const settings = new Map(
    rest.map((pair) => pair.replace(/[\s;]/g, '').toLowerCase().split(':') as [string, string]),
  );
  return {
    address: resolveJar(address.trim(), base),
    width: length.parse(settings.get('width') ?? ''),
    height: length.parse(settings.get('height') ?? ''),
    aspect: Number(settings.get('aspect')) || undefined,
    scale: settings.get('scale'),
    mask: settings.get('mask'),
  };
}

/** The properties of a label or button for an `icon`, with the original's defaults for a picture. */
export function iconProperties(text: string, base?: string): Record<string, unknown> {
  // A floating button's `icon` is a character, and so is written as Java.
  const [, name, code] =
    /^\s*(?:[\w.]*FontImage\.MATERIAL_(\w+)|\(char\)\s*(\w+))\s*$/.exec(text) ?? [];
  if (name ?? code) return { icon: name?.toLowerCase() ?? String.fromCharCode(Number(code)) };
  const { address, width, height, aspect, scale, mask } = parseImage(text, base);
  const hasSize = width ?? height;
  if (address === text && !/^https?:/i.test(text)) return { icon: text };
  return {
    iconWidth: width ?? (hasSize ? null : 100),
    iconHeight: height,
    iconAspect: aspect ?? (hasSize && mask !== 'circle' ? 1.85 : 1),
    iconScale: scale,
    iconMask: mask,
    icon: address,
  };
}
