// React's production build is what ships, and is twice as quick. Other libraries must still know that this is a test.
import { vi } from "vitest";

// Files share their libraries, but each must load page.js anew to get its hooks.
vi.resetModules();
vi.stubEnv("NODE_ENV", "production");
const { Fragment, jsx } = await import("react/jsx-runtime");
await Promise.all([import("react"), import("react-dom/client")]);
vi.unstubAllEnvs();
vi.doMock("react/jsx-dev-runtime", () => ({ Fragment, jsxDEV: (type, props, key) => jsx(type, props, key) }));
