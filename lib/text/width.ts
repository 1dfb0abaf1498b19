const FULL_WIDTH = /[\uFF01-\uFF5E]/g;
const ABOVE_ASCII = 0xfee0;

/** Digits and letters as a Japanese keyboard types them, made ordinary. NFKC would also turn 2² into 22. */
export function halfWidth(text: string): string {
  return text.replace(FULL_WIDTH, (wide) => String.fromCharCode(wide.charCodeAt(0) - ABOVE_ASCII));
}
