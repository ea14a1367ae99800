import { useState } from "react";

/**
 * Keeps a field's refused text on show with the reason. Both go as soon as the text is edited, or `value`, which the
 * field stands for, changes some other way. `field` tells apart several fields that share one message.
 */
export function useRefusal(value: string) {
  const [refused, setRefused] = useState<{ text: string; reason: string; field?: string; over: string }>();
  if (refused && refused.over !== value) setRefused(undefined);
  return {
    refuse: (text: string, reason: string, field?: string) => setRefused({ text, reason, field, over: value }),
    /** For a `CommitInput`. */
    propsOf: (shown: string, field?: string) => {
      const own = refused?.field === field ? refused : undefined;
      return { value: own?.text ?? shown, "aria-invalid": own !== undefined, onEdit: () => setRefused(undefined) };
    },
    message: refused && (
      <p className="mistake" role="alert">
        {refused.reason}
      </p>
    ),
  };
}
