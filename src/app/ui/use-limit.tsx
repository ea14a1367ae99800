import { useState } from "react";

/** How much of a long list to show, with the links that change that. */
export function useLimit(first: number, step: number) {
  const [limit, setLimit] = useState(first);
  const links = (hasMore: boolean | undefined) =>
    (hasMore || limit > first) && (
      <div className="more">
        {hasMore && (
          <button className="link" onClick={() => setLimit(limit + step)}>
            Show more
          </button>
        )}
        {limit > first && (
          <button className="link" onClick={() => setLimit(first)}>
            Show fewer
          </button>
        )}
      </div>
    );
  return [limit, links] as const;
}
