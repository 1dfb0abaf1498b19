/** A figure as a page shows it, read back as a number. Other text stays as it is. */
export function unformatted(cell) {
  return /^[−+]?(0|[1-9][\d,]*)(\.\d+)?$/.test(cell) ? Number(cell.replace("−", "-").replaceAll(",", "")) : cell;
}
