import type { ComponentProps } from "react";
import { Choice } from "./Choice";
import { Field } from "./Field";

export const ChoiceField = ({ hint, ...choice }: ComponentProps<typeof Choice> & { label: string; hint?: string }) => (
  <Field name={choice.label} hint={hint}>
    <Choice {...choice} />
  </Field>
);
