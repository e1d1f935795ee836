export { default } from "./fade.ts";
