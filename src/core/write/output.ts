/** A file's content, made a piece at a time. */
export type Pieces = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

/** Several files, by their paths. */
export class Folder {
  constructor(readonly files: readonly (readonly [path: string, content: Pieces])[]) {}
}

export type Output = Pieces | Folder;
