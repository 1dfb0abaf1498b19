/** The flag for a parameter: `--date-order` for `dateOrder`. */
export function flagOf(parameter: string): string {
  return `--${parameter.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

export function flagAdvice(parameter: string): string {
  return `Say which with ${parameter === "dateOrder" ? "--date-order dmy or --date-order mdy" : flagOf(parameter)}.`;
}
