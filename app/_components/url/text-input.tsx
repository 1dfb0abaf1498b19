import type { InputHTMLAttributes, ReactNode } from "react";
import { useDraft } from "./use-draft";

export type InputAttributes = Omit<InputHTMLAttributes<HTMLInputElement>, "value" | "onChange">;

/** A sign with no digit yet, or a bracket that is still open. */
const HALF_TYPED = /^([-−+.,$€£¥]+|\([^)]*)$/;

/** A figure or a term, passed on key by key. */
export function TextInput({
  value,
  onChange,
  ...attributes
}: InputAttributes & { value: string; onChange: (text: string) => void }): ReactNode {
  const { input } = useDraft({
    shown: value,
    isWhole: (text) => !HALF_TYPED.test(text),
    onText: (text) => onChange(text),
  });
  return <input type="text" {...attributes} {...input} />;
}
