import { type RefObject, startTransition, useEffect, useState } from "react";

/** On a phone, a chart below the first screen waits until the reader scrolls, so that the figures can be used at once. */
export function useShouldDraw(figure: RefObject<HTMLElement | null>): boolean {
  const [shouldDraw, setShouldDraw] = useState(false);
  useEffect(() => {
    const [draw, listening] = [(): void => startTransition(() => setShouldDraw(true)), new AbortController()];
    const observer = new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && draw());
    if (figure.current && matchMedia("(hover: none) and (width < 40rem)").matches) observer.observe(figure.current);
    else draw();
    for (const event of ["scroll", "beforeprint"])
      addEventListener(event, draw, { once: true, signal: listening.signal });
    return () => {
      observer.disconnect();
      listening.abort();
    };
  }, [figure]);
  return shouldDraw;
}
