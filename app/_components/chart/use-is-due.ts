import { type RefObject, startTransition, useEffect, useState } from "react";

/** On a phone, a chart below the first screen waits until the reader scrolls, so that the figures can be used at once. */
export function useIsDue(figure: RefObject<HTMLElement | null>): boolean {
  const [isDue, setIsDue] = useState(false);
  useEffect(() => {
    const [draw, listening] = [(): void => startTransition(() => setIsDue(true)), new AbortController()];
    const observer = new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && draw());
    if (figure.current && matchMedia("(hover: none)").matches) observer.observe(figure.current);
    else draw();
    for (const event of ["scroll", "beforeprint"])
      addEventListener(event, draw, { once: true, signal: listening.signal });
    return () => {
      observer.disconnect();
      listening.abort();
    };
  }, [figure]);
  return isDue;
}
