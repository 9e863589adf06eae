import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    files: ["server/web/assets/*.js"],
    languageOptions: {
      globals: { ...globals.browser, Mirador: "readonly", OpenSeadragon: "readonly" },
    },
  },
];
