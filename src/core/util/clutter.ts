const CLUTTER = [
  // Hidden files, Office's lock files, and what archivers and file managers add.
  /^(\.|~\$)|^(__MACOSX|Thumbs\.db|desktop\.ini)$/i,
  // The markers, logs and unfinished part files of Spark and similar tools.
  /^_(SUCCESS|temporary|(common_|spark_)?metadata|delta_log|impala_insert_staging)$|^_(committed|started)_|_\$folder\$$/,
];

/** Whether a path within a folder or archive is not data, or is inside a folder that is not data. */
export const isClutter = (path: string): boolean =>
  path.endsWith("/") || path.split("/").some((name) => name !== "." && CLUTTER.some((pattern) => pattern.test(name)));
