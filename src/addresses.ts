const scriptScheme = /^(javascript:|vbscript:|data:(?!(image|audio|video)\/))/i;

/** Whether following or framing an address would run code. */
export function isScriptAddress(address: string): boolean {
  // Browsers skip control characters and spaces when they read a scheme.
  return scriptScheme.test(address.replace(/[^!-\uffff]/g, ''));
}

/** The address itself, unless it is a script, which throws. */
export function safeAddress(address: string): string {
  if (isScriptAddress(address)) throw new TypeError(`Refused the script address "${address}".`);
  return address;
}
