// Images of what the nodes stand for: files that came with the table, or addresses on other sites.

/** A PNG or a JPEG as a data URL, with its width over its height. */
export interface Thumbnail {
  href: string;
  aspect: number;
}

/** Where an image is. With neither `file` nor `site`, the table names a file that was not given. */
export interface ImageRef {
  /** As the table has it. */
  name: string;
  /** The name of one of the project's files. */
  file?: string;
  /** The origin of an address. */
  site?: string;
  /** It is from one of a node's rows, and is not the node's own. */
  isExample?: boolean;
}

/** More would be too small to see, and slow to load. */
export const MOST_THUMBNAILS = 300;

export const IMAGE_EXTENSION = /\.(png|jpe?g|gif|webp|avif|bmp|tiff?)$/i;

export const isImageFile = ({ name }: { name: string }): boolean => IMAGE_EXTENSION.test(name);

/** The origin of a web address. One with a password in it is not followed. */
export function siteOf(address: string): string | undefined {
  if (!/^https?:\/\//i.test(address)) return undefined;
  try {
    const { origin, username, password } = new URL(address);
    return username || password ? undefined : origin;
  } catch {
    return undefined;
  }
}
