// The bundled font's files, which are loaded only when a text needs them. The likeliest come first.
// A PDF can embed a part of a WOFF font, and not of a WOFF2 one.
export const FONT_FILES = {
  latin: {
    400: {
      woff2: () => import("@fontsource/inter/files/inter-latin-400-normal.woff2?inline"),
      woff: () => import("@fontsource/inter/files/inter-latin-400-normal.woff?inline"),
    },
    600: {
      woff2: () => import("@fontsource/inter/files/inter-latin-600-normal.woff2?inline"),
      woff: () => import("@fontsource/inter/files/inter-latin-600-normal.woff?inline"),
    },
  },
  "latin-ext": {
    400: {
      woff2: () => import("@fontsource/inter/files/inter-latin-ext-400-normal.woff2?inline"),
      woff: () => import("@fontsource/inter/files/inter-latin-ext-400-normal.woff?inline"),
    },
    600: {
      woff2: () => import("@fontsource/inter/files/inter-latin-ext-600-normal.woff2?inline"),
      woff: () => import("@fontsource/inter/files/inter-latin-ext-600-normal.woff?inline"),
    },
  },
  vietnamese: {
    400: {
      woff2: () => import("@fontsource/inter/files/inter-vietnamese-400-normal.woff2?inline"),
      woff: () => import("@fontsource/inter/files/inter-vietnamese-400-normal.woff?inline"),
    },
    600: {
      woff2: () => import("@fontsource/inter/files/inter-vietnamese-600-normal.woff2?inline"),
      woff: () => import("@fontsource/inter/files/inter-vietnamese-600-normal.woff?inline"),
    },
  },
  greek: {
    400: {
      woff2: () => import("@fontsource/inter/files/inter-greek-400-normal.woff2?inline"),
      woff: () => import("@fontsource/inter/files/inter-greek-400-normal.woff?inline"),
    },
    600: {
      woff2: () => import("@fontsource/inter/files/inter-greek-600-normal.woff2?inline"),
      woff: () => import("@fontsource/inter/files/inter-greek-600-normal.woff?inline"),
    },
  },
  "greek-ext": {
    400: {
      woff2: () => import("@fontsource/inter/files/inter-greek-ext-400-normal.woff2?inline"),
      woff: () => import("@fontsource/inter/files/inter-greek-ext-400-normal.woff?inline"),
    },
    600: {
      woff2: () => import("@fontsource/inter/files/inter-greek-ext-600-normal.woff2?inline"),
      woff: () => import("@fontsource/inter/files/inter-greek-ext-600-normal.woff?inline"),
    },
  },
  cyrillic: {
    400: {
      woff2: () => import("@fontsource/inter/files/inter-cyrillic-400-normal.woff2?inline"),
      woff: () => import("@fontsource/inter/files/inter-cyrillic-400-normal.woff?inline"),
    },
    600: {
      woff2: () => import("@fontsource/inter/files/inter-cyrillic-600-normal.woff2?inline"),
      woff: () => import("@fontsource/inter/files/inter-cyrillic-600-normal.woff?inline"),
    },
  },
  "cyrillic-ext": {
    400: {
      woff2: () => import("@fontsource/inter/files/inter-cyrillic-ext-400-normal.woff2?inline"),
      woff: () => import("@fontsource/inter/files/inter-cyrillic-ext-400-normal.woff?inline"),
    },
    600: {
      woff2: () => import("@fontsource/inter/files/inter-cyrillic-ext-600-normal.woff2?inline"),
      woff: () => import("@fontsource/inter/files/inter-cyrillic-ext-600-normal.woff?inline"),
    },
  },
};
