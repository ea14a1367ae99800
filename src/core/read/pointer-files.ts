import { InputError } from "../util/errors";

const FOLLOW = "Follow it, download the data, and open that.";
const OPEN_ORIGINAL = "Open the file that it points to.";

/** Pointers and shortcuts, recognised by their first bytes, or by name if their content is ordinary. */
const POINTERS: [test: { content?: RegExp; name?: RegExp }, what: string][] = [
  [
    { content: /^(\xef\xbb\xbf)?version https:\/\/(git-lfs|hawser)\.github\.com\/spec\// },
    'a Git LFS pointer, not the data. Run "git lfs pull", or download the raw file.',
  ],
  [
    { content: /^(\.\.\/)*(\.git)?\/annex\/objects\/\S+\s*$/ },
    'a git-annex pointer, not the data. Run "git annex get" or "datalad get".',
  ],
  [{ content: /^outs:\r?\n *- (md5|hash|etag|path):/m }, 'a DVC pointer, not the data. Run "dvc pull".'],
  [
    { name: /\.g(sheet|doc|slides|table|form|draw|shortcut|link)$/i },
    "a Google Drive shortcut, not the data. Open it in Drive, and download it as xlsx or CSV.",
  ],
  [
    { content: /^\{(?=[^{}]*"doc_id")(?=[^{}]*("resource_(id|key)"|docs\.google\.com))[^{}]*\}\s*$/ },
    "a Google Drive shortcut, not the data. Open it in Drive, and download it as xlsx or CSV.",
  ],
  [{ name: /\.(paper|papert|web)$/i, content: /^\{[^{}]*"url"/ }, `a Dropbox shortcut, not the data. ${FOLLOW}`],
  [
    { content: /^bplist00[^]*NSURLNameKey/ },
    "an iCloud placeholder, not the data. Choose Download Now in the Finder first.",
  ],
  [
    { content: /^(\xef\xbb\xbf)?(\[[^]*)?\[InternetShortcut\]|^\[Desktop Entry\][^]*\nType=Link/ },
    `a shortcut to a web address, not the data. ${FOLLOW}`,
  ],
  [{ name: /\.webloc$/i }, `a shortcut to a web address, not the data. ${FOLLOW}`],
  /* eslint-disable no-control-regex -- file signatures are made of control characters */
  [{ content: /^L\0\0\0\x01\x14\x02\0/ }, `a Windows shortcut, not the data. ${OPEN_ORIGINAL}`],
  [{ content: /^book\0\0\0\0mark/ }, `a macOS alias, not the data. ${OPEN_ORIGINAL}`],
  [{ content: /^\0\x05\x16\x07/ }, 'a note that macOS keeps beside a file. Open the one whose name lacks the "._".'],
  /* eslint-enable no-control-regex */
  [
    { name: /(^|\/)~\$[^/]*\.xls[xm]?$/i },
    'the lock file of an open workbook. Open the one whose name lacks the "~$".',
  ],
];

/** Throws for a file that only points to the data. `signature` is its first bytes. */
export function checkNotPointer(file: string, signature: string): void {
  const found = POINTERS.find(
    ([{ name, content }]) => (name?.test(file) ?? true) && (content?.test(signature) ?? true),
  );
  if (found) throw new InputError(`${file} is ${found[1]}`);
}
